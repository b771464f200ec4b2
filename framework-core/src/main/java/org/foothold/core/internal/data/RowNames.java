package org.foothold.core.internal.data;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * Recognises a table that starts each row with a name for which the header has no cell, as R's write.table does. Read
 * from the left, each of its columns would get the name of its neighbour.
 */
final class RowNames {
    private RowNames() {}

    /**
     * Refuses a table if every row has one cell more than the header, and no two start alike.
     *
     * <p>A separator at the end of each row also gives one more cell, a blank one. Such a table is accepted if row
     * names can be ruled out, because with them a wanted column would be empty or would lose all its numbers.
     */
    static void refuseIfAmbiguous(String table, TableSource.Body body, Collection<Integer> wanted) {
        int width = body.header().names().size();
        Set<String> names = new HashSet<>();
        BitSet filled = new BitSet();
        BitSet numeric = new BitSet();
        boolean oneMore = body.rows().allMatch(row -> {
            for (int i = 0; i < row.cells().size(); i++) {
                RawRow.Cell cell = row.cell(i);
                filled.set(i, filled.get(i) || !cell.isBlank());
                numeric.set(i, numeric.get(i) || Decimals.isNumberInAnyLocale(cell.text()));
            }
            return row.cells().size() == width + 1 && names.add(row.cell(0).text());
        });
        if (oneMore && wanted.stream().allMatch(i -> filled.get(i + 1) && (numeric.get(i + 1) || !numeric.get(i)))) {
            throw new IllegalArgumentException(table + ": every row has " + (width + 1)
                    + " cells, but the header (line "
                    + body.header().line() + ") has " + width + ", so the first cell may be a row name. In R use"
                    + " row.names = FALSE; otherwise add a name for the first or the last column to the header");
        }
    }
}
