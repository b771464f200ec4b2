package org.foothold.core.internal.results;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foothold.core.InputException;
import org.foothold.core.internal.input.Names;
import org.foothold.core.internal.io.Numbers;

/**
 * One of several equal parts of a run.
 *
 * @param index counted from 1
 */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final int MOST = 100_000;

    /** Reads I/N. */
    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("\\s*(\\d{1,6})\\s*/\\s*(\\d{1,6})\\s*").matcher(text);
        Shard shard = parts.matches()
                ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                : new Shard(0, 0);
        if (shard.index < 1 || shard.index > shard.count || shard.count > MOST) {
            throw new InputException("--shard must be I/N, such as 1/4, with I from 1 to N and N at most "
                    + Numbers.grouped(MOST) + "; it is " + Names.quoted(text) + ".");
        }
        return shard;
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
