package org.foothold.core.internal.output.report;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.model.FigureOptions;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.report.plot.Style;
import org.jspecify.annotations.Nullable;

/**
 * Divides the cells of a sweep among a few figures, since one has limited room for facets, colours, line types and
 * values along x. Where even those cannot hold all cells, it picks evenly spaced ones. The baseline of {@code compare} is always among them.
 */
final class FacetPaginator {
    private static final int MOST_FIGURES = 6;
    private static final int MOST_FACETS = 4;
    private static final int MOST_NUMBERS = 120;
    private static final int MOST_NAMES = 32;
    private static final int MOST_NAMES_IN_FACET = 8;

    private final List<Variable> variables;
    private final AestheticMapping mapping;

    /** The facets that the experiment file lists under {@code figures.panels}: titles, each with its scenarios. */
    private final Map<String, List<String>> panels;

    /** The variable in which the facets differ. */
    private final @Nullable Variable faceted;

    /** A facet's title, and its values of that variable. */
    private record FacetValues(String title, List<String> values) {}

    static List<FacetGrid> of(RunRecord run, List<Variable> variables, AestheticMapping.UseOfX use) {
        return new FacetPaginator(run.figures(), variables, use).grids();
    }

    private FacetPaginator(FigureOptions asked, List<Variable> variables, AestheticMapping.UseOfX use) {
        this.variables = variables;
        mapping = AestheticMapping.of(asked, variables, use);
        panels = asked.panels();
        faceted = panels.isEmpty()
                ? mapping.facet()
                : variables.stream().filter(Variable::isScenario).findFirst().orElse(null);
    }

    private List<FacetGrid> grids() {
        List<List<List<String>>> pages = new ArrayList<>();
        List<List<String>> withBaseline = new ArrayList<>();
        for (Variable variable : variables) {
            List<List<String>> own = variable.equals(faceted) ? List.of(variable.values()) : pages(variable);
            pages.add(own);
            int first = Iterables.indexOf(own, page -> page.stream().anyMatch(variable::isBaseline));
            withBaseline.add(own.get(Math.max(0, first)));
        }
        List<List<List<String>>> subsets = Lists.cartesianProduct(pages);
        List<List<FacetValues>> facetPages = facetPages();
        int perSubset = facetPages.size();
        return evenlySpaced(subsets.size() * perSubset, MOST_FIGURES, subsets.indexOf(withBaseline) * perSubset)
                .mapToObj(i -> grid(new CellSubset(subsets.get(i / perSubset)), facetPages.get(i % perSubset)))
                .toList();
    }

    private FacetGrid grid(CellSubset subset, List<FacetValues> facetValues) {
        List<FacetGrid.Facet> facets = facetValues.stream()
                .map(facet -> new FacetGrid.Facet(
                        facet.title(), faceted == null ? subset : subset.with(faceted, facet.values())))
                .toList();
        List<String> fixed = variables.stream()
                .filter(variable -> !variable.equals(faceted) && capacity(variable) == 1)
                .map(variable -> variable.describe(subset.of(variable).get(0)))
                .toList();
        return new FacetGrid(mapping, facets, fixed);
    }

    private List<List<FacetValues>> facetPages() {
        Variable variable = faceted;
        if (variable == null) {
            return List.of(List.of(new FacetValues("", List.of())));
        } else if (panels.isEmpty()) {
            return parts(variable, variable.values(), MOST_FACETS).stream()
                    .map(part -> part.stream()
                            .map(value -> new FacetValues(variable.heading(value), List.of(value)))
                            .toList())
                    .toList();
        }
        List<FacetValues> facetValues = new ArrayList<>();
        int most = capacity(variable);
        panels.forEach((title, scenarios) -> {
            for (List<String> part : evenParts(scenarios.stream().distinct().toList(), most)) {
                facetValues.add(new FacetValues(most == 1 ? title + ": " + part.get(0) : title, part));
            }
        });
        return evenParts(facetValues, MOST_FACETS);
    }

    /**
     * Returns the values of a variable that each figure shows. Too many names go on to further figures, while too many
     * numbers are thinned, since a reader can interpolate between those that are left.
     */
    private List<List<String>> pages(Variable variable) {
        List<String> values = variable.equals(mapping.x()) ? variable.ordered() : variable.values();
        int most = capacity(variable);
        if (!variable.numeric() || most == 1) {
            return parts(variable, values, most);
        }
        IntStream kept = evenlySpaced(values.size(), most, Iterables.indexOf(values, variable::isBaseline));
        return List.of(kept.mapToObj(values::get).toList());
    }

    /** Divides values among figures. Where there are several with room for it, each starts with the baseline. */
    private static List<List<String>> parts(Variable variable, List<String> values, int most) {
        String baseline = variable.baseline();
        if (baseline == null || most == 1 || values.size() <= most) {
            return evenParts(values, most);
        }
        List<String> others =
                values.stream().filter(value -> !value.equals(baseline)).toList();
        return evenParts(others, most - 1).stream()
                .map(part -> Stream.concat(Stream.of(baseline), part.stream()).toList())
                .toList();
    }

    /** Returns how many values of a variable one figure can tell apart. */
    private int capacity(Variable variable) {
        if (variable.equals(mapping.x())) {
            return variable.numeric() ? MOST_NUMBERS : faceted == null ? MOST_NAMES : MOST_NAMES_IN_FACET;
        }
        if (variable.equals(mapping.colour())) {
            return Style.COLOURS;
        }
        return variable.equals(mapping.linetype()) ? Style.LINETYPES : 1;
    }

    /** Returns as few parts of at most {@code most} items as will do, all about as large. */
    static <T> List<List<T>> evenParts(List<T> all, int most) {
        int parts = Math.max(1, (all.size() + most - 1) / most);
        return Lists.partition(all, Math.max(1, (all.size() + parts - 1) / parts));
    }

    /**
     * Returns at most {@code most} positions below {@code count}, evenly spread from the first to the last.
     *
     * @param kept takes the place of the nearest one between the two ends, unless it is among them or negative
     */
    private static IntStream evenlySpaced(int count, int most, int kept) {
        if (count <= most) {
            return IntStream.range(0, count);
        }
        double step = (count - 1.0) / (most - 1);
        int[] positions =
                IntStream.range(0, most).map(i -> (int) Math.round(i * step)).toArray();
        if (kept >= 0 && Arrays.binarySearch(positions, kept) < 0) {
            positions[Math.max(1, Math.min(most - 2, (int) Math.round(kept / step)))] = kept;
        }
        return Arrays.stream(positions);
    }
}
