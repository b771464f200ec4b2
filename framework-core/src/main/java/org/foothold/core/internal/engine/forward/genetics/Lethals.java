package org.foothold.core.internal.engine.forward.genetics;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The loci at which one individual carries a recessive lethal. Immutable.
 *
 * <p>They are a sparse set of bits. So one random word passes on up to 64 loci, and the size of the set does not depend
 * on the loci that others carry.
 *
 * @param blocks pairs, in rising order: the number of a block of 64 loci, and a bit for each of them, which are not all 0
 * @param length the entries of {@code blocks} that are in use
 */
@SuppressWarnings("ArrayRecordComponent") // They are never compared.
record Lethals(long[] blocks, int length, int count) {
    static final Lethals NONE = new Lethals(new long[0], 0, 0);

    /** Returns lethals at {@code count} consecutive loci, from the locus {@code first}. */
    static Lethals consecutive(int first, int count) {
        if (count == 0) {
            return NONE;
        }
        int firstBlock = first / Long.SIZE;
        long[] blocks = new long[2 * ((first + count - 1) / Long.SIZE - firstBlock + 1)];
        for (int locus = first; locus < first + count; locus++) {
            int block = locus / Long.SIZE;
            blocks[2 * (block - firstBlock)] = block;
            blocks[2 * (block - firstBlock) + 1] |= 1L << (locus % Long.SIZE);
        }
        return new Lethals(blocks, blocks.length, count);
    }

    /** Passes on each lethal of either parent with chance 1/2. Returns null if the child gets two copies of one. */
    static @Nullable Lethals inherited(Lethals mother, Lethals father, RandomGenerator random) {
        long[] blocks = new long[mother.length + father.length];
        int length = 0;
        int count = 0;
        for (int i = 0, j = 0; i + j < blocks.length; ) {
            long block = Math.min(mother.blockAt(i), father.blockAt(j));
            long egg = 0;
            long sperm = 0;
            if (mother.blockAt(i) == block) {
                egg = mother.blocks[i + 1] & random.nextLong();
                i += 2;
            }
            if (father.blockAt(j) == block) {
                sperm = father.blocks[j + 1] & random.nextLong();
                j += 2;
            }
            if ((egg & sperm) != 0) {
                return null;
            }
            int passed = Long.bitCount(egg | sperm);
            blocks[length] = block;
            blocks[length + 1] = egg | sperm;
            length += 2 * Integer.signum(passed);
            count += passed;
        }
        return new Lethals(blocks, length, count);
    }

    private int blockAt(int index) {
        return index < length ? (int) blocks[index] : Integer.MAX_VALUE;
    }
}
