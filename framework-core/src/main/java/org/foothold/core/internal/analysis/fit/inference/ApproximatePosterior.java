package org.foothold.core.internal.analysis.fit.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Approximate Bayesian computation: of positions that were drawn from the prior, it keeps those whose simulated data are
 * most like the observed ones.
 *
 * <p>Likeness is measured on one score for each key: its regression on the data's summaries (Fearnhead and Prangle
 * 2012). So summaries count by what they tell. What difference remains is then taken out of the positions by a second
 * regression (Beaumont, Zhang and Balding 2002).
 *
 * @param kept the indices of the simulations that were kept, in their order
 * @param draws their positions after the adjustment
 */
public record ApproximatePosterior(List<Integer> kept, List<double[]> draws) {
    /** Each regression is fitted again to the nearest of its simulations, this share, among which it is closer to linear. */
    private static final double NEAR = 0.3;

    /** With fewer simulations than this for each summary, a regression would fit their noise. */
    private static final int CASES_PER_SUMMARY = 30;

    /** Some simulations by their indices, with their scores and that of the observed data. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Scored(List<Integer> indices, List<double[]> scores, double[] observed) {
        /**
         * Scores each simulation by a regression that leaves it out, as it does the observed data. Otherwise, with many
         * summaries, the scores would know their own positions, and the posterior would be too narrow.
         */
        static Scored of(List<Integer> indices, List<double[]> positions, List<double[]> summaries, double[] observed) {
            LinearRegression regression = new LinearRegression(pick(summaries, indices), pick(positions, indices));
            List<double[]> scores = IntStream.range(0, indices.size())
                    .mapToObj(regression::predictLeftOut)
                    .toList();
            return new Scored(indices, scores, regression.predict(observed));
        }

        Scored nearest(int count) {
            List<Integer> nearest = IntStream.range(0, indices.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> MathArrays.distance(scores.get(i), observed)))
                    .limit(count)
                    .sorted()
                    .toList();
            return new Scored(pick(indices, nearest), pick(scores, nearest), observed);
        }
    }

    /**
     * Keeps the {@code count} simulations that are nearest to the observed summaries.
     *
     * @param adjust false if the observed summaries lie outside the simulated ones, where a regression would extrapolate
     */
    public static ApproximatePosterior of(
            List<double[]> positions, List<double[]> summaries, double[] observed, int count, boolean adjust) {
        List<Integer> all = IntStream.range(0, positions.size()).boxed().toList();
        int fewest = Math.max(count, CASES_PER_SUMMARY * observed.length);
        Scored near = Scored.of(all, positions, summaries, observed);
        while (near.indices().size() > fewest) {
            int nearer = Math.max(fewest, (int) (NEAR * near.indices().size()));
            near = Scored.of(near.nearest(nearer).indices(), positions, summaries, observed);
        }
        Scored kept = near.nearest(count);
        List<double[]> draws = pick(positions, kept.indices());
        return new ApproximatePosterior(kept.indices(), adjust ? adjusted(draws, kept) : draws);
    }

    /** Moves each position to where it would be expected if its score were that of the observed data. */
    private static List<double[]> adjusted(List<double[]> positions, Scored scored) {
        LinearRegression regression = new LinearRegression(scored.scores(), positions);
        double[] expected = regression.predict(scored.observed());
        return IntStream.range(0, positions.size())
                .mapToObj(i -> MathArrays.ebeSubtract(
                        positions.get(i), regression.predict(scored.scores().get(i))))
                .map(residuals -> Arrays.stream(MathArrays.ebeAdd(expected, residuals))
                        .map(ApproximatePosterior::reflected)
                        .toArray())
                .toList();
    }

    private static <T> List<T> pick(List<T> rows, List<Integer> indices) {
        return indices.stream().map(rows::get).toList();
    }

    /** Mirrors a position that the adjustment has moved out of its range back into it. */
    private static double reflected(double position) {
        return Math.abs(position - 2 * Math.rint(position / 2));
    }
}
