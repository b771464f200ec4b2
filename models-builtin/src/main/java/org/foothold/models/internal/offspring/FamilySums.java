package org.foothold.models.internal.offspring;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.foothold.api.CountTable;
import org.jspecify.annotations.Nullable;

/**
 * The law of the total of a fixed number of families, and of their sizes given that total. The tables grow on demand,
 * and hold logarithms, because far tails matter once they are tilted.
 */
final class FamilySums {
    /** A term that lies this far below the largest of a sum, as a logarithm, is lost to rounding anyway. */
    static final double NEGLIGIBLE = 40;

    /** Rows are made in blocks of so many totals. Within one, the chances are close enough for plain doubles. */
    static final int BLOCK = 16;

    private final double[] logChances;

    /** For each size, the largest of logChances from there on: no later term of a sum can be greater. */
    private final double[] logCeilings;

    private volatile Row[] known = {};

    /** The law of the total of one number of families. */
    static final class Row {
        /** The logarithm of the chance of each total. */
        final double[] logChance;

        /** The chance that two of the children are full siblings, for each total. */
        final double[] siblingChance;

        /** The largest of logChance in each block. */
        final double[] logPeak;

        /** The chance of each total over the largest in its block, so that sums over rows need few exponentials. */
        final double[] relativeChance;

        /** Makes a row that starts as a copy of a shorter one. */
        private Row(@Nullable Row start, int length) {
            logChance = start == null ? new double[length] : Arrays.copyOf(start.logChance, length);
            siblingChance = start == null ? new double[length] : Arrays.copyOf(start.siblingChance, length);
            logPeak = start == null ? new double[length / BLOCK] : Arrays.copyOf(start.logPeak, length / BLOCK);
            relativeChance = start == null ? new double[length] : Arrays.copyOf(start.relativeChance, length);
        }

        private void fillBlocksFrom(int firstTotal) {
            for (int block = firstTotal / BLOCK; block < logPeak.length; block++) {
                double peak = Arrays.stream(logChance, block * BLOCK, (block + 1) * BLOCK)
                        .max()
                        .orElseThrow();
                logPeak[block] = peak;
                for (int total = block * BLOCK; total < (block + 1) * BLOCK; total++) {
                    relativeChance[total] = Double.isFinite(peak) ? Math.exp(logChance[total] - peak) : 0;
                }
            }
        }
    }

    FamilySums(CountTable family) {
        logChances = new double[family.largest() + 1];
        Arrays.setAll(logChances, k -> Math.log(family.probability(k)));
        logCeilings = logChances.clone();
        for (int k = logCeilings.length - 2; k >= 0; k--) {
            logCeilings[k] = Math.max(logCeilings[k], logCeilings[k + 1]);
        }
    }

    /** Returns rows for 0 to at least so many families, of which those reach at least this total. */
    Row[] rows(int families, int total) {
        Row[] rows = known;
        return families < rows.length && total < rows[families].logChance.length
                ? rows
                : extend(families, (total / BLOCK + 4) * BLOCK);
    }

    /** Keeps the invariant that no row is longer than the one before it. */
    private synchronized Row[] extend(int families, int length) {
        Row[] old = known;
        Row[] rows = Arrays.copyOf(old, Math.max(old.length, families + 1));
        for (int j = 0; j <= families; j++) {
            Row before = j < old.length ? old[j] : null;
            int done = before == null ? 0 : before.logChance.length;
            if (done < length) {
                rows[j] = new Row(before, length);
                for (int total = done; total < length; total++) {
                    fill(rows, j, total);
                }
                rows[j].fillBlocksFrom(done);
            }
        }
        known = rows;
        return rows;
    }

    private void fill(Row[] rows, int families, int total) {
        if (families == 0) {
            rows[0].logChance[total] = total == 0 ? 0 : Double.NEGATIVE_INFINITY;
            return;
        }
        double[] others = rows[families - 1].logChance;
        int end = 0;
        double peak = Double.NEGATIVE_INFINITY;
        for (; end <= total && end < logChances.length && logCeilings[end] > peak - NEGLIGIBLE; end++) {
            double term = logChances[end] + others[total - end];
            if (term > peak) {
                peak = term;
            }
        }
        double sum = 0;
        double siblingPairs = 0;
        for (int k = 0; k < end; k++) {
            double term = logChances[k] + others[total - k] - peak;
            if (term > -NEGLIGIBLE) {
                double weight = Math.exp(term);
                sum += weight;
                siblingPairs += weight * k * (k - 1);
            }
        }
        rows[families].logChance[total] = peak + Math.log(sum);
        rows[families].siblingChance[total] =
                siblingPairs == 0 ? 0 : families * siblingPairs / sum / total / (total - 1);
    }

    /** Returns the chance of each size of the first of so many families, given their total. */
    double[] firstFamilyChances(int families, int total) {
        Row[] rows = rows(families, total);
        double[] chances = new double[Math.min(total + 1, logChances.length)];
        Arrays.setAll(chances, size -> firstFamilyChance(rows, families, total, size));
        return chances;
    }

    /** Draws from {@link #firstFamilyChances}, working out no more of them than it needs. */
    int drawFirstFamily(int families, int total, RandomGenerator random) {
        Row[] rows = rows(families, total);
        double rest = random.nextDouble();
        int size = 0;
        for (int k = 0; rest >= 0 && k <= total && k < logChances.length; k++) {
            double chance = firstFamilyChance(rows, families, total, k);
            rest -= chance;
            size = chance > 0 ? k : size;
        }
        return size;
    }

    private double firstFamilyChance(Row[] rows, int families, int total, int size) {
        return Math.exp(
                logChances[size] + rows[families - 1].logChance[total - size] - rows[families].logChance[total]);
    }
}
