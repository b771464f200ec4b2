package org.foothold.core.internal.data;

import java.util.List;
import java.util.Optional;

/**
 * The row of a table that names its columns. Whatever stands above it is a title.
 *
 * @param line counted from 1
 */
record Header(int line, List<String> names) {
    /** How far down a file the header may stand. */
    static final int LINES_SEARCHED = 100;

    List<String> filled() {
        return names.stream().filter(name -> !name.isEmpty()).toList();
    }

    /** Returns how many of the columns it names. */
    long countOf(List<String> columns) {
        return columns.stream().filter(this::has).count();
    }

    boolean hasAll(List<String> columns) {
        return columns.stream().allMatch(this::has);
    }

    private boolean has(String column) {
        return names.stream().anyMatch(name -> Names.same(name, column));
    }

    /** Returns the refusal of a table in which no row names all the columns, given the row most like a header. */
    static IllegalArgumentException notFound(String table, List<String> columns, Optional<Header> likeliest) {
        if (likeliest.isEmpty()) {
            return new IllegalArgumentException(table + " is empty; it needs a header row and rows of data");
        }
        Header header = likeliest.get();
        String missing = columns.stream()
                .filter(column -> !header.has(column))
                .findFirst()
                .orElseThrow();
        return new IllegalArgumentException(table + " has no column " + Names.quoted(missing) + " in its header (line "
                + header.line + "). " + Names.advice(missing, header.filled()));
    }

    /** Returns the position of a column. Where names differ in letter case only, the exact one is meant. */
    int position(String table, String column) {
        List<String> matches = Names.matching(column, names);
        if (matches.size() > 1) {
            throw new Place(table, line)
                    .refusal(matches.size() + " columns are called " + Names.quoted(column) + "; rename all but one");
        }
        return names.indexOf(matches.get(0));
    }
}
