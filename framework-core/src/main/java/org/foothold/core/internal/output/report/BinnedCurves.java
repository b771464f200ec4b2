package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Numbers;

/**
 * The curves of some cells, from a table with a value for each count, such as time_at_size.csv. High counts are
 * averaged in bins of equal logarithmic width as they are read, so a curve has a few hundred points at most.
 */
final class BinnedCurves {
    /** Up to here, each count has a point of its own. */
    static final int LAST_UNBINNED = 300;

    private static final double BINS_PER_DECADE = 40;

    private final Map<CellAndMethod, NavigableMap<Long, Bin>> curves = new HashMap<>();

    /** Sums over neighbouring counts. A sum of several has no standard error, since its terms are correlated. */
    private record Bin(int counts, double sumOfCounts, Estimate sum) {
        Bin plus(Bin other) {
            return new Bin(
                    counts + other.counts,
                    sumOfCounts + other.sumOfCounts,
                    new Estimate(sum.value() + other.sum.value(), Double.NaN));
        }
    }

    private BinnedCurves() {}

    /** Reads the curves of a slice's cells. There are none if the folder lacks the table. */
    static BinnedCurves read(ReportData data, String table, String countColumn, List<String> valueColumns, Slice slice)
            throws IOException {
        BinnedCurves curves = new BinnedCurves();
        Path file = data.folder().resolve(table);
        if (Files.exists(file)) {
            Set<List<String>> cells = slice.cells(data.curveGrids());
            Table.forEachRow(file, row -> {
                CellAndMethod source = CellAndMethod.of(row, data.run());
                if (cells.contains(source.labels())) {
                    valueColumns.stream()
                            .flatMap(column -> row.estimate(column).stream())
                            .forEach(value -> curves.add(source, Integer.parseInt(row.text(countColumn)), value));
                }
            });
        }
        return curves;
    }

    private void add(CellAndMethod source, int count, Estimate value) {
        long bin = count <= LAST_UNBINNED
                ? count
                : LAST_UNBINNED + (long) Math.ceil(BINS_PER_DECADE * Math.log10((double) count / LAST_UNBINNED));
        curves.computeIfAbsent(source, key -> new TreeMap<>()).merge(bin, new Bin(1, count, value), Bin::plus);
    }

    /** Returns a curve, with its counts and its values each multiplied by a factor. */
    List<Point> points(CellAndMethod source, double countFactor, double valueFactor) {
        return curves.getOrDefault(source, Collections.emptyNavigableMap()).values().stream()
                .map(bin -> Method.point(
                        countFactor * bin.sumOfCounts() / bin.counts(),
                        bin.sum().times(valueFactor / bin.counts())))
                .toList();
    }

    /** Returns a sentence for the caption of {@code cells} whose curves reach the bins, or else nothing. */
    String binningNote(Set<List<String>> cells, ToDoubleFunction<List<String>> countFactor) {
        List<String> starts = curves.entrySet().stream()
                .filter(curve -> cells.contains(curve.getKey().labels())
                        && curve.getValue().lastKey() > LAST_UNBINNED)
                .map(curve -> Math.round(
                        LAST_UNBINNED * countFactor.applyAsDouble(curve.getKey().labels())))
                .sorted()
                .distinct()
                .map(Numbers::grouped)
                .toList();
        if (starts.isEmpty()) {
            return "";
        }
        String upTo = starts.size() == 1 ? "" : " to " + starts.get(starts.size() - 1) + ", by the curve’s rescaling,";
        return " Beyond " + starts.get(0) + upTo
                + " on the horizontal axis, neighbouring values are averaged and have no bars.";
    }
}
