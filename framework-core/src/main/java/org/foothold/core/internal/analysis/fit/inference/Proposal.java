package org.foothold.core.internal.analysis.fit.inference;

import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * A distribution that imitates a posterior, from which positions are drawn to be weighted. It mixes one t
 * distribution for the whole, some for its neighbourhoods, which follow a curved ridge, and a little of the prior.
 */
final class Proposal {
    private static final double PRIOR_SHARE = 0.06;
    private static final double WHOLE_SHARE = 0.44;
    private static final int NEIGHBOURHOODS = 20;

    /** The ratio of all positions to those of one neighbourhood. */
    private static final int NEIGHBOURS_ONE_IN = 5;

    private final int size;
    private final StudentT whole;
    private final List<StudentT> parts;

    /** Imitates some positions of equal weight. {@code least} is as for {@link StudentT}. */
    Proposal(List<double[]> positions, double[] least, RandomGenerator random) {
        size = least.length;
        whole = new StudentT(positions, least);
        List<double[]> standardised =
                positions.stream().map(whole::standardised).toList();
        parts = Stream.generate(() -> standardised.get(random.nextInt(positions.size())))
                .limit(NEIGHBOURHOODS)
                .map(centre -> new StudentT(
                        IntStream.range(0, positions.size())
                                .boxed()
                                .sorted(Comparator.comparingDouble(
                                        i -> MathArrays.distance(centre, standardised.get(i))))
                                .map(positions::get)
                                .limit(1 + positions.size() / NEIGHBOURS_ONE_IN)
                                .toList(),
                        least))
                .toList();
    }

    /** Draws a position, which may lie outside the cube. */
    double[] draw(RandomGenerator random) {
        double choice = random.nextDouble();
        if (choice < PRIOR_SHARE) {
            return random.doubles(size).toArray();
        }
        return (choice < PRIOR_SHARE + WHOLE_SHARE ? whole : parts.get(random.nextInt(NEIGHBOURHOODS))).draw(random);
    }

    /** Returns the density at a position within the cube. */
    double density(double[] position) {
        double ofParts = 0;
        for (StudentT part : parts) {
            ofParts += part.density(position) / NEIGHBOURHOODS;
        }
        return PRIOR_SHARE + WHOLE_SHARE * whole.density(position) + (1 - PRIOR_SHARE - WHOLE_SHARE) * ofParts;
    }
}
