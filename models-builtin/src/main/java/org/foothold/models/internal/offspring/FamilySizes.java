package org.foothold.models.internal.offspring;

import java.util.random.RandomGenerator;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;
import org.foothold.models.internal.counts.PanjerClass;
import org.foothold.models.internal.support.Memo;

/** A distribution of family sizes, with the tables that mating systems derive from it. */
final class FamilySizes {
    private static final Memo<CountDistribution, FamilySizes> AS_GIVEN = new Memo<>(FamilySizes::new);
    private static final Memo<Retuned, FamilySizes> RETUNED =
            new Memo<>(key -> new FamilySizes(tableWithMean(withMean(key.family(), key.mean(), ""), key.mean())));

    private record Retuned(CountDistribution family, double mean) {}

    private final CountTable table;
    private final PanjerRecursion.Weights childWeights;
    private final PanjerRecursion.Weights pairWeights;
    private final FamilySplitter splitter;

    private FamilySizes(CountDistribution family) {
        table = tableOf(family);
        if (table.mean() == 0) {
            throw new IllegalArgumentException("every family is empty; give a family distribution with a mean above 0");
        }
        childWeights = new PanjerRecursion.Weights(table, k -> k);
        pairWeights = new PanjerRecursion.Weights(table, k -> k * (k - 1.0));
        splitter = new FamilySplitter(new FamilySums(table));
    }

    static FamilySizes of(CountDistribution family) {
        return AS_GIVEN.get(family);
    }

    /** Returns the family sizes that keep a population constant, where that takes the given mean. */
    static FamilySizes atEquilibrium(CountDistribution family, double mean) {
        return RETUNED.get(new Retuned(family, mean), family);
    }

    /** Tabulates a family with the mean that the population's growth calls for. */
    static CountTable tabulate(CountDistribution family, double mean) {
        return tableWithMean(withMean(family, mean), mean);
    }

    /** Returns a family with the mean that the population's growth calls for, or refuses with advice. */
    static CountDistribution withMean(CountDistribution family, double mean) {
        return withMean(family, mean, ", or change the growth rate");
    }

    private static CountDistribution withMean(CountDistribution family, double mean, String otherRemedy) {
        try {
            return family.withMean(mean);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the families would need another mean size, but " + e.getMessage() + ". "
                            + FamilyAdvice.onUnreachableMean(CountTable.of(family), mean, otherRemedy),
                    e);
        }
    }

    /** Tabulates what withMean returned, and checks that it has the mean that was asked for. */
    static CountTable tableWithMean(CountDistribution retuned, double mean) {
        CountTable table = tableOf(retuned);
        if (Math.abs(table.mean() - mean) > 1e-6 * mean + 1e-290) {
            throw new IllegalArgumentException("the family's withMean(" + mean + ") has the mean " + table.mean());
        }
        return table;
    }

    private static CountTable tableOf(CountDistribution family) {
        return family instanceof PanjerClass builtIn ? builtIn.table() : CountTable.of(family);
    }

    /** Returns the size of the last family that is likelier than one a child smaller: no gap in a total is longer. */
    static int longestGap(CountTable table) {
        int size = table.largest();
        while (size > 0 && table.probability(size) <= table.probability(size - 1)) {
            size--;
        }
        return size;
    }

    /** Draws the sizes of {@code families} families. */
    static int[] draw(CountTable table, int families, RandomGenerator random) {
        int[] sizes = new int[families];
        for (int i = 0; i < families; i++) {
            sizes[i] = table.draw(random);
        }
        return sizes;
    }

    CountTable table() {
        return table;
    }

    /** Returns k f(k) for each size k. */
    PanjerRecursion.Weights childWeights() {
        return childWeights;
    }

    /** Returns k (k - 1) f(k) for each size k. */
    PanjerRecursion.Weights pairWeights() {
        return pairWeights;
    }

    FamilySplitter splitter() {
        return splitter;
    }

    /** Returns a child's mean number of full siblings in a large population, the paper's E[X*] - 1. */
    double meanSiblings() {
        return table.variance() / table.mean() + table.mean() - 1;
    }
}
