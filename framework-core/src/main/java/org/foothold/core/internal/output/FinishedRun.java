package org.foothold.core.internal.output;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.foothold.core.InputException;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.Version;

/** A result folder that holds a whole, finished run. */
public record FinishedRun(Stored<RunRecord> stored) {
    private static final int MOST_NAMED = 10;

    /** Opens a folder, or throws an {@link InputException} that says why it holds no finished run with whole tables. */
    public static FinishedRun open(Path folder) throws IOException {
        FinishedRun finished = new FinishedRun(Stored.read(folder, FolderKind.RUN, RunRecord.class));
        RunRecord run = finished.stored.record();
        if (!run.shard().equals(Shard.WHOLE)) {
            throw new InputException(folder + " holds only shard " + run.shard()
                    + ". Join all shards with 'foothold merge', which also draws the report.");
        } else if (!run.complete()) {
            throw new InputException(folder + " holds a run" + Stored.UNFINISHED);
        }
        // The report does not read replicates.csv, which a user may have removed for its size.
        Layout.RUN_TABLES.stream()
                .filter(table -> !table.equals(Layout.REPLICATES) || Files.exists(folder.resolve(table)))
                .forEach(finished::verify);
        if (finished.stored.checksums() == null) {
            AtomicInteger rows = new AtomicInteger();
            Table.forEachRow(folder.resolve(Layout.SUMMARY), row -> rows.incrementAndGet());
            int expected = run.cells().stream()
                    .mapToInt(cell -> (cell.exact() ? 1 : 0) + Integer.signum(cell.replicates()))
                    .sum();
            if (rows.get() != expected) {
                throw Stored.damaged(folder.resolve(Layout.SUMMARY), finished.remedy());
            }
        }
        return finished;
    }

    /** Throws an {@link InputException} if a {@code table} that the run wrote is not as it was. */
    public void verify(String table) {
        List<RunRecord.CellInfo> cells = stored.record().cells();
        boolean written = switch (table) {
            case Layout.SUMMARY, Layout.TIME_AT_SIZE -> true;
            case Layout.OVER_TIME -> cells.stream().anyMatch(cell -> cell.horizon() != null);
            case Layout.SPECTRUM -> cells.stream().anyMatch(RunRecord.CellInfo::mutations);
            default -> stored.checksums() != null && stored.checksums().containsKey(table);
        };
        stored.verify(written ? List.of(table) : List.of(), remedy());
    }

    private String remedy() {
        return stored.record().footholdVersion().equals(Version.current())
                ? "Run the command that wrote it again: it needs no new simulation."
                : "'foothold merge " + stored.folder() + " --out NEW' makes the tables again, in a new folder.";
    }

    /** Returns warnings of rows without a result, and of cells in which the two methods disagree. */
    public List<String> warnings() throws IOException {
        Path folder = stored.folder();
        RunRecord record = stored.record();
        List<String> keys = new ArrayList<>(record.labelColumns());
        keys.add(Table.METHOD);
        List<String> warnings = new ArrayList<>();
        AtomicInteger withoutResult = new AtomicInteger();
        Agreement agreement = new Agreement(record);
        Table.forEachRow(folder.resolve(Layout.SUMMARY), row -> {
            agreement.add(row);
            if (!row.text(Table.STATUS).equals(Findings.OK) && withoutResult.incrementAndGet() <= MOST_NAMED) {
                String cell = String.join(", ", Lists.transform(keys, key -> key + "=" + row.text(key)));
                warnings.add("no result for " + cell + ": " + row.text(Table.STATUS));
            }
        });
        if (withoutResult.get() > MOST_NAMED) {
            warnings.add(withoutResult + " rows have no result; see their status in " + Layout.SUMMARY + ".");
        }
        warnings.addAll(agreement.warnings());
        return warnings;
    }
}
