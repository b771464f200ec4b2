package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.internal.output.report.plot.Style;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one figure, divided into facets and groups.
 *
 * @param fixed for the caption, the variables that have one value in this figure, such as "loci = 2"
 */
record FacetGrid(AestheticMapping mapping, List<Facet> facets, List<String> fixed) {
    /** A column of panels, and the cells that it shows. */
    record Facet(String title, CellSubset subset) {}

    /** The cells of a facet that share a colour and a line type. They differ only along x. */
    record Group(Style style, CellSubset subset) {
        /** Returns the labels of its one cell, for a group of a slice or of a grid without an x. */
        List<String> onlyCell() {
            return subset.cells().get(0);
        }
    }

    /** Splits a facet by colour, and then by line type. */
    List<Group> groups(Facet facet) {
        List<Group> groups = new ArrayList<>();
        List<CellSubset> colours = split(facet.subset(), mapping.colour());
        for (int colour = 0; colour < colours.size(); colour++) {
            List<CellSubset> lines = split(colours.get(colour), mapping.linetype());
            for (int line = 0; line < lines.size(); line++) {
                groups.add(new Group(Style.of(colour, line), lines.get(line)));
            }
        }
        return groups;
    }

    private static List<CellSubset> split(CellSubset subset, @Nullable Variable variable) {
        return variable == null
                ? List.of(subset)
                : subset.of(variable).stream()
                        .map(value -> subset.with(variable, List.of(value)))
                        .toList();
    }

    /** Returns the labels of the cells. */
    Stream<List<String>> cells() {
        return facets.stream().flatMap(facet -> facet.subset().cells().stream());
    }
}
