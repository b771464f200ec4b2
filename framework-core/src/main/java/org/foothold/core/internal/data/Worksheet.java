package org.foothold.core.internal.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One sheet of a workbook, held in memory.
 *
 * @param rows those that are not blank, without blank cells at their ends
 * @param merged the blocks of cells that are merged across rows
 * @param hiddenRows how many of the rows are hidden, by hand or by a filter
 */
record Worksheet(String name, List<RawRow> rows, List<Worksheet.Block> merged, int hiddenRows) implements TableSource {
    /** A rectangle of cells. Lines count from 1, and columns from 0. */
    record Block(int firstLine, int lastLine, int firstColumn, int lastColumn) {}

    /**
     * The header is the first of the fullest rows that name the columns: a title fills fewer cells. If no column is known,
     * it need only be as full as a usual row, since a row of data may have a remark beside it.
     */
    @Override
    public Body find(List<String> columns, Consumer<String> notes) {
        List<Header> top = rows.stream()
                .takeWhile(row -> row.line() <= Header.LINES_SEARCHED)
                .map(row -> new Header(row.line(), row.texts()))
                .toList();
        int enough = columns.isEmpty() && !top.isEmpty() ? usualWidth(top) : Integer.MAX_VALUE;
        Optional<Header> likeliest = top.stream()
                .max(Comparator.<Header>comparingLong(header -> header.countOf(columns))
                        .thenComparingInt(header -> Math.min(enough, width(header))));
        Header header = likeliest
                .filter(found -> found.hasAll(columns))
                .orElseThrow(() -> Header.notFound(name, columns, likeliest));
        if (hiddenRows > 0) {
            notes.accept(name + ": hidden rows were read like the others (" + hiddenRows
                    + " in all). Use 'where' to leave rows out.");
        }
        List<RawRow> body = withMergedCells(header, columns);
        return new Body(header, test -> body.stream().allMatch(test), line -> false);
    }

    /** Counts the filled cells. The corner above a column of row names is often blank, and counts too. */
    private static int width(Header row) {
        int filled = row.filled().size();
        return filled > 1 && row.names().get(0).isEmpty() ? filled + 1 : filled;
    }

    /** Returns the median width in the lower half of the {@code rows}, which holds data, but at least half the greatest. */
    private static int usualWidth(List<Header> rows) {
        int[] widths = rows.stream()
                .skip(rows.size() / 2)
                .mapToInt(Worksheet::width)
                .sorted()
                .toArray();
        int greatest = rows.stream().mapToInt(Worksheet::width).max().orElseThrow();
        return Math.max(widths[(widths.length - 1) / 2], (greatest + 1) / 2);
    }

    /** Returns the rows below the header, in which the wanted cells that continue a merged block are marked. */
    private List<RawRow> withMergedCells(Header header, List<String> columns) {
        List<RawRow> body = new ArrayList<>(rows);
        body.removeIf(row -> row.line() <= header.line());
        for (String column : columns) {
            int position = header.position(name, column);
            BitSet continued = new BitSet();
            for (Block block : merged) {
                if (block.firstLine > header.line() && block.firstColumn <= position && position <= block.lastColumn) {
                    continued.set(block.firstLine + 1, block.lastLine + 1);
                }
            }
            body.replaceAll(row -> continued.get(row.line()) ? markMerged(row, position) : row);
        }
        return body;
    }

    private static RawRow markMerged(RawRow row, int position) {
        List<RawRow.Cell> cells = IntStream.range(0, Math.max(row.cells().size(), position + 1))
                .mapToObj(i -> i == position ? new RawRow.Cell("", RawRow.Kind.MERGED) : row.cell(i))
                .toList();
        return new RawRow(row.line(), cells, false);
    }
}
