package org.foothold.core.internal.data;

import java.util.List;

/**
 * A row of a table as its file holds it, before any cell is read as a number.
 *
 * @param line the line of a text file or the row of a worksheet, counted from 1
 * @param mayBeComment whether the row starts with # and yet has the form of data
 */
record RawRow(int line, List<Cell> cells, boolean mayBeComment) {
    /** What the file says about a cell, beyond its text. */
    enum Kind {
        /** Text, in which a point or a comma may be a decimal sign or a thousands separator. */
        TEXT,
        /** A point in it is a decimal sign: it is a number in a workbook, or comes from a comma-separated file. */
        DECIMAL_POINT,
        /** It is merged with a cell above it, which holds the value. */
        MERGED,
        /** A formula whose result was not saved in the workbook. */
        UNCALCULATED,
        /** A formula, such as a sum, over other rows of its own column. */
        COLUMN_SUMMARY
    }

    /** A cell without its quotes and padding. */
    record Cell(String text, Kind kind) {
        static final Cell BLANK = ofText("");

        static Cell ofText(String text) {
            return new Cell(text, Kind.TEXT);
        }

        boolean isBlank() {
            return text.isEmpty() && kind != Kind.UNCALCULATED;
        }
    }

    /** Returns a cell. Spreadsheets leave out blank cells at the end of a row, so any position is allowed. */
    Cell cell(int position) {
        return position < cells.size() ? cells.get(position) : Cell.BLANK;
    }

    List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }
}
