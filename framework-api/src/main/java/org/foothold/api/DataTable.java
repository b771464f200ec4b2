package org.foothold.api;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * A table of data that an experiment file names by its path. Foothold works out its encoding and separator, and records
 * its checksum with the results. Immutable.
 */
public interface DataTable {
    /** Returns the file's name, for messages. */
    String name();

    /**
     * Passes on the rows below the header, without the empty ones. Each call reads the whole table.
     *
     * @param columns the names of the columns to read, in any letter case
     * @throws IllegalArgumentException if no header has these columns, or a row does not fit the header
     */
    void forEachRow(List<String> columns, Consumer<Row> action);

    /** One row of a table. Foothold implements it; plugins only read it. */
    interface Row {
        /** Returns the row's line in the file, counted from 1, for messages. */
        int line();

        /** Returns a cell without its quotes and padding. The column is one of those that were asked for. */
        String text(String column);

        /**
         * Returns a cell as a number, or nothing if it is blank or {@code NA}.
         *
         * @throws IllegalArgumentException if it is no number, or could be read as two different ones
         */
        OptionalDouble number(String column);
    }
}
