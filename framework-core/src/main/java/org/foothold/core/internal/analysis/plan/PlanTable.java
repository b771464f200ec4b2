package org.foothold.core.internal.analysis.plan;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.output.CsvWriter;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Findings;

/** The answers of a plan as a table, with a row for each cell. */
public record PlanTable(Experiment experiment, Thresholds goals, long seed, List<Answer> answers, List<String> notes) {
    private static final List<String> REPORTED = List.of(Column.SUCCESS_PROBABILITY, Column.GENE_DIVERSITY);

    public List<String> header() {
        List<String> header = new ArrayList<>(experiment.labelColumns());
        header.addAll(List.of(Table.METHOD, Table.STATUS, "founders"));
        REPORTED.forEach(column -> header.addAll(Column.withError(column)));
        header.addAll(List.of("founders_low", "founders_high"));
        header.addAll(Column.withError(Column.ALLELE_RETENTION));
        header.addAll(rangeColumns());
        return header;
    }

    private List<String> rangeColumns() {
        return experiment.cells().stream().anyMatch(Cell::isUncertain)
                ? List.of(Column.SUCCESS_LOW, Column.SUCCESS_HIGH)
                : List.of();
    }

    public List<Table.Row> rows() {
        List<String> header = header();
        List<String> range = rangeColumns();
        return answers.stream()
                .map(answer -> {
                    Iterator<String> names = header.iterator();
                    Map<String, String> cells = new LinkedHashMap<>();
                    Stream.concat(answer.cell().labels().stream(), values(answer, range).stream())
                            .forEachOrdered(cell -> cells.put(names.next(), cell));
                    return new Table.Row(cells);
                })
                .toList();
    }

    public void writeCsv(Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out, header());
        List<String> range = rangeColumns();
        for (Answer answer : answers) {
            csv.row(answer.cell().labels(), values(answer, range));
        }
        csv.flush();
    }

    private static List<String> values(Answer answer, List<String> range) {
        List<String> cells = new ArrayList<>(List.of(method(answer), answer.status(), text(answer.founders())));
        REPORTED.forEach(column -> cells.addAll(cells(answer, column)));
        cells.addAll(List.of(text(answer.fewest()), text(answer.most())));
        cells.addAll(cells(answer, Column.ALLELE_RETENTION));
        range.forEach(column -> cells.add(cells(answer, column).get(0)));
        return cells;
    }

    private static List<String> cells(Answer answer, String column) {
        return CsvWriter.cells(answer.founders().isPresent() ? answer.findings().get(column) : Optional.empty());
    }

    private static String text(OptionalInt number) {
        return number.isPresent() ? String.valueOf(number.getAsInt()) : "";
    }

    /** Writes a row for every number of founders that was tried in each cell, in rising order. */
    void writeSearchCsv(Writer out) throws IOException {
        List<String> header = new ArrayList<>(experiment.labelColumns());
        header.addAll(List.of(Table.METHOD, Table.STATUS, "founders", "meets_goals"));
        Thresholds.COLUMNS.forEach(column -> header.addAll(Column.withError(column)));
        CsvWriter csv = new CsvWriter(out, header);
        for (Answer answer : answers) {
            for (Map.Entry<Integer, Findings> tried : answer.tried().entrySet()) {
                Findings findings = tried.getValue();
                List<String> cells = new ArrayList<>(List.of(
                        method(answer),
                        findings.status(),
                        String.valueOf(tried.getKey()),
                        String.valueOf(goals.margin(findings, 0) >= 0)));
                Thresholds.COLUMNS.forEach(column -> cells.addAll(CsvWriter.cells(findings.get(column))));
                csv.row(answer.cell().labels(), cells);
            }
        }
        csv.flush();
    }

    private static String method(Answer answer) {
        return answer.exact() ? Table.EXACT : Table.SIMULATE;
    }
}
