package org.foothold.core.internal.output;

import org.foothold.core.InputException;
import org.foothold.core.internal.support.Numbers;

/**
 * One of several equal parts of a run.
 *
 * @param index counted from 1
 */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final int MOST = 100_000;

    /** Returns a shard, or throws an {@link InputException} if there is no such one. */
    public static Shard of(int index, int count) {
        if (index < 1 || index > count || count > MOST) {
            throw new InputException("A shard is I/N, such as 1/4, with I from 1 to N and N at most "
                    + Numbers.grouped(MOST) + "; this one is " + index + "/" + count + ".");
        }
        return new Shard(index, count);
    }

    /** Tells whether this shard does a cell's exact method. Neighbours stay together, since they share most work. */
    public boolean solves(int cell, int cells) {
        return (long) cell * count / cells == index - 1;
    }

    /** Returns this shard's first replicate of a cell. */
    public int firstReplicate(int cell, int replicates) {
        return (int) (turn(cell) * replicates / count);
    }

    /** Returns the replicate after this shard's last one. */
    public int endReplicate(int cell, int replicates) {
        return (int) ((turn(cell) + 1) * replicates / count);
    }

    /** The shards take the parts of a cell in turns, so that remainders and exports spread evenly. */
    public long turn(int cell) {
        return (index - 1L + cell) % count;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
