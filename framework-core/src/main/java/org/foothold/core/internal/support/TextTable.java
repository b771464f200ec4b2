package org.foothold.core.internal.support;

import com.google.common.base.Strings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines up rows of text in columns. */
public final class TextTable {
    private TextTable() {}

    public static List<String> lines(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> Strings.padEnd(row.get(i), widths[i], ' '))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }
}
