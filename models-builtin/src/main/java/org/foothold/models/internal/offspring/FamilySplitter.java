package org.foothold.models.internal.offspring;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Draws the sizes of a fixed number of families, given their total. Each size is drawn from its conditional distribution,
 * given the families and children that are left. Threads may share it.
 */
final class FamilySplitter {
    private static final int TABLED_FAMILIES = 128;

    private final FamilySums sums;

    /** By the number of families left. Threads that race here make equal tables. */
    private final @Nullable SizeGuideTable[] tables = new SizeGuideTable[TABLED_FAMILIES];

    FamilySplitter(FamilySums sums) {
        this.sums = sums;
    }

    FamilySums sums() {
        return sums;
    }

    /** Draws the sizes of {@code families} families, given their total. */
    int[] draw(int families, int total, RandomGenerator random) {
        int[] sizes = new int[families];
        int left = total;
        int j = families;
        for (; j > 0 && (j >= TABLED_FAMILIES || left >= SizeGuideTable.TOTALS); j--) {
            sizes[j - 1] = sums.drawFirstFamily(j, left, random);
            left -= sizes[j - 1];
        }
        long bits = 0;
        for (int drawn = 0; j > 0; j--, drawn++) {
            bits = drawn % Long.BYTES == 0 ? random.nextLong() : bits >>> Byte.SIZE;
            sizes[j - 1] = table(j).draw(left, bits, random);
            left -= sizes[j - 1];
        }
        return sizes;
    }

    private SizeGuideTable table(int families) {
        SizeGuideTable table = tables[families];
        if (table == null) {
            table = new SizeGuideTable(total -> sums.firstFamilyChances(families, total));
            tables[families] = table;
        }
        return table;
    }
}
