package org.foothold.core.internal.support;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Collects the values that replicates have at one time, in memory that does not grow with their number. */
public final class TimeTally {
    /** Larger sizes are counted in classes of three significant digits. */
    private static final int LARGEST_SINGLE = 1000;

    private final Map<String, Sums> sums = new HashMap<>();
    private final NavigableMap<Integer, Integer> largeSizes = new TreeMap<>();

    /** How often each of the other sizes was seen. A map would cost a twentieth of a small population's simulation. */
    private int[] smallSizes = {};

    /** Counts the present replicate as alive, with a size above 0. */
    public void addAlive(int size) {
        add(OverTime.SIZE, size);
        if (size <= LARGEST_SINGLE) {
            if (size >= smallSizes.length) {
                smallSizes = Arrays.copyOf(smallSizes, Math.min(2 * size, LARGEST_SINGLE) + 1);
            }
            smallSizes[size]++;
            return;
        }
        int unit = 10;
        while (size > LARGEST_SINGLE * unit) {
            unit *= 10;
        }
        largeSizes.merge((size + unit / 2) / unit * unit, 1, Integer::sum);
    }

    /** Adds the present replicate's value of a column, if it is alive. One that gives none does not count towards the mean. */
    public void add(TimeColumn column, double value) {
        add(column.name(), value);
    }

    private void add(String column, double value) {
        sums.computeIfAbsent(column, name -> new Sums()).add(value);
    }

    TimeTotals totals() {
        NavigableMap<Integer, Integer> sizes = new TreeMap<>(largeSizes);
        for (int size = 0; size < smallSizes.length; size++) {
            if (smallSizes[size] > 0) {
                sizes.merge(size, smallSizes[size], Integer::sum);
            }
        }
        return new TimeTotals(Sums.moments(sums), sizes);
    }
}
