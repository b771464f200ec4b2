package org.foothold.cli.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.foothold.core.internal.results.Layout;
import org.foothold.core.internal.results.RunRecord;
import org.foothold.core.internal.results.Table;
import org.foothold.core.internal.statistics.Estimate;
import org.foothold.core.internal.statistics.Findings;
import org.foothold.core.internal.statistics.Statistic;

/** What the report keeps of summary.csv. The rows pass by once, and only a bounded part of them stays. */
final class Summary {
    private static final int MOST_ROWS = 2000;
    private static final int MOST_STATUSES = 50;
    private static final List<Statistic> DRAWN = List.of(
            Statistic.SUCCESS_PROBABILITY,
            Statistic.DIVERSITY,
            Statistic.DIVERSITY_CHANGE_PERCENT,
            Statistic.GENE_DIVERSITY,
            Statistic.ALLELE_RETENTION);

    private final RunRecord run;
    private final Set<List<String>> drawnCells;
    private final Map<Origin, Map<Statistic, Estimate>> drawn = new HashMap<>();
    private final List<Table.Row> firstRows = new ArrayList<>();
    private final Set<Statistic> present = EnumSet.noneOf(Statistic.class);
    private final Map<String, Failure> failures = new LinkedHashMap<>();
    private final Agreement agreement;
    private int rows;
    private int rowsWithoutResult;

    /** The rows that have one status other than ok, and the first of them. */
    record Failure(Table.Row first, int rows) {}

    static Summary read(Path folder, RunRecord run, Set<List<String>> drawnCells) throws IOException {
        Summary summary = new Summary(run, drawnCells);
        Table.forEachRow(folder.resolve(Layout.SUMMARY), summary::add);
        return summary;
    }

    private Summary(RunRecord run, Set<List<String>> drawnCells) {
        this.run = run;
        this.drawnCells = drawnCells;
        agreement = new Agreement(run);
    }

    private void add(Table.Row row) {
        Origin origin = Origin.of(row, run);
        Map<Statistic, Estimate> values = new EnumMap<>(Statistic.class);
        for (Statistic statistic : Statistic.values()) {
            row.estimate(statistic.column()).ifPresent(estimate -> values.put(statistic, estimate));
        }
        present.addAll(values.keySet());
        agreement.add(origin, values);
        if (drawnCells.contains(origin.labels())) {
            Map<Statistic, Estimate> kept = new EnumMap<>(values);
            kept.keySet().retainAll(DRAWN);
            drawn.put(origin, kept);
        }
        if (++rows <= MOST_ROWS) {
            firstRows.add(row);
        }
        String status = row.text(Table.STATUS);
        if (!status.equals(Findings.OK)) {
            rowsWithoutResult++;
            if (failures.size() < MOST_STATUSES || failures.containsKey(status)) {
                failures.merge(status, new Failure(row, 1), (old, next) -> new Failure(old.first(), old.rows() + 1));
            }
        }
    }

    Optional<Estimate> get(Origin origin, Statistic statistic) {
        return Optional.ofNullable(drawn.getOrDefault(origin, Map.of()).get(statistic));
    }

    /** Returns the statistics that any row has. */
    Set<Statistic> present() {
        return present;
    }

    List<Table.Row> firstRows() {
        return firstRows;
    }

    int rows() {
        return rows;
    }

    int rowsWithoutResult() {
        return rowsWithoutResult;
    }

    Collection<Failure> failures() {
        return failures.values();
    }

    Agreement agreement() {
        return agreement;
    }
}
