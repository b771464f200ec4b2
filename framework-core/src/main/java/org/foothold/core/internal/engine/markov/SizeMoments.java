package org.foothold.core.internal.engine.markov;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.foothold.core.internal.model.CountBand;
import org.foothold.core.internal.model.SourceTimes;

/**
 * One generation of all populations at once: for each size, its chance, and some means multiplied by that chance.
 *
 * <p>All these products are linear in those of the generation before, so they go forwards by the same transition rows.
 * docs/method.md has the recursions.
 */
final class SizeMoments {
    final double[] chance;

    /** The number of founders. */
    final double[] founders;

    /** The chance that two gene copies descend from different founder copies, in two individuals and in one. */
    final double[] distinctApart;

    final double[] distinctTogether;

    /** The coalescence time of two gene copies, in two individuals and in one. */
    final double[] timeApart;

    final double[] timeTogether;

    /** The generations since a gene copy's lineage left the source, which a pair with a new arrival's copy needs. */
    final double[] age;

    /** Makes room for the sizes below the given one. */
    SizeMoments(int sizes) {
        chance = new double[sizes];
        founders = new double[sizes];
        distinctApart = new double[sizes];
        distinctTogether = new double[sizes];
        timeApart = new double[sizes];
        timeTogether = new double[sizes];
        age = new double[sizes];
    }

    int sizes() {
        return chance.length;
    }

    /** Adds a population that consists of arrivals from the source. */
    void addFounded(int size, double weight, double founderCount, SourceTimes source) {
        chance[size] += weight;
        founders[size] += weight * founderCount;
        distinctApart[size] += weight;
        distinctTogether[size] += weight * (1 - source.inbreeding());
        timeApart[size] += weight * source.apart();
        timeTogether[size] += weight * source.together();
    }

    /** Returns the same for the births of the next generation. Sizes with a chance below the cut have none. */
    SizeMoments births(IntFunction<TransitionRow> rows, double cut) {
        int[] sizes =
                IntStream.range(0, sizes()).filter(size -> chance[size] >= cut).toArray();
        SizeMoments next = new SizeMoments(1
                + Arrays.stream(sizes)
                        .map(size -> rows.apply(size).last())
                        .max()
                        .orElse(0));
        for (int size : sizes) {
            TransitionRow row = rows.apply(size);
            row.addTo(next.chance, chance[size]);
            row.addTo(next.founders, founders[size]);
            row.addTo(next.age, age[size] + chance[size]);
            // Copies from one parent are its two copies with chance 1/2, in place of copies from two individuals.
            double distinctChange = distinctTogether[size] / 2 - distinctApart[size];
            row.addWithSameParent(next.distinctApart, distinctApart[size], distinctChange);
            row.addWithSelfing(next.distinctTogether, distinctApart[size], distinctChange);
            double timeChange = timeTogether[size] / 2 - timeApart[size];
            row.addWithSameParent(next.timeApart, chance[size] + timeApart[size], timeChange);
            row.addWithSelfing(next.timeTogether, chance[size] + timeApart[size], timeChange);
        }
        return next;
    }

    /** Returns the same once arrivals from the source have joined these births. */
    SizeMoments with(CountBand arrivals, SourceTimes source) {
        if (arrivals.last() == 0) {
            return this;
        }
        SizeMoments joined = new SizeMoments(sizes() + arrivals.last());
        for (int born = 0; born < sizes(); born++) {
            for (int arrived = arrivals.first(); chance[born] > 0 && arrived <= arrivals.last(); arrived++) {
                addJoined(joined, born, arrived, arrivals.probability(arrived), source);
            }
        }
        return joined;
    }

    private void addJoined(SizeMoments joined, int born, int arrived, double weight, SourceTimes source) {
        int size = born + arrived;
        double p = chance[born];
        // The shares of individuals who were born here, and of pairs of individuals of whom both were, or just one.
        double one = size == 0 ? 0 : (double) born / size;
        double both = size < 2 ? 0 : one * (born - 1) / (size - 1);
        double mixed = size < 2 ? 0 : 2 * one * arrived / (size - 1);
        joined.chance[size] += weight * p;
        joined.founders[size] += weight * founders[born];
        joined.age[size] += weight * one * age[born];
        joined.distinctApart[size] += weight * (both * distinctApart[born] + (1 - both) * p);
        joined.distinctTogether[size] +=
                weight * (one * distinctTogether[born] + (1 - one) * p * (1 - source.inbreeding()));
        joined.timeApart[size] +=
                weight * (both * timeApart[born] + mixed * age[born] + (1 - both) * p * source.apart());
        joined.timeTogether[size] += weight * (one * timeTogether[born] + (1 - one) * p * source.together());
    }

    /** Returns the sum of a term over the sizes from the given one on. */
    double sum(int smallest, IntToDoubleFunction term) {
        return IntStream.range(smallest, sizes()).mapToDouble(term).sum();
    }
}
