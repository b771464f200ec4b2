package org.foothold.cli.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.foothold.core.Results;
import org.foothold.core.internal.support.Numbers;

/** The results of a run as a table that fits a terminal: the main measures, and those that a key has asked for. */
final class RunOverview {
    /** The columns that a run with uncertain parameters adds. */
    static final List<String> RANGE = List.of("success_probability_low", "success_probability_high");

    private static final String SUMMARY = "summary.csv";
    private static final String METHOD = "method";
    private static final int MOST_ROWS = 24;

    /** A smaller standard error would take too many decimals. */
    private static final double LEAST_ERROR_IN_DECIMALS = 1e-5;

    private final List<String> keys;

    /** The rows of the cells that are shown, by their labels: one for each method, with the exact one first. */
    private final Map<List<String>, List<Results.Row>> shown = new LinkedHashMap<>();

    private final CellSelection selection;
    private final boolean severalMethods;
    private final boolean rowForEachMethod;

    private RunOverview(Results results) {
        keys = results.labelColumns();
        selection = new CellSelection(keys.size(), MOST_ROWS);
        results.forEachRow(SUMMARY, row -> selection.add(labels(row)));
        Predicate<List<String>> chosen = selection.choose();
        results.forEachRow(SUMMARY, row -> {
            if (chosen.test(labels(row))) {
                shown.computeIfAbsent(labels(row), first -> new ArrayList<>()).add(row);
            }
        });
        severalMethods = rows().stream().map(row -> row.text(METHOD)).distinct().count() > 1;
        rowForEachMethod = severalMethods && rows().size() <= MOST_ROWS;
    }

    /** Returns the tables and the remarks on them, each after an empty line. */
    static List<String> lines(Results results, List<String> mainColumns, List<String> markerColumns) {
        RunOverview run = new RunOverview(results);
        List<String> main = withValues(
                run.rows(),
                Stream.concat(mainColumns.stream(), Stream.of("allele_retention"))
                        .toList());
        List<String> markers = withValues(run.rows(), markerColumns);
        List<String> all = Stream.concat(main.stream(), markers.stream()).toList();
        List<String> range = withValues(run.rows(), RANGE);
        return Stream.of(run.table(main), run.table(range), run.table(markers), run.remarks(all))
                .filter(part -> !part.isEmpty())
                .flatMap(part -> Stream.concat(Stream.of(""), part.stream()))
                .toList();
    }

    /** Returns those of the {@code columns} in which some row has a value. */
    static List<String> withValues(List<Results.Row> rows, List<String> columns) {
        return columns.stream()
                .filter(column -> rows.stream()
                        .anyMatch(row -> row.has(column) && !row.text(column).isEmpty()))
                .toList();
    }

    private List<String> table(List<String> columns) {
        List<String> labels = rowForEachMethod
                ? Stream.concat(keys.stream(), Stream.of(METHOD)).toList()
                : keys;
        TerminalTable table = new TerminalTable(
                labels, columns.stream().map(column -> column.replace('_', ' ')).toList());
        for (List<Results.Row> methods : rowsOfEachLine()) {
            table.add(
                    labels.stream().map(methods.get(0)::text).toList(),
                    columns.stream().map(column -> value(methods, column)).toList());
        }
        return table.lines();
    }

    private List<String> remarks(List<String> columns) {
        List<String> remarks = new ArrayList<>();
        if (shown.size() < selection.cells()) {
            remarks.add("These are " + shown.size() + " of the " + Numbers.grouped(selection.cells()) + " cells.");
        }
        if (severalMethods && !rowForEachMethod) {
            remarks.add("Where both methods give a value, the exact one is shown.");
        }
        if (rowsOfEachLine().stream()
                .anyMatch(methods -> columns.stream()
                        .anyMatch(column -> firstWith(methods, column)
                                .filter(row -> error(row, column) > 0)
                                .isPresent()))) {
            remarks.add("After ± is one standard error.");
        }
        return remarks;
    }

    private List<List<Results.Row>> rowsOfEachLine() {
        return rowForEachMethod ? rows().stream().map(List::of).toList() : List.copyOf(shown.values());
    }

    private List<Results.Row> rows() {
        return shown.values().stream().flatMap(List::stream).toList();
    }

    private List<String> labels(Results.Row row) {
        return keys.stream().map(row::text).toList();
    }

    private static Optional<Results.Row> firstWith(List<Results.Row> methods, String column) {
        return methods.stream().filter(row -> row.number(column).isPresent()).findFirst();
    }

    static double error(Results.Row row, String column) {
        return row.number(column + "_se").orElse(0);
    }

    private static String value(List<Results.Row> methods, String column) {
        return firstWith(methods, column)
                .map(row -> withError(row.number(column).orElseThrow(), error(row, column)))
                .orElse("-");
    }

    static String rounded(double value, double error) {
        return Numbers.rounded(value, 4) + (error > 0 ? " ±" + Numbers.rounded(error, 1) : "");
    }

    /** Rounds a value to the first digit of its standard error, since further digits say nothing. */
    static String withError(double value, double error) {
        if (!(error >= LEAST_ERROR_IN_DECIMALS)) {
            return rounded(value, error);
        }
        String decimals = "%." + Math.max(0, new BigDecimal(error, new MathContext(1)).scale()) + "f";
        return String.format(Locale.ROOT, decimals + " ±" + decimals, value, error);
    }
}
