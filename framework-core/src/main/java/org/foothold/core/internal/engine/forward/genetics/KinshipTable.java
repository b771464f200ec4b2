package org.foothold.core.internal.engine.forward.genetics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/**
 * The coefficients of kinship among the living, by the tabular method (Emik and Terrill 1949): a newcomer's kinship with
 * anybody else is the mean of its parents'. A child's inbreeding coefficient is the kinship of its parents.
 *
 * <p>Each individual has a slot: a row, and a column in all rows. Newcomers take the slots of the dead. So a year costs
 * the newcomers times the living, and the survivors' kinships with one another are never copied.
 */
public final class KinshipTable {
    private static final float[] UNUSED = {};

    private float[][] rows = new float[0][];
    private int width;
    private final Deque<float[]> spareRows = new ArrayDeque<>();
    private final BitSet taken = new BitSet();

    /** Returns the bytes that the kinships of {@code individuals} can take, with a whole generation of newcomers. */
    public static double bytes(double individuals) {
        return 2.5 * Float.BYTES * individuals * individuals;
    }

    double between(Organism one, Organism other) {
        return rows[one.slot][other.slot];
    }

    /** Goes on to the next census. Those who are {@code leaving} give up their slots, but may be parents of newcomers. */
    void replace(Organism[] leaving, Organism[] newcomers) {
        int oldSlots = taken.length();
        widen(Math.max(oldSlots, taken.cardinality() - leaving.length + newcomers.length));
        Sibships sibships = new Sibships(newcomers, width - 1);
        int[] slots = assignSlots(leaving, newcomers);
        float[][] fresh = rowsOfNewcomers(sibships, slots, oldSlots);
        for (Organism leaver : leaving) {
            spareRows.push(rows[leaver.slot]);
            rows[leaver.slot] = UNUSED;
        }
        mirror(fresh, slots, slotsWithRows(oldSlots));
        for (int i = 0; i < slots.length; i++) {
            rows[slots[i]] = fresh[i];
        }
    }

    /** Gives the newcomers the lowest free slots, and returns those. The rows stay as they are. */
    private int[] assignSlots(Organism[] leaving, Organism[] newcomers) {
        for (Organism leaver : leaving) {
            taken.clear(leaver.slot);
        }
        int[] slots = new int[newcomers.length];
        for (int i = 0, slot = -1; i < slots.length; i++) {
            slot = taken.nextClearBit(slot + 1);
            slots[i] = slot;
            newcomers[i].slot = slot;
        }
        if (slots.length > 0) {
            // All slots below the last of them were taken already, or are among them.
            taken.set(0, slots[slots.length - 1] + 1);
        }
        return slots;
    }

    private float[][] rowsOfNewcomers(Sibships sibships, int[] slots, int oldSlots) {
        float[][] fresh = new float[slots.length][];
        for (int i = 0; i < slots.length; i++) {
            fresh[i] = spareRows.isEmpty() ? new float[width] : spareRows.pop();
        }
        for (int sibship = 0; sibship < sibships.count; sibship++) {
            float[] row = fresh[sibships.firsts[sibship]];
            average(rows[sibships.mothers[sibship]], rows[sibships.fathers[sibship]], row, oldSlots);
            sibships.fillColumns(row, slots);
        }
        int inUse = taken.length();
        // From the last back, so that the first of a sibship is copied before it gets its kinship with itself.
        for (int i = slots.length - 1; i >= 0; i--) {
            int sibship = sibships.ofNewcomer[i];
            System.arraycopy(fresh[sibships.firsts[sibship]], 0, fresh[i], 0, inUse);
            fresh[i][slots[i]] = (1 + rows[sibships.mothers[sibship]][sibships.fathers[sibship]]) / 2;
        }
        return fresh;
    }

    private int[] slotsWithRows(int end) {
        int[] slots = new int[end];
        int count = 0;
        for (int slot = 0; slot < end; slot++) {
            slots[count] = slot;
            count += Integer.signum(rows[slot].length);
        }
        return Arrays.copyOf(slots, count);
    }

    /** Copies the survivors' columns in the rows of the newcomers to the newcomers' columns in the survivors' rows. */
    private void mirror(float[][] fresh, int[] slots, int[] survivors) {
        // Four newcomers share a pass over the survivors. In the last pass, the last newcomer may be copied again.
        for (int a = 0, last = slots.length - 1; a <= last; a += 4) {
            int b = Math.min(a + 1, last);
            int c = Math.min(a + 2, last);
            int d = Math.min(a + 3, last);
            for (int survivor : survivors) {
                float[] row = rows[survivor];
                row[slots[a]] = fresh[a][survivor];
                row[slots[b]] = fresh[b][survivor];
                row[slots[c]] = fresh[c][survivor];
                row[slots[d]] = fresh[d][survivor];
            }
        }
    }

    private static void average(float[] one, float[] other, float[] mean, int length) {
        for (int slot = 0; slot < length; slot++) {
            mean[slot] = (one[slot] + other[slot]) * 0.5f;
        }
    }

    /** Makes room for {@code slots}, and for a last slot for the parents of arrivals, whose kinships are all 0. */
    private void widen(int slots) {
        if (slots < width) {
            return;
        }
        float[][] old = rows;
        width = slots + slots / 8 + 96;
        rows = new float[width][];
        Arrays.fill(rows, UNUSED);
        rows[width - 1] = new float[width];
        spareRows.clear();
        for (int slot = taken.nextSetBit(0); slot >= 0; slot = taken.nextSetBit(slot + 1)) {
            rows[slot] = Arrays.copyOf(old[slot], width);
            // The old table is given up row by row, so that the heap need not hold both.
            old[slot] = UNUSED;
        }
    }
}
