package org.foothold.core.internal.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Sums a histogram over replicates, with the squares of its counts. A replicate costs only the bins that it touches. */
public final class Histograms {
    private long[] current = new long[0];
    private long[] sums = new long[0];
    private long[] squaresLow = new long[0];
    private long[] squaresHigh = new long[0];
    private int[] touched = new int[1];
    private int touchedCount;

    /** Adds to a bin of the present replicate. The count is above 0. */
    public void add(int bin, long count) {
        if (bin >= current.length) {
            int length = bin + bin / 2 + 32;
            current = Arrays.copyOf(current, length);
            sums = Arrays.copyOf(sums, length);
            squaresLow = Arrays.copyOf(squaresLow, length);
            squaresHigh = Arrays.copyOf(squaresHigh, length);
            touched = Arrays.copyOf(touched, length + 1);
        }
        // The bin is kept in the list only if it was empty, with no branch for the processor to mispredict.
        touched[touchedCount] = bin;
        touchedCount += (int) ((current[bin] - 1) >>> 63);
        current[bin] += count;
    }

    void endReplicate() {
        for (int i = 0; i < touchedCount; i++) {
            int bin = touched[i];
            long count = current[bin];
            long low = squaresLow[bin] + count * count;
            squaresHigh[bin] +=
                    Math.multiplyHigh(count, count) + (Long.compareUnsigned(low, squaresLow[bin]) < 0 ? 1 : 0);
            squaresLow[bin] = low;
            sums[bin] += count;
            current[bin] = 0;
        }
        touchedCount = 0;
    }

    /** Returns the bins that were touched. Their counts are left at 0, since every replicate counts for every bin. */
    Map<Integer, Moments> moments() {
        Map<Integer, Moments> moments = new TreeMap<>();
        for (int bin = 0; bin < sums.length; bin++) {
            if (sums[bin] > 0) {
                BigInteger squares = new BigInteger(
                        1,
                        ByteBuffer.allocate(2 * Long.BYTES)
                                .putLong(squaresHigh[bin])
                                .putLong(squaresLow[bin])
                                .array());
                moments.put(bin, new Moments(0, BigDecimal.valueOf(sums[bin]), new BigDecimal(squares)));
            }
        }
        return moments;
    }
}
