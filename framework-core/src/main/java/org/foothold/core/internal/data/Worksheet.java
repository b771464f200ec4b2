package org.foothold.core.internal.data;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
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
    record Block(int firstLine, int lastLine, int firstColumn, int lastColumn) {
        boolean hasColumn(int column) {
            return firstColumn <= column && column <= lastColumn;
        }
    }

    /** The header is the first of the fullest rows that name the columns: a title fills fewer cells. */
    @Override
    public Body find(List<String> columns, Consumer<String> notes) {
        Optional<Header> likeliest = rows.stream()
                .takeWhile(row -> row.line() <= Header.LINES_SEARCHED)
                .map(row -> new Header(row.line(), row.texts()))
                .max(Comparator.<Header>comparingLong(header -> header.countOf(columns))
                        .thenComparingLong(header -> header.names().stream()
                                .filter(text -> !text.isEmpty())
                                .count()));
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

    /** Returns the rows below the header, in which the wanted cells that continue a merged block are marked. */
    private List<RawRow> withMergedCells(Header header, List<String> columns) {
        NavigableMap<Integer, RawRow> body = new TreeMap<>();
        rows.stream().filter(row -> row.line() > header.line()).forEach(row -> body.put(row.line(), row));
        for (String column : columns) {
            int position = header.position(name, column);
            for (Block block : merged) {
                if (block.firstLine() > header.line() && block.hasColumn(position)) {
                    body.subMap(block.firstLine(), false, block.lastLine(), true)
                            .replaceAll((line, row) -> markMerged(row, position));
                }
            }
        }
        return List.copyOf(body.values());
    }

    private static RawRow markMerged(RawRow row, int position) {
        List<RawRow.Cell> cells = IntStream.range(0, Math.max(row.cells().size(), position + 1))
                .mapToObj(i -> i == position ? new RawRow.Cell("", RawRow.Kind.MERGED) : row.cell(i))
                .toList();
        return new RawRow(row.line(), cells, false);
    }
}
