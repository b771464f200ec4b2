package org.foothold.core.internal.data;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** A file format that holds a table. It finds the header and splits the rows; {@link Table} reads the cells. */
interface TableSource {
    /** Returns the name of the table, for messages. */
    String name();

    /**
     * Finds the part of the file that has these columns.
     *
     * @param notes receives what the user should know about the way in which the rows are read
     * @throws IllegalArgumentException if no header has the columns
     */
    Body find(List<String> columns, Consumer<String> notes);

    /** Returns all rows that are not blank, for a table that may have no header. */
    List<RawRow> rows();

    /**
     * A header and the rows below it.
     *
     * @param isComment tells, of a line that lies between two rows, whether it is a comment and not a blank line
     */
    record Body(Header header, Rows rows, IntPredicate isComment) {}

    /** Rows that can be gone through any number of times. Blank rows are left out. */
    @FunctionalInterface
    interface Rows {
        /** Tests the rows in order until one fails, and tells whether all passed. */
        boolean allMatch(Predicate<RawRow> test);
    }
}
