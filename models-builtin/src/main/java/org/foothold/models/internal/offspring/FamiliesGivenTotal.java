package org.foothold.models.internal.offspring;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.foothold.api.CountTable;

/**
 * The distributions of the size and the number of families, conditional on the total number of children.
 *
 * <p>With φ the characteristic function of one family's size, that of the total of F families is φ^F. A discrete
 * Fourier transform turns this back into chances (Embrechts and Frei 2009, Panjer recursion versus FFT for compound
 * distributions). It loses the far tails, which do not matter here: the total is near
 * its mean.
 *
 * @param family the size of any one family, given the total
 * @param number the number of families, given the total
 */
record FamiliesGivenTotal(CountTable family, ShiftedCounts number) {
    /** How far the number of families is followed to each side of its mean, in standard deviations. */
    private static final double DEVIATIONS = 10;

    private static final int MOST_FREQUENCIES = 1 << 21;
    private static final double NEGLIGIBLE = 1e-20;

    /** The transform's rounding errors are about 1e-16, so a total with a chance below this cannot be trusted. */
    private static final double IMPOSSIBLE = 1e-10;

    private static final FastFourierTransformer FOURIER = new FastFourierTransformer(DftNormalization.STANDARD);

    /**
     * Returns nothing if the families cannot add up to the total, or if the transform would be too long.
     *
     * @param number the law of the number of families, before the total is known
     */
    static Optional<FamiliesGivenTotal> of(CountTable family, IntegerDistribution number, int total) {
        int largest = Math.min(total, family.largest());
        while (largest > 0 && family.probability(largest) < NEGLIGIBLE) {
            largest--;
        }
        // Totals that differ by the transform's length are confused (aliasing), so it must be longer than their range.
        double variance = number.getNumericalMean() * family.variance()
                + number.getNumericalVariance() * family.mean() * family.mean();
        double range = Math.min(8.0 * total, 64 * Math.sqrt(variance) + 8.0 * largest + 8);
        if (range > MOST_FREQUENCIES) {
            return Optional.empty();
        }
        double[] chances = new double[2 * Integer.highestOneBit((int) range - 1)];
        for (int k = 0; k <= largest; k++) {
            chances[k] = family.probability(k);
        }

        double reach = DEVIATIONS * Math.sqrt(number.getNumericalVariance());
        int fewest = (int) Math.max(1, number.getNumericalMean() - reach - DEVIATIONS);
        int most = (int) Math.min(number.getSupportUpperBound(), number.getNumericalMean() + reach + DEVIATIONS);
        double[] prior = IntStream.rangeClosed(fewest, most)
                .mapToDouble(number::probability)
                .toArray();
        return invert(chances, fewest, prior, total);
    }

    private static Optional<FamiliesGivenTotal> invert(double[] chances, int fewest, double[] prior, int total) {
        int length = chances.length;
        Complex[] phi = FOURIER.transform(chances, TransformType.FORWARD);
        // The transform of the total of all families but one, summed over the choices of that one: Σ P(F) F φ^(F - 1).
        Complex[] others = new Complex[length];
        Arrays.fill(others, Complex.ZERO);
        double[] withTotal = new double[prior.length];
        for (int j = 0; j < length; j++) {
            double modulus = Math.pow(phi[j].abs(), fewest - 1);
            if (modulus < NEGLIGIBLE) {
                continue;
            }
            Complex power = ComplexUtils.polar2Complex(modulus, (fewest - 1) * phi[j].getArgument());
            Complex atTotal =
                    ComplexUtils.polar2Complex(1.0 / length, 2 * Math.PI * ((long) j * total % length) / length);
            for (int i = 0; i < prior.length; i++) {
                others[j] = others[j].add(power.multiply(prior[i] * (fewest + i)));
                power = power.multiply(phi[j]);
                withTotal[i] += prior[i] * power.multiply(atTotal).getReal();
            }
        }
        if (Arrays.stream(withTotal).sum() < IMPOSSIBLE) {
            return Optional.empty();
        }
        Complex[] totalOfOthers = FOURIER.transform(others, TransformType.INVERSE);
        double[] sizes = new double[length];
        Arrays.setAll(sizes, k -> chances[k] * Math.max(0, totalOfOthers[Math.floorMod(total - k, length)].getReal()));
        double[] numbers =
                Arrays.stream(withTotal).map(weight -> Math.max(0, weight)).toArray();
        return Optional.of(new FamiliesGivenTotal(
                CountTable.ofWeights(sizes), new ShiftedCounts(fewest, CountTable.ofWeights(numbers))));
    }
}
