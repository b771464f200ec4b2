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
        results.forEachRow(RunOutcome.SUMMARY, row -> selection.add(labels(row)));
        Predicate<List<String>> chosen = selection.choose();
        results.forEachRow(RunOutcome.SUMMARY, row -> {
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
        List<String> main = withValues(run.rows(), concat(mainColumns, List.of("allele_retention")));
        List<String> markers = withValues(run.rows(), markerColumns);
        List<String> range = withValues(run.rows(), RANGE);
        return Stream.of(run.table(main), run.table(range), run.table(markers), run.remarks(concat(main, markers)))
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

    static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private List<String> table(List<String> columns) {
        List<String> labels = rowForEachMethod ? concat(keys, List.of(METHOD)) : keys;
        return TerminalTable.of(firstRowOfEachLine(), labels, columns, this::value);
    }

    private List<String> remarks(List<String> columns) {
        List<String> remarks = new ArrayList<>();
        if (shown.size() < selection.cells()) {
            remarks.add("These are " + shown.size() + " of the " + Numbers.grouped(selection.cells()) + " cells.");
        }
        if (severalMethods && !rowForEachMethod) {
            remarks.add("Where both methods give a value, the exact one is shown.");
        }
        if (columns.stream().anyMatch(this::showsAnError)) {
            remarks.add("After ± is one standard error.");
        }
        return remarks;
    }

    private boolean showsAnError(String column) {
        return firstRowOfEachLine().stream()
                .flatMap(line -> source(line, column).stream())
                .anyMatch(row -> error(row, column) > 0);
    }

    private List<Results.Row> firstRowOfEachLine() {
        return rowForEachMethod
                ? rows()
                : shown.values().stream().map(methods -> methods.get(0)).toList();
    }

    private List<Results.Row> rows() {
        return shown.values().stream().flatMap(List::stream).toList();
    }

    private List<String> labels(Results.Row row) {
        return keys.stream().map(row::text).toList();
    }

    /** Returns the row whose value in a {@code column} is shown on the line that starts with the row {@code first}. */
    private Optional<Results.Row> source(Results.Row first, String column) {
        List<Results.Row> methods = rowForEachMethod ? List.of(first) : shown.getOrDefault(labels(first), List.of());
        return methods.stream().filter(row -> row.number(column).isPresent()).findFirst();
    }

    static double error(Results.Row row, String column) {
        return row.number(column + "_se").orElse(0);
    }

    private String value(Results.Row first, String column) {
        return source(first, column)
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
