package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.report.plot.Panel.ReferenceLine;
import org.foothold.core.internal.output.report.plot.Style;

/** The cells of a run, found by their labels. */
final class CellIndex {
    private static final int MOST_CRITICAL_SIZES = 7;

    private final Map<List<String>, RunRecord.CellInfo> byLabels = new HashMap<>();
    private final Set<List<String>> baselines = new HashSet<>();

    CellIndex(RunRecord run) {
        for (int i = 0; i < run.cells().size(); i++) {
            RunRecord.CellInfo cell = run.cells().get(i);
            byLabels.put(cell.labels(), cell);
            if (Objects.equals(cell.baseline(), i)) {
                baselines.add(cell.labels());
            }
        }
    }

    Optional<RunRecord.CellInfo> get(List<String> labels) {
        return Optional.ofNullable(byLabels.get(labels));
    }

    Stream<RunRecord.CellInfo> in(FacetGrid grid) {
        return grid.cells().flatMap(labels -> get(labels).stream());
    }

    boolean isBaseline(List<String> labels) {
        return baselines.contains(labels);
    }

    /**
     * Returns a vertical line at each critical size of a panel's groups, or none if there are too many. Where there are
     * several, each has the colour of its groups if they share one. Otherwise it is grey.
     */
    List<ReferenceLine> criticalSizes(List<FacetGrid.Group> groups) {
        Map<Double, Integer> colours = new TreeMap<>();
        for (FacetGrid.Group group : groups) {
            group.subset().cells().stream()
                    .flatMap(labels -> get(labels).map(RunRecord.CellInfo::criticalSize).stream())
                    .forEach(size -> colours.merge(
                            size, group.style().colour(), (one, other) -> one.equals(other) ? one : Style.GREY));
        }
        List<ReferenceLine> lines = new ArrayList<>();
        colours.forEach((size, colour) -> {
            Style style = new Style(colours.size() == 1 ? Style.GREY : colour, Style.DOTTED);
            lines.add(ReferenceLine.vertical(size, style).marking("critical size"));
        });
        return lines.size() > MOST_CRITICAL_SIZES ? List.of() : lines;
    }
}
