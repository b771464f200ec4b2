package org.foothold.core.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.foothold.core.internal.output.export.ExportFiles;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.Solution;
import org.foothold.core.internal.support.Totals;
import org.jspecify.annotations.Nullable;

/**
 * A finished cell, or a shard's part of one.
 *
 * @param cell its position, from 0
 */
public record CellRecord(
        int cell, @Nullable Solution exact, @Nullable Totals simulated) {
    /** Returns the findings by method, under the names that the tables give the methods. */
    Map<String, Findings> findings(RunRecord.CellInfo info) {
        Map<String, Findings> byMethod = new LinkedHashMap<>();
        if (exact != null) {
            byMethod.put(Table.EXACT, exact.findings());
        }
        if (simulated != null) {
            byMethod.put(Table.SIMULATE, simulated.findings(info.loci()));
        }
        return byMethod;
    }

    /** Returns the paths within the folder of its exported files, for replicates that it holds. */
    public List<String> exportedFiles(RunRecord.CellInfo info) {
        if (simulated == null || simulated.failure() != null) {
            return List.of();
        }
        return exportedFiles(info, simulated.first(), simulated.first() + simulated.replicates());
    }

    List<String> exportedFiles(RunRecord.CellInfo info, int first, int end) {
        return exported(info, first, end).stream()
                .flatMap(replicate ->
                        info.formats().stream().flatMap(format -> ExportFiles.names(cell, replicate, format).stream()))
                .map(name -> Layout.GENETICS + "/" + name)
                .toList();
    }

    /** Returns the replicates from {@code first} to before {@code end} that have files. With a horizon, those that fail have none. */
    List<Integer> exported(RunRecord.CellInfo info, int first, int end) {
        return IntStream.range(first, Math.min(end, info.exportReplicates()))
                .filter(replicate ->
                        simulated == null || !simulated.unexported().contains(replicate))
                .boxed()
                .toList();
    }
}
