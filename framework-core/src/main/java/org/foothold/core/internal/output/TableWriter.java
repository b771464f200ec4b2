package org.foothold.core.internal.output;

import com.google.common.io.Closer;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.foothold.core.internal.config.syntax.ChoiceShape;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.output.export.ExportFiles;
import org.foothold.core.internal.support.AtomicFile;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.Numbers;
import org.foothold.core.internal.support.OverTime;
import org.foothold.core.internal.support.TimeColumn;
import org.jspecify.annotations.Nullable;

/** Writes the tables of a folder from its journal, a cell at a time. */
final class TableWriter {
    private record Open(String name, AtomicFile file, CsvWriter csv) {}

    private final RunRecord record;
    private final Closer closer;
    private final Path folder;
    private final List<Open> tables = new ArrayList<>();
    private final DiversityChange diversityChange;
    private final @Nullable CsvWriter spectrum;
    private final @Nullable CsvWriter exports;
    private final @Nullable CsvWriter overTime;
    private final ReplicateTable replicateTable;
    private final @Nullable CsvWriter replicates;
    private final CsvWriter timeAtSize;
    private final CsvWriter summary;

    private final List<String> timeColumns;

    /** A sweep of replicates has that column among its labels already. */
    private final boolean replicatesAreLabel;

    /** Writes the tables, and returns the cells with the attempts that they took. */
    static List<RunRecord.CellInfo> write(OutputFolder folder, RunRecord record) throws IOException {
        try (Closer closer = Closer.create()) {
            TableWriter writer = new TableWriter(folder.path(), record, closer);
            JournalReader journal = new JournalReader(folder.path(), record);
            List<RunRecord.CellInfo> cells = new ArrayList<>();
            for (RunRecord.CellInfo info : record.cells()) {
                CellRecord cell = journal.require();
                writer.write(journal, info, cell);
                cells.add(info.withAttempts(
                        cell.simulated() == null ? 0 : cell.simulated().attempts()));
            }
            for (Open table : writer.tables) {
                table.csv().flush();
                table.file().commit();
                folder.recordChecksum(table.name());
            }
            return cells;
        }
    }

    /** summary.csv is opened last, and so gets its name last: where it is, the other tables are too. */
    private TableWriter(Path folder, RunRecord record, Closer closer) throws IOException {
        this.record = record;
        this.closer = closer;
        this.folder = folder;
        diversityChange = new DiversityChange(folder, record);
        timeColumns = record.timeColumns();
        replicatesAreLabel = record.labelColumns().contains(Table.REPLICATES);
        spectrum = record.cells().stream().anyMatch(RunRecord.CellInfo::mutations)
                ? open(Layout.SPECTRUM, header(Table.DERIVED_COPIES, List.of(Table.SITES), Column::withError))
                : null;
        exports = record.cells().stream().anyMatch(cell -> cell.exportReplicates() > 0)
                ? open(Layout.GENETICS + "/" + Layout.INDEX, List.of("replicate", "format", "file"))
                : null;
        overTime = record.cells().stream().anyMatch(cell -> cell.horizon() != null)
                ? open(Layout.OVER_TIME, header(OverTime.TIME, record.overTimeColumns(), TimeColumn::header))
                : null;
        replicateTable = new ReplicateTable(record);
        replicates = record.hasReplicateTable() ? open(Layout.REPLICATES, replicateTable.columns()) : null;
        timeAtSize = open(Layout.TIME_AT_SIZE, header(Table.SIZE, timeColumns, Column::withError));
        List<String> columns = new ArrayList<>(List.of(Table.STATUS, Table.REPLICATES, Table.DRIFT_STRENGTH));
        columns.removeAll(record.labelColumns());
        record.columns().forEach(column -> columns.addAll(Column.withError(column.name())));
        summary = open(Layout.SUMMARY, columns);
    }

    private static <C> List<String> header(String first, List<C> columns, Function<C, List<String>> names) {
        return Stream.concat(Stream.of(first), columns.stream().map(names).flatMap(List::stream))
                .toList();
    }

    private CsvWriter open(String name, List<String> columns) throws IOException {
        MoreFiles.createParentDirectories(folder.resolve(name));
        AtomicFile file = closer.register(new AtomicFile(folder.resolve(name)));
        CsvWriter csv = new CsvWriter(
                file.text(),
                Stream.of(record.labelColumns(), List.of(Table.METHOD), columns)
                        .flatMap(List::stream)
                        .toList());
        tables.add(new Open(name, file, csv));
        return csv;
    }

    private void write(JournalReader journal, RunRecord.CellInfo info, CellRecord cell) throws IOException {
        if (replicates != null) {
            replicateTable.write(replicates, journal, info, cell);
        }
        for (Map.Entry<String, Findings> entry : cell.findings(info).entrySet()) {
            String method = entry.getKey();
            Findings findings = entry.getValue();
            summary.row(info.labels(), summaryCells(info, method, findings));
            if (!findings.hasResult()) {
                continue;
            }
            if (overTime != null && info.horizon() != null) {
                writeCurves(overTime, info, method, findings.overTime());
            } else {
                writeTimes(info, method, findings.timeAtSize());
            }
            if (method.equals(Table.SIMULATE) && cell.simulated() != null) {
                if (spectrum != null && info.mutations()) {
                    for (int bin = 1; bin < cell.simulated().mostCopies(); bin++) {
                        List<String> value =
                                CsvWriter.cells(Optional.of(findings.spectrum().apply(bin)));
                        spectrum.row(info.labels(), List.of(method, String.valueOf(bin), value.get(0), value.get(1)));
                    }
                }
                if (exports != null) {
                    writeExports(exports, info, cell);
                }
            }
        }
    }

    private List<String> summaryCells(RunRecord.CellInfo info, String method, Findings findings) {
        List<String> cells = new ArrayList<>(List.of(method, findings.status()));
        if (!replicatesAreLabel) {
            cells.add(method.equals(Table.SIMULATE) && findings.hasResult() ? String.valueOf(info.replicates()) : "");
        }
        cells.add(info.driftStrength() > 0 ? Numbers.full(info.driftStrength()) : "");
        for (Column column : record.columns()) {
            cells.addAll(CsvWriter.cells(
                    column.name().equals(Column.DIVERSITY_CHANGE_PERCENT)
                            ? diversityChange.change(info, method, findings)
                            : findings.get(column.name())));
        }
        return cells;
    }

    private void writeCurves(CsvWriter csv, RunRecord.CellInfo info, String method, List<Map<String, Estimate>> curves)
            throws IOException {
        for (int time = 0; time < curves.size(); time++) {
            Map<String, Estimate> values = curves.get(time);
            List<String> cells = new ArrayList<>(List.of(method, String.valueOf(time)));
            for (TimeColumn column : record.overTimeColumns()) {
                List<String> withError = CsvWriter.cells(Optional.ofNullable(values.get(column.name())));
                cells.addAll(withError.subList(0, column.hasError() ? 2 : 1));
            }
            csv.row(info.labels(), cells);
        }
    }

    private void writeTimes(RunRecord.CellInfo info, String method, IntFunction<Estimate> times) throws IOException {
        for (int size = info.releases() ? 0 : 1; size < info.targetSize(); size++) {
            List<String> cells = new ArrayList<>(List.of(method, String.valueOf(size)));
            for (String column : timeColumns) {
                cells.addAll(CsvWriter.cells(
                        column.equals(info.success().timeColumn())
                                ? Optional.of(times.apply(size))
                                : Optional.empty()));
            }
            timeAtSize.row(info.labels(), cells);
        }
    }

    private static void writeExports(CsvWriter csv, RunRecord.CellInfo info, CellRecord cell) throws IOException {
        for (int replicate = 0; replicate < info.exportReplicates(); replicate++) {
            for (Settings.ExportFormat format :
                    cell.isExported(replicate) ? info.formats() : List.<Settings.ExportFormat>of()) {
                for (String name : ExportFiles.names(cell.cell(), replicate, format)) {
                    csv.row(
                            info.labels(),
                            List.of(Table.SIMULATE, String.valueOf(replicate + 1), ChoiceShape.word(format), name));
                }
            }
        }
    }
}
