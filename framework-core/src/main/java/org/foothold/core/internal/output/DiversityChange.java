package org.foothold.core.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Findings;

/** Gives diversity_change_percent: each cell's diversity against its baseline's, by the same method. */
final class DiversityChange {
    private final List<RunRecord.CellInfo> cells;
    private final Map<List<Object>, Estimate> baselineDiversity = new HashMap<>();

    /** A baseline may come after its cell, so this reads the journal ahead. */
    DiversityChange(Path folder, RunRecord record) throws IOException {
        cells = record.cells();
        TreeSet<Integer> baselines = cells.stream()
                .map(RunRecord.CellInfo::baseline)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
        JournalReader journal = new JournalReader(folder, record);
        for (int i = 0; !baselines.isEmpty() && i <= baselines.last(); i++) {
            CellRecord cell = journal.require();
            if (baselines.contains(i)) {
                cell.findings(cells.get(i))
                        .forEach((method, findings) -> findings.get(Column.DIVERSITY)
                                .ifPresent(
                                        diversity -> baselineDiversity.put(List.of(cell.cell(), method), diversity)));
            }
        }
    }

    Optional<Estimate> change(RunRecord.CellInfo cell, String method, Findings findings) {
        Integer position = cell.baseline();
        Estimate baseline = position == null ? null : baselineDiversity.get(List.of(position, method));
        if (position == null || baseline == null) {
            return Optional.empty();
        }
        // Cells of one stream hold the same populations, so their errors are not independent: they cancel.
        boolean sameStream = cells.get(position).stream().equals(cell.stream());
        return findings.get(Column.DIVERSITY)
                .map(own -> sameStream && own.equals(baseline) ? Estimate.exactly(0) : own.percentChangeFrom(baseline));
    }
}
