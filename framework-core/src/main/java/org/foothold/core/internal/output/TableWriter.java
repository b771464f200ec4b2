package org.foothold.core.internal.output;

import static java.util.Objects.requireNonNull;

import com.google.common.io.Closer;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.foothold.core.internal.support.ReplicateValues;
import org.foothold.core.internal.support.TimeColumn;

/** Writes the tables of a folder from its journal, a cell at a time. */
final class TableWriter {
    private static final String EXPORTS = Layout.GENETICS + "/" + Layout.INDEX;

    /** The columns of summary.csv that only many replicates together have. */
    private static final Set<String> OF_CELLS = Set.of(
            Column.SUCCESS_PROBABILITY,
            Column.SUCCESS_LOW,
            Column.SUCCESS_HIGH,
            Column.DIVERSITY_CHANGE_PERCENT,
            Column.MEDIAN_EXTINCTION_TIME);

    private record Open(AtomicFile file, CsvWriter csv) {}

    private final RunRecord record;
    private final Closer closer;
    private final Path folder;
    private final Map<String, Open> tables = new LinkedHashMap<>();
    private final DiversityChange diversityChange;
    private final List<String> replicateColumns = new ArrayList<>(List.of(ReplicateValues.UNCERTAINTY_LINE));
    private final List<String> timeColumns;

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
            for (Map.Entry<String, Open> table : writer.tables.entrySet()) {
                table.getValue().csv().flush();
                table.getValue().file().commit();
                folder.recordChecksum(table.getKey());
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
        record.columns().forEach(column -> replicateColumns.add(column.name()));
        replicateColumns.removeAll(OF_CELLS);
        if (record.cells().stream().anyMatch(RunRecord.CellInfo::mutations)) {
            open(Layout.SPECTRUM, header(Table.DERIVED_COPIES, List.of(Table.SITES), Column::withError));
        }
        if (record.cells().stream().anyMatch(cell -> cell.exportReplicates() > 0)) {
            open(EXPORTS, List.of("replicate", "format", "file"));
        }
        if (record.cells().stream().anyMatch(cell -> cell.horizon() != null)) {
            open(Layout.OVER_TIME, header(OverTime.TIME, record.overTimeColumns(), TimeColumn::header));
        }
        if (record.hasReplicateTable()) {
            List<String> columns = new ArrayList<>(List.of("replicate", "success"));
            columns.addAll(replicateColumns);
            open(Layout.REPLICATES, columns);
        }
        open(Layout.TIME_AT_SIZE, header(Table.SIZE, timeColumns, Column::withError));
        List<String> columns = new ArrayList<>(List.of(Table.STATUS, Table.REPLICATES, Table.DRIFT_STRENGTH));
        columns.removeAll(record.labelColumns());
        record.columns().forEach(column -> columns.addAll(Column.withError(column.name())));
        open(Layout.SUMMARY, columns);
    }

    private static <C> List<String> header(String first, List<C> columns, Function<C, List<String>> names) {
        return Stream.concat(Stream.of(first), columns.stream().map(names).flatMap(List::stream))
                .toList();
    }

    private void open(String name, List<String> columns) throws IOException {
        MoreFiles.createParentDirectories(folder.resolve(name));
        AtomicFile file = closer.register(new AtomicFile(folder.resolve(name)));
        List<String> header = new ArrayList<>(record.labelColumns());
        header.add(Table.METHOD);
        header.addAll(columns);
        tables.put(name, new Open(file, new CsvWriter(file.text(), header)));
    }

    private CsvWriter csv(String name) {
        return requireNonNull(tables.get(name)).csv();
    }

    private void write(JournalReader journal, RunRecord.CellInfo info, CellRecord cell) throws IOException {
        boolean simulated = cell.simulated() != null && cell.simulated().failure() == null;
        journal.readValues(info, cell, replicate -> {
            if (simulated) {
                writeReplicate(info, replicate);
            }
        });
        for (Map.Entry<String, Findings> entry : cell.findings(info).entrySet()) {
            String method = entry.getKey();
            Findings findings = entry.getValue();
            csv(Layout.SUMMARY).row(info.labels(), summaryCells(info, method, findings));
            if (!findings.hasResult()) {
                continue;
            }
            if (info.horizon() != null) {
                writeCurves(info, method, findings.overTime());
            } else {
                writeTimes(info, method, findings.timeAtSize());
            }
            if (method.equals(Table.SIMULATE) && cell.simulated() != null) {
                for (int bin = 1; info.mutations() && bin < cell.simulated().mostCopies(); bin++) {
                    List<String> cells = new ArrayList<>(List.of(method, String.valueOf(bin)));
                    cells.addAll(CsvWriter.cells(Optional.of(findings.spectrum().apply(bin))));
                    csv(Layout.SPECTRUM).row(info.labels(), cells);
                }
                writeExports(info, cell);
            }
        }
    }

    private List<String> summaryCells(RunRecord.CellInfo info, String method, Findings findings) {
        List<String> cells = new ArrayList<>(List.of(method, findings.status()));
        // A sweep of replicates has that column among its labels already.
        if (!record.labelColumns().contains(Table.REPLICATES)) {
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

    private void writeReplicate(RunRecord.CellInfo info, ReplicateValues replicate) throws IOException {
        List<String> cells = new ArrayList<>(
                List.of(Table.SIMULATE, String.valueOf(replicate.replicate() + 1), replicate.succeeded() ? "1" : "0"));
        for (String column : replicateColumns) {
            Double value = replicate.values().get(column);
            cells.add(value == null ? "" : Numbers.full(value));
        }
        csv(Layout.REPLICATES).row(info.labels(), cells);
    }

    private void writeCurves(RunRecord.CellInfo info, String method, List<Map<String, Estimate>> curves)
            throws IOException {
        for (int time = 0; time < curves.size(); time++) {
            Map<String, Estimate> values = curves.get(time);
            List<String> cells = new ArrayList<>(List.of(method, String.valueOf(time)));
            for (TimeColumn column : record.overTimeColumns()) {
                List<String> withError = CsvWriter.cells(Optional.ofNullable(values.get(column.name())));
                cells.addAll(withError.subList(0, column.hasError() ? 2 : 1));
            }
            csv(Layout.OVER_TIME).row(info.labels(), cells);
        }
    }

    private void writeTimes(RunRecord.CellInfo info, String method, IntFunction<Estimate> times) throws IOException {
        for (int size = info.releases() ? 0 : 1; size < info.targetSize(); size++) {
            List<String> cells = new ArrayList<>(List.of(method, String.valueOf(size)));
            for (String column : timeColumns) {
                boolean ofThisCell = column.equals(info.success().timeColumn());
                cells.addAll(CsvWriter.cells(ofThisCell ? Optional.of(times.apply(size)) : Optional.empty()));
            }
            csv(Layout.TIME_AT_SIZE).row(info.labels(), cells);
        }
    }

    private void writeExports(RunRecord.CellInfo info, CellRecord cell) throws IOException {
        for (int replicate : cell.exported(info, 0, info.exportReplicates())) {
            String number = String.valueOf(replicate + 1);
            for (Settings.ExportFormat format : info.formats()) {
                for (String name : ExportFiles.names(cell.cell(), replicate, format)) {
                    csv(EXPORTS).row(info.labels(), List.of(Table.SIMULATE, number, ChoiceShape.word(format), name));
                }
            }
        }
    }
}
