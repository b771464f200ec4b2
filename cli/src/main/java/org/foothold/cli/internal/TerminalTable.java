package org.foothold.cli.internal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.Results;
import org.foothold.core.internal.support.TextTable;

/**
 * A table that fits a terminal without cutting any cell short. Each row has labels, which say what it is about, and values.
 *
 * <p>If it is too wide, headings first take two lines. Then labels, from the left, move to a line above the rows that share
 * them. Values that still do not fit go into a further table below.
 */
final class TerminalTable {
    private static final String INDENT = "  ";

    private final List<String> labelHeadings;
    private final List<String> valueHeadings;
    private final List<Row> rows = new ArrayList<>();

    private record Row(List<String> labels, List<String> values) {}

    TerminalTable(List<String> labelHeadings, List<String> valueHeadings) {
        this.labelHeadings = labelHeadings;
        this.valueHeadings = valueHeadings;
    }

    /** Returns the table of some {@code labels} and {@code columns} of result rows, whose values {@code cell} writes. */
    static List<String> of(
            List<Results.Row> rows,
            List<String> labels,
            List<String> columns,
            BiFunction<Results.Row, String, String> cell) {
        TerminalTable table = new TerminalTable(labels, Lists.transform(columns, column -> column.replace('_', ' ')));
        for (Results.Row row : rows) {
            table.add(Lists.transform(labels, row::text), Lists.transform(columns, column -> cell.apply(row, column)));
        }
        return table.lines();
    }

    void add(List<String> labels, List<String> values) {
        rows.add(new Row(
                labels.stream().map(Terminal::plain).toList(),
                values.stream().map(Terminal::plain).toList()));
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < valueHeadings.size(); ) {
            int to = valueHeadings.size();
            // A line for each row is hard to read, so the last label stays if it leaves room for one value.
            int moved = Math.max(0, labelHeadings.size() - 1);
            moved = fits(grid(moved, true, from, from + 1)) ? moved : labelHeadings.size();
            while (to > from + 1 && !fits(grid(moved, true, from, to))) {
                to--;
            }
            if (from > 0) {
                lines.add("");
            }
            lines.addAll(block(from, to));
            from = to;
        }
        return lines;
    }

    /** Returns a name such as "scenario=inbred, founders=20". */
    static String name(List<String> headings, List<String> labels) {
        return IntStream.range(0, labels.size())
                .mapToObj(i -> headings.get(i) + "=" + Terminal.plain(labels.get(i)))
                .collect(Collectors.joining(", "));
    }

    /** Lays out some of the values with as few labels moved as will fit. */
    private List<String> block(int from, int to) {
        int moved = 0;
        while (moved < labelHeadings.size() && !fits(grid(moved, true, from, to))) {
            moved++;
        }
        List<String> grid = grid(moved, !fits(grid(moved, false, from, to)), from, to);
        int headingLines = grid.size() - rows.size();
        List<String> lines = new ArrayList<>(grid.subList(0, headingLines));
        String group = "";
        for (int i = 0; i < rows.size(); i++) {
            String name = name(labelHeadings, rows.get(i).labels().subList(0, moved));
            if (!name.equals(group)) {
                lines.addAll(Terminal.wrap(name));
                group = name;
            }
            lines.add(grid.get(headingLines + i));
        }
        return lines;
    }

    /** Returns the headings and a line for each row, without the first labels. */
    private List<String> grid(int moved, boolean stacked, int from, int to) {
        List<String> headings = cells(new Row(labelHeadings, valueHeadings), moved, from, to);
        List<List<String>> table = new ArrayList<>();
        if (stacked && headings.stream().anyMatch(heading -> middle(heading) > 0)) {
            table.add(Lists.transform(
                    headings, text -> text.substring(0, middle(text)).strip()));
            table.add(Lists.transform(headings, text -> text.substring(middle(text))));
        } else {
            table.add(headings);
        }
        rows.forEach(row -> table.add(cells(row, moved, from, to)));
        return Lists.transform(TextTable.lines(table), line -> moved > 0 ? INDENT + line : line);
    }

    private static List<String> cells(Row row, int moved, int from, int to) {
        return Stream.concat(row.labels().stream().skip(moved), row.values().subList(from, to).stream())
                .toList();
    }

    /** Returns the place after a space or a point that is nearest to the middle of a heading, or 0 if there is none. */
    private static int middle(String heading) {
        return IntStream.range(1, heading.length())
                .filter(i -> heading.charAt(i - 1) == ' ' || heading.charAt(i - 1) == '.')
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(2 * i - heading.length())))
                .orElse(0);
    }

    private static boolean fits(List<String> lines) {
        return lines.stream().allMatch(line -> line.length() <= Terminal.WIDTH);
    }
}
