package org.foothold.core.internal.inspect;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.foothold.api.CountTable;
import org.foothold.api.ExactReproduction;
import org.foothold.api.OffspringModel;
import org.foothold.api.Reproduction;
import org.foothold.api.Source;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.Scale;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.RandomStream;

/**
 * An offspring model in a population that is expected to replace itself.
 *
 * @param driftStrength the paper's c
 * @param selfing the share of children that comes from selfing in a large population
 * @param varianceToMean the paper's ν, of the size of the next generation; sampled if the model has no exact law
 */
public record OffspringProfile(double driftStrength, double selfing, Estimate varianceToMean) {

    private static final int SIZE = 200;
    private static final int LARGEST_BIRTHS = 100 * SIZE;
    private static final int DRAWS = 20_000;

    public static OffspringProfile of(ModelSpec<OffspringModel> offspring) {
        Reproduction reproduction = offspring.model().reproduction(SIZE, SIZE);

        return new OffspringProfile(
                Scale.driftStrength(offspring),
                new Source(offspring.model(), Limits.SOURCE_SIZE).selfing(),
                reproduction instanceof ExactReproduction law ? computed(law) : sampled(reproduction));
    }

    /** Returns Ne / N. Selfing at the rate σ lowers it by the factor 1 - σ/2 (Pollak 1987; Nordborg and Donnelly 1997). */
    public double effectiveShare() {
        return (1 - selfing / 2) / driftStrength;
    }

    /**
     * Tells whether the paper's Appendix 2 rules out that a rescaled Poisson model matches both dynamics and drift. A
     * match needs ν = N / Ne. That is necessary, but not sufficient.
     */
    public boolean rulesOutRescaling() {
        return Math.abs(varianceToMean.value() - 1 / effectiveShare()) > 1e-6 + 4 * varianceToMean.standardError();
    }

    private static Estimate computed(ExactReproduction law) {
        double[] chances = new double[LARGEST_BIRTHS];
        double sum = 0;
        for (int births = 0; births < chances.length && sum < 1 - 1e-11; births++) {
            chances[births] = law.probability(births);
            sum += chances[births];
        }
        CountTable table = CountTable.ofWeights(chances);
        return Estimate.exactly(table.variance() / table.mean());
    }

    private static Estimate sampled(Reproduction reproduction) {
        RandomGenerator random = new RandomStream(0);
        DescriptiveStatistics sizes = new DescriptiveStatistics(IntStream.range(0, DRAWS)
                .mapToDouble(i -> reproduction.draw(random).size())
                .toArray());
        double ratio = sizes.getVariance() / sizes.getMean();
        return new Estimate(ratio, ratio * Math.sqrt((2 + sizes.getKurtosis()) / DRAWS));
    }
}
