package org.foothold.models.internal.genealogy;

/** Maps the parents of a large generation to small numbers, so that no table need be as large as the generation. */
final class ParentIndex {
    private static final int LARGEST_DIRECT = 4096;

    /** An open-addressed hash table. An entry holds the round in which it was written, and a parent. */
    private final long[] entries;

    private final int shift;
    private long round;

    /** Makes room for so many parents at once, and for all of a generation of the given size if that is small. */
    ParentIndex(int mostAtOnce, int generationSize) {
        entries = new long
                [2 * Integer.highestOneBit(Math.max(3 * mostAtOnce, Math.min(generationSize, LARGEST_DIRECT)) - 1)];
        shift = Integer.numberOfLeadingZeros(entries.length - 1);
    }

    int size() {
        return entries.length;
    }

    /** Replaces parents by numbers below {@link #size}, which are equal exactly where the parents were. */
    void compress(int[] parents, int count) {
        round += 1L << 31;
        for (int i = 0; i < count; i++) {
            long entry = round | parents[i];
            int place = (parents[i] * 0x9E3779B9) >>> shift;
            while (entries[place] >= round && entries[place] != entry) {
                place = (place + 1) & (entries.length - 1);
            }
            entries[place] = entry;
            parents[i] = place;
        }
    }
}
