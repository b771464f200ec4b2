package org.foothold.core.internal.analysis.fit;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.foothold.core.internal.analysis.fit.GenotypeData.FoundedSample;
import org.foothold.core.internal.analysis.fit.inference.PredictiveCheck;
import org.foothold.core.internal.analysis.fit.inference.Remoteness;
import org.foothold.core.internal.output.ModelFit;

/** Asks whether a model can produce the observed genotypes: those of each population, and those of all at once. */
final class GenotypeCheck {
    /** The number of simulations that are recorded for the report. */
    private static final int SHOWN = 300;

    /** Populations are said to disagree if their predictive check has at most this p-value. */
    private static final double DISAGREEING = 0.01;

    private final List<FoundedSample> samples;
    private final List<double[][]> simulated;
    private final List<Remoteness> remoteness;

    /** Takes, for each simulation from the prior, the summaries of each population. */
    GenotypeCheck(List<FoundedSample> samples, List<double[][]> simulated) {
        this.samples = samples;
        this.simulated = simulated;
        remoteness = IntStream.range(0, samples.size())
                .mapToObj(i ->
                        Remoteness.of(ofPopulation(simulated, i), samples.get(i).summaries()))
                .toList();
    }

    /** Returns the names of the populations that no simulation comes near. */
    List<String> outside() {
        return IntStream.range(0, samples.size())
                .filter(i -> remoteness.get(i).beyondAll())
                .mapToObj(i -> samples.get(i).name())
                .toList();
    }

    /** Returns a warning if the model fails, given the simulations that were kept for the posterior. */
    Optional<String> warning(List<double[][]> kept) {
        if (!outside().isEmpty()) {
            return Optional.of(
                    "The model cannot produce the summaries of the population " + String.join(", ", outside())
                            + ": no simulation comes near them, so the estimates are only the least bad. Widen the ranges, or"
                            + " question the source, the time since the founding and later arrivals.");
        }
        double[] observed =
                Doubles.concat(samples.stream().map(FoundedSample::summaries).toArray(double[][]::new));
        PredictiveCheck check =
                PredictiveCheck.of(kept.stream().map(Doubles::concat).toList(), observed);
        if (samples.size() == 1 || check.share() > DISAGREEING) {
            return Optional.empty();
        }
        return Optional.of(
                "The populations disagree: no values of the estimated keys explain them all, least of all the population "
                        + samples.get(check.worst() / samples.get(0).summaries().length)
                                .name()
                        + ". So the estimates are a compromise, and their intervals are too narrow. Fit the populations one by one,"
                        + " or set what is known of each in its entry of 'founded'.");
    }

    /** Returns what the report shows of each population. */
    List<ModelFit.SummaryCheck> forReport(List<double[][]> kept) {
        return IntStream.range(0, samples.size())
                .mapToObj(i -> new ModelFit.SummaryCheck(
                        samples.get(i).name(),
                        Doubles.asList(samples.get(i).summaries()),
                        remoteness.get(i).share(),
                        shown(simulated, i),
                        shown(kept, i)))
                .toList();
    }

    private static List<double[]> ofPopulation(List<double[][]> simulated, int population) {
        return simulated.stream().map(summaries -> summaries[population]).toList();
    }

    private static List<List<Double>> shown(List<double[][]> simulated, int population) {
        return ofPopulation(simulated, population).stream()
                .limit(SHOWN)
                .map(Doubles::asList)
                .toList();
    }
}
