package org.foothold.core.internal.output.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foothold.core.internal.output.Agreement;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Numbers;

/** The parts of the page that come from summary.csv. */
record ResultTables(Html html, RunRecord run, Summary summary) {
    private static final int MOST_ROWS_UNFOLDED = 24;
    private static final int MOST_ROWS_AS_COLUMNS = 4;

    void results() {
        if (summary.present().isEmpty()) {
            return;
        }
        html.element("h2", "Results");
        html.element(
                "p",
                "All values but the success probability" + (summary.has(Column.SUCCESS_LOW) ? " with its range" : "")
                        + (summary.has(Column.MEDIAN_EXTINCTION_TIME) ? " and the median extinction time" : "")
                        + " are means over successful populations."
                        + (run.cells().stream().anyMatch(cell -> cell.replicates() > 1)
                                ? " The number after ± is one standard error."
                                : ""));
        List<Table.Row> rows = summary.firstRows();
        if (rows.size() <= MOST_ROWS_AS_COLUMNS) {
            statisticsAsRows(rows);
        } else {
            String title = rows.size() == summary.rows()
                    ? "All " + Numbers.counted(rows.size(), "row")
                    : "The first " + Numbers.grouped(rows.size()) + " of " + Numbers.counted(summary.rows(), "row");
            html.folded(
                    title + " of " + Layout.SUMMARY,
                    rows.size() <= MOST_ROWS_UNFOLDED,
                    () -> statisticsAsColumns(rows));
        }
        Stream<List<String>> meanings =
                summary.present().stream().map(each -> List.of(each.title(), each.name(), each.meaning()));
        html.folded(
                "What the values mean", false, () -> html.table(List.of("Value", "Column", "Meaning"), 3, meanings));
    }

    private void statisticsAsRows(List<Table.Row> rows) {
        html.table(
                join(List.of("Value"), rows.stream().map(this::describe)),
                1,
                summary.present().stream()
                        .map(statistic ->
                                join(List.of(statistic.title()), rows.stream().map(row -> value(row, statistic)))));
    }

    private void statisticsAsColumns(List<Table.Row> rows) {
        List<String> keys = join(run.labelColumns(), Stream.of(Table.METHOD));
        html.table(
                join(titles(keys), summary.present().stream().map(Column::title)),
                keys.size(),
                rows.stream()
                        .map(row -> join(
                                row.texts(keys), summary.present().stream().map(statistic -> value(row, statistic)))));
    }

    private static String value(Table.Row row, Column statistic) {
        return Wording.inTable(row.estimate(statistic.name()));
    }

    void failures() {
        if (summary.rowsWithoutResult() == 0) {
            return;
        }
        int listed = summary.failures().stream().mapToInt(Summary.Failure::rows).sum();
        html.element("h2", "Cells without a result");
        html.element(
                "p",
                "There is no result in " + Numbers.grouped(summary.rowsWithoutResult()) + " of "
                        + Numbers.counted(summary.rows(), "row")
                        + ", other than a chance of 0 where a cell cannot succeed. The figures have gaps there."
                        + (listed < summary.rowsWithoutResult()
                                ? " These are the first reasons; " + Layout.SUMMARY + " has all."
                                : ""));
        html.table(
                List.of("Status", "First in", "Rows"),
                2,
                summary.failures().stream()
                        .map(failure -> List.of(
                                failure.first().text(Table.STATUS),
                                describe(failure.first()),
                                Numbers.grouped(failure.rows()))));
    }

    void agreement() {
        Agreement agreement = summary.agreement();
        if (agreement.summaries().isEmpty()) {
            return;
        }
        html.element("h2", "Simulated against exact");
        html.element(
                "p",
                "A distance is the simulated value minus the exact one, in standard errors. Values with a standard"
                        + " error of 0, or none, are skipped. Chance alone gives a mean near 0, a root mean square near 1,"
                        + " and about 5% beyond 2. Few replicates give more, and the values of one cell stray together.");
        html.table(
                List.of("Value", "Largest distance in", "Largest", "Cells", "Mean", "Root mean square", "Beyond 2"),
                2,
                agreement.summaries().entrySet().stream().map(entry -> scores(entry.getKey(), entry.getValue())));
        html.folded("The distances in each cell", false, () -> distances(agreement));
    }

    private List<String> scores(Column statistic, Agreement.ZSummary scores) {
        return List.of(
                statistic.title(),
                scores.labelsOfLargest().isEmpty() ? "the only cell" : String.join(", ", scores.labelsOfLargest()),
                distance(scores.largest()),
                Numbers.grouped(scores.count()),
                distance(scores.sum() / scores.count()),
                distance(Math.sqrt(scores.sumOfSquares() / scores.count())),
                String.format(Locale.ROOT, "%.1f%%", 100.0 * scores.outliers() / scores.count()));
    }

    private void distances(Agreement agreement) {
        Set<Column> statistics = agreement.summaries().keySet();
        html.element("p", agreement.leftOut());
        html.table(
                join(titles(run.labelColumns()), statistics.stream().map(Column::title)),
                run.labelColumns().size(),
                agreement.listed().stream()
                        .map(cell -> join(cell.labels(), statistics.stream().map(each -> distance(cell, each)))));
    }

    private static String distance(Agreement.ZScores cell, Column statistic) {
        Double value = cell.values().get(statistic);
        return value == null ? "–" : distance(value);
    }

    private static String distance(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2).toPlainString();
    }

    private String describe(Table.Row row) {
        Stream<String> labels = run.labelColumns().stream().map(key -> Wording.ofKey(key) + " " + row.text(key));
        return Wording.capitalised(
                Stream.concat(labels, Stream.of(Method.of(row) == Method.EXACT ? "exact" : "simulated"))
                        .collect(Collectors.joining(", ")));
    }

    static List<String> titles(List<String> keys) {
        return keys.stream().map(key -> Wording.capitalised(Wording.ofKey(key))).toList();
    }

    private static List<String> join(List<String> first, Stream<String> rest) {
        return Stream.concat(first.stream(), rest).toList();
    }
}
