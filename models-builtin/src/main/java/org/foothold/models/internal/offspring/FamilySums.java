package org.foothold.models.internal.offspring;

import static org.foothold.models.internal.offspring.ScaledBlock.LENGTH;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.foothold.api.CountTable;

/**
 * The law of the total of a fixed number of families (a convolution power), and of their sizes given that total. Far
 * tails are kept, since they matter once they are tilted. The table grows on demand, and threads may share it. An entry
 * depends only on those before it, and so not on the order of growth.
 */
final class FamilySums {
    /** The step by which the table grows, in families. It is large so that the table is seldom copied. */
    private static final int GROWTH = 16;

    private final CountTable family;
    private final FamilyConvolution convolution;

    /** By block of totals, and then by number of families. No column is longer than the one before it. */
    private volatile ScaledBlock[][] known = {};

    FamilySums(CountTable family) {
        this.family = family;
        convolution = new FamilyConvolution(family);
    }

    /** Returns the logarithm of the chance that one family has this size. */
    double logChanceOfSize(int size) {
        return convolution.logChance(size);
    }

    /** Returns the logarithm of the chance that {@code families} families have the sum {@code total}. */
    double logChance(int families, int total) {
        return column(families, total)[families].logChance(total % LENGTH);
    }

    /** Returns the chance that two children are full siblings, given that {@code families} families have the sum {@code total}. */
    double siblingChance(int families, int total) {
        return column(families, total)[families].siblingChance[total % LENGTH];
    }

    /** Returns the blocks that hold the sum {@code total}, for 0 to at least {@code families} families. Do not change the array. */
    ScaledBlock[] column(int families, int total) {
        return table(families, total)[total / LENGTH];
    }

    private ScaledBlock[][] table(int families, int total) {
        ScaledBlock[][] table = known;
        int index = total / LENGTH;
        return index < table.length && families < table[index].length
                ? table
                : extend(index, (families / GROWTH + 1) * GROWTH);
    }

    private synchronized ScaledBlock[][] extend(int lastIndex, int length) {
        ScaledBlock[][] old = known;
        ScaledBlock[][] table = Arrays.copyOf(old, Math.max(old.length, lastIndex + 1));
        for (int index = 0; index <= lastIndex; index++) {
            ScaledBlock[] done = index < old.length ? old[index] : new ScaledBlock[] {ofNoFamilies(index)};
            if (done.length < length) {
                table[index] = Arrays.copyOf(done, length);
                for (int families = done.length; families < length; families++) {
                    table[index][families] = convolution.block(table, index, families);
                }
            }
        }
        known = table;
        return table;
    }

    private static ScaledBlock ofNoFamilies(int index) {
        double[] chances = new double[LENGTH];
        chances[0] = index == 0 ? 1 : 0;
        return ScaledBlock.of(0, chances, new double[LENGTH]);
    }

    /** Returns the chance of each size of the first of {@code families} families, given their total. */
    double[] firstFamilyChances(int families, int total) {
        ScaledBlock[][] table = table(families, total);
        double[] chances = new double[Math.min(total, family.largest()) + 1];
        Arrays.setAll(chances, size -> firstFamilyChance(table, families, total, size));
        return chances;
    }

    /** Draws from {@link #firstFamilyChances}, working out no more of them than it needs. */
    int drawFirstFamily(int families, int total, RandomGenerator random) {
        ScaledBlock[][] table = table(families, total);
        double rest = random.nextDouble();
        int size = 0;
        for (int k = 0; rest >= 0 && k <= total && k <= family.largest(); k++) {
            double chance = firstFamilyChance(table, families, total, k);
            rest -= chance;
            size = chance > 0 ? k : size;
        }
        return size;
    }

    /** Returns f(size) P(families - 1, total - size) / P(families, total). */
    private double firstFamilyChance(ScaledBlock[][] table, int families, int total, int size) {
        ScaledBlock all = table[total / LENGTH][families];
        ScaledBlock others = table[(total - size) / LENGTH][families - 1];
        double numerator = family.probability(size) * others.scaled[(total - size) % LENGTH];
        double denominator = all.scaled[total % LENGTH];
        if (numerator >= ScaledBlock.SMALLEST_EXACT && denominator >= ScaledBlock.SMALLEST_EXACT) {
            return numerator / denominator * ScaledBlock.powerOfTwo(others.exponent - all.exponent);
        }
        return Math.exp(
                logChanceOfSize(size) + others.logChance((total - size) % LENGTH) - all.logChance(total % LENGTH));
    }
}
