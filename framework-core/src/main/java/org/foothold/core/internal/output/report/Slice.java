package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.foothold.core.internal.output.report.FacetGrid.Facet;
import org.foothold.core.internal.output.report.FacetGrid.Group;

/**
 * Picks one cell from each group, by fixing the values of some variables. A panel with a whole curve for each cell
 * needs this: its horizontal axis belongs to the curve, and so cannot show the variable that is mapped to x.
 */
final class Slice {
    private final Map<Variable, String> values = new LinkedHashMap<>();
    private final List<String> words = new ArrayList<>();

    /**
     * Fixes the variables that are asked for, at the nearest value that the figures show, and x in any case: at its baseline or else its middle value, unless another is asked for.
     *
     * @param asked values by the names of their variables
     */
    Slice(ReportData data, Map<String, String> asked) {
        Variable x = data.curveGridX().orElse(null);
        for (Variable variable : data.variables()) {
            String wanted = asked.get(variable.name());
            if (wanted != null) {
                String value = variable.nearest(
                        wanted, variable.equals(x) ? variable.values() : shown(variable, data.curveGrids()));
                String lacking =
                        variable.values().contains(wanted) ? "the figures do not show " : "the sweep does not have ";
                values.put(variable, value);
                words.add(variable.describe(value) + (value.equals(wanted) ? "" : " (" + lacking + wanted + ")"));
            } else if (variable.equals(x)) {
                String value = Objects.requireNonNullElse(
                        variable.baseline(),
                        variable.ordered().get((variable.values().size() - 1) / 2));
                values.put(variable, value);
                words.add(variable.describe(value));
            }
        }
    }

    private static List<String> shown(Variable variable, List<FacetGrid> grids) {
        List<String> shown = grids.stream()
                .flatMap(grid -> grid.facets().stream())
                .flatMap(facet -> facet.subset().of(variable).stream())
                .toList();
        return shown.isEmpty() ? variable.values() : shown;
    }

    /** Returns the groups of a facet that have a cell in this slice, each narrowed to that cell. */
    List<Group> groups(FacetGrid grid, Facet facet) {
        return grid.groups(facet).stream()
                .flatMap(group -> narrowed(group).stream())
                .toList();
    }

    private Optional<Group> narrowed(Group group) {
        CellSubset subset = group.subset();
        for (Map.Entry<Variable, String> value : values.entrySet()) {
            Variable variable = value.getKey();
            // Numbers along x may have been thinned, but any of them can be drawn here.
            if (subset.of(variable).size() == 1 && !subset.of(variable).contains(value.getValue())) {
                return Optional.empty();
            }
            subset = subset.with(variable, List.of(value.getValue()));
        }
        return subset.cells().isEmpty() ? Optional.empty() : Optional.of(new Group(group.style(), subset));
    }

    /** Returns the labels of the cells that this slice picks from some grids. */
    Set<List<String>> cells(List<FacetGrid> grids) {
        return grids.stream()
                .flatMap(grid -> grid.facets().stream().flatMap(facet -> groups(grid, facet).stream()))
                .map(Group::onlyCell)
                .collect(Collectors.toSet());
    }

    /** Returns the end of a sentence, such as ", for founders = 15", or an empty string. */
    String clause() {
        return words.isEmpty() ? "" : ", for " + String.join(" and ", words);
    }
}
