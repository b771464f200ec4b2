package org.foothold.models.internal.genealogy;

/** Maps the parents of a large generation to small numbers, so that no table need be as large as the generation. */
final class ParentIndex {
    private static final int LARGEST_DIRECT = 4096;

    /**
     * A hash table with linear probing and Fibonacci hashing (Knuth, The Art of Computer Programming, volume 3, section
     * 6.4). An entry holds a parent in its low 31 bits, and above them the number of the call that wrote it. Entries of
     * earlier calls count as empty.
     */
    private final long[] entries;

    private final int shift;
    private long call;

    /** Makes room for {@code mostAtOnce} parents, and for all {@code generationSize} if that is small. */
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
        call += 1L << 31;
        for (int i = 0; i < count; i++) {
            long entry = call | parents[i];
            int slot = (parents[i] * 0x9E3779B9) >>> shift;
            while (entries[slot] >= call && entries[slot] != entry) {
                slot = (slot + 1) & (entries.length - 1);
            }
            entries[slot] = entry;
            parents[i] = slot;
        }
    }
}
