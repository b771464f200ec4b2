package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.OverTime;
import org.foothold.core.internal.support.TimeColumn;

/** The rows of over_time.csv for the cells that are drawn. Those of a long horizon are thinned as they are read. */
final class TimeCurves {
    /** Every generation up to here is kept, and about as many of the later ones. */
    static final int LAST_UNTHINNED = 200;

    /**
     * Below this chance of being alive, the values of the survivors are not shown. The exact method gives them however
     * rare survivors are, which would suggest that a doomed population lasts.
     */
    static final double RAREST_SURVIVAL = 1e-4;

    private final Map<CellAndMethod, List<Census>> curves = new HashMap<>();

    /** The values of one generation, by their columns. */
    private record Census(int time, Map<String, Estimate> values) {
        boolean hasSurvivors() {
            return values.getOrDefault(OverTime.ALIVE, Estimate.exactly(0)).value() >= RAREST_SURVIVAL;
        }

        Optional<Estimate> shown(String column) {
            return column.equals(OverTime.ALIVE) || hasSurvivors()
                    ? Optional.ofNullable(values.get(column))
                    : Optional.empty();
        }
    }

    private TimeCurves() {}

    static TimeCurves read(ReportData data) throws IOException {
        TimeCurves curves = new TimeCurves();
        Set<List<String>> drawn = ReportData.cellsOf(data.timeGrids());
        Table.forEachRow(data.folder().resolve(Layout.OVER_TIME), row -> {
            CellAndMethod source = CellAndMethod.of(row, data.run());
            if (drawn.contains(source.labels())) {
                data.cells()
                        .get(source.labels())
                        .map(RunRecord.CellInfo::horizon)
                        .ifPresent(horizon ->
                                curves.add(source, row, horizon, data.run().overTimeColumns()));
            }
        });
        return curves;
    }

    private void add(CellAndMethod source, Table.Row row, int horizon, List<TimeColumn> columns) {
        int time = Integer.parseInt(row.text(OverTime.TIME));
        if (time <= LAST_UNTHINNED || (horizon - time) % Math.max(1, horizon / LAST_UNTHINNED) == 0) {
            Map<String, Estimate> values = new HashMap<>();
            columns.forEach(column -> row.estimate(column.name()).ifPresent(value -> values.put(column.name(), value)));
            curves.computeIfAbsent(source, key -> new ArrayList<>()).add(new Census(time, values));
        }
    }

    private Stream<Census> censuses(CellAndMethod source) {
        return curves.getOrDefault(source, List.of()).stream();
    }

    List<Point> points(CellAndMethod source, String column) {
        return censuses(source)
                .map(census -> census.shown(column)
                        .map(value -> Method.point(census.time(), value))
                        .orElse(Point.GAP))
                .toList();
    }

    /** Returns the range that holds 95% of the sizes: the exact one if there is one, and otherwise the simulated one. */
    List<Point> sizeBand(List<String> labels) {
        CellAndMethod exact = new CellAndMethod(labels, Method.EXACT);
        return censuses(curves.containsKey(exact) ? exact : new CellAndMethod(labels, Method.SIMULATE))
                .map(census -> census.shown(OverTime.SIZE_LOW)
                        .flatMap(low -> census.shown(OverTime.SIZE_HIGH)
                                .map(high -> Point.between(census.time(), low.value(), high.value())))
                        .orElse(Point.GAP))
                .toList();
    }

    /** Tells whether a cell has generations with too few survivors to show. */
    boolean diesOut(List<String> labels) {
        return Stream.of(Method.values())
                .flatMap(method -> censuses(new CellAndMethod(labels, method)))
                .anyMatch(census -> !census.hasSurvivors());
    }
}
