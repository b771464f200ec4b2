package org.foothold.core.internal.analysis.fit;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.foothold.core.InputException;
import org.foothold.core.internal.analysis.fit.GenotypeData.FoundedSample;
import org.foothold.core.internal.analysis.fit.inference.ApproximatePosterior;
import org.foothold.core.internal.config.RivalModel;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.engine.Engines;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.support.CellStreams;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.Numbers;
import org.foothold.core.internal.support.Workers;

/** Fits one model to genotypes, by approximate Bayesian computation. */
final class GenotypeFit {
    private static final int KEPT_ONE_IN = 20;
    private static final int FEWEST_KEPT = 200;
    private static final int MOST_KEPT = 1000;

    private static final int SIMULATIONS_PER_TASK = 20;

    /** With fewer data sets than this, too large a share would be kept, and there is no result. */
    private static final int FEWEST_USABLE = 5 * FEWEST_KEPT;

    /** A larger share of simulations without a data set is worth a warning. */
    private static final double NOTICEABLE = 0.01;

    private final RivalModel model;
    private final GenotypeData data;
    private final GenotypeSimulator simulator;
    private final Stages stages;

    /**
     * One simulation.
     *
     * @param summaries those of each population
     * @param refusal why there are none, or else empty
     * @param fault whether a model went wrong, as against values that are not allowed or leave no population
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Simulated(double[] position, double[][] summaries, String refusal, boolean fault) {}

    GenotypeFit(RivalModel model, GenotypeData data, Engines engines, Stages stages) {
        this.model = model;
        this.data = data;
        this.stages = stages;
        simulator = new GenotypeSimulator(data, engines);
    }

    /**
     * Simulates a data set for each position of the prior, and keeps those that are most like the observed one.
     *
     * @param earlier the warnings of a fit to counts, if the prior is its posterior
     * @param unitsDone of the model's work, before this
     */
    ModelFit fit(List<double[]> prior, List<String> earlier, CellStreams streams, Workers workers, int unitsDone) {
        stages.begin("simulating", unitsDone);
        List<Simulated> all = new ArrayList<>();
        List<List<Integer>> tasks =
                Lists.partition(IntStream.range(0, prior.size()).boxed().toList(), SIMULATIONS_PER_TASK);
        workers.forEach(
                tasks.size(),
                task -> tasks.get(task).stream()
                        .map(i -> simulate(prior.get(i), streams.forPopulation(i)))
                        .toList(),
                done -> {
                    all.addAll(done);
                    stages.reach(unitsDone + (Stages.PER_MODEL - 1 - unitsDone) * all.size() / prior.size());
                });
        List<Simulated> usable =
                all.stream().filter(each -> each.refusal().isEmpty()).toList();
        List<String> warnings = new ArrayList<>(earlier);
        warnings.addAll(data.warnings());
        Optional<Simulated> example = all.stream()
                .filter(Simulated::fault)
                .findFirst()
                .or(() -> all.stream()
                        .filter(each -> !each.refusal().isEmpty() && usable.size() < (1 - NOTICEABLE) * all.size())
                        .findFirst());
        if (example.isPresent()) {
            String lost = Numbers.grouped(all.size() - usable.size()) + " of " + Numbers.grouped(all.size())
                    + " simulations gave no data set, one of them because "
                    + Names.sentence(example.get().refusal());
            if (usable.size() < FEWEST_USABLE) {
                return ModelFit.none(
                        model.name(),
                        lost + " A fit needs " + Numbers.grouped(FEWEST_USABLE)
                                + " data sets. Change the ranges or the other keys"
                                + (usable.isEmpty() ? "." : ", or raise 'simulations'."));
            }
            warnings.add(lost + " Such values are left out of the prior.");
        }
        return compare(usable, warnings);
    }

    private Simulated simulate(double[] position, RandomGenerator random) {
        stages.step();
        try {
            return new Simulated(position, simulator.simulate(model.setAt(position), random), "", false);
        } catch (RuntimeException | Error e) {
            boolean fault = !(e instanceof InputException || e instanceof NoResult);
            return new Simulated(position, new double[0][], Refusals.reason(model.cell(), e), fault);
        }
    }

    private ModelFit compare(List<Simulated> simulated, List<String> warnings) {
        List<double[]> prior = simulated.stream().map(Simulated::position).toList();
        List<double[][]> summaries =
                simulated.stream().map(Simulated::summaries).toList();
        GenotypeCheck check = new GenotypeCheck(data.founded(), summaries);
        GenotypePredictors predictors = new GenotypePredictors(simulator.groups());
        // Drift goes with the inverse of sizes, so a regression is far closer to linear in their logarithms.
        List<EstimatedKey> onLogScale =
                model.keys().stream().map(EstimatedKey::onLogScale).toList();
        double[][] observed =
                data.founded().stream().map(FoundedSample::summaries).toArray(double[][]::new);
        ApproximatePosterior posterior = ApproximatePosterior.of(
                prior.stream()
                        .map(each -> rescaled(each, model.keys(), onLogScale))
                        .toList(),
                summaries.stream().map(predictors::of).toList(),
                predictors.of(observed),
                Math.max(FEWEST_KEPT, Math.min(MOST_KEPT, simulated.size() / KEPT_ONE_IN)),
                check.outside().isEmpty());
        // The adjustment may move a position to values that a model refuses. A run could not use that draw.
        List<double[]> draws = Streams.zip(
                        posterior.draws().stream().map(position -> rescaled(position, onLogScale, model.keys())),
                        posterior.kept().stream(),
                        (moved, index) -> isAllowed(moved) ? moved : prior.get(index))
                .toList();
        List<double[][]> kept = posterior.kept().stream().map(summaries::get).toList();
        check.warning(kept).ifPresent(warnings::add);
        List<ModelFit.Parameter> estimates = IntStream.range(0, model.keys().size())
                .mapToObj(i -> PosteriorEstimate.of(model.keys(), i, prior, draws))
                .toList();
        List<List<Double>> values = Estimates.values(model.keys(), draws);
        return new ModelFit(
                model.name(), Findings.OK, estimates, null, values, warnings, List.of(), check.forReport(kept));
    }

    private static double[] rescaled(double[] position, List<EstimatedKey> from, List<EstimatedKey> to) {
        return IntStream.range(0, position.length)
                .mapToDouble(i -> from.get(i).positionOn(to.get(i), position[i]))
                .toArray();
    }

    private boolean isAllowed(double[] position) {
        try {
            Cell unused = model.cell().with(model.setAt(position));
            return true;
        } catch (InputException refused) {
            return false;
        }
    }
}
