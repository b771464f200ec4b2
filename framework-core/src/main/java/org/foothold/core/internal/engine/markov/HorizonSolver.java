package org.foothold.core.internal.engine.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.foothold.core.internal.model.CountBand;
import org.foothold.core.internal.model.Founding;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.model.SourceTimes;

/** The exact method for a horizon: it takes the distribution of the population forwards, a generation at a time. */
public final class HorizonSolver {
    /** Below this, the chances that make up a mean come too near the end of a double's range. */
    private static final double SMALLEST_CHANCE = 1e-250;

    /** With a lognormal environment, the digits of a smaller chance would hinge on sizes far beyond the limits. */
    private static final double SMALLEST_LOGNORMAL_CHANCE = 1e-9;

    private final PopulationProcess process;
    private final Founding founding;
    private final int horizon;
    private final Settings.SampleSize sample;
    private final SourceTimes source;

    public HorizonSolver(Settings settings, PopulationProcess process, Founding founding, SourceTimes source) {
        this.process = process;
        this.founding = founding;
        this.source = source;
        horizon = settings.endpoint().fixedTime();
        sample = settings.sampleSize();
    }

    /**
     * Solves with ever finer rows, until they are accurate enough for the smallest chance that is reported.
     *
     * @throws TooLarge if the population can outgrow the limits
     */
    public ExactMeans solve(Function<Accuracy, TransitionRows> rowsFor) {
        for (Accuracy accuracy = Accuracy.first(process.step()); ; ) {
            Pass pass = new Pass(rowsFor, accuracy);
            if (pass.needed.equals(accuracy)) {
                return pass.means;
            }
            accuracy = pass.needed;
        }
    }

    /** One way from the founders to the horizon. */
    private final class Pass {
        private final Function<Accuracy, TransitionRows> rowsFor;
        private final Accuracy accuracy;
        private final Map<Accuracy, TransitionRows> rows = new HashMap<>();
        private final RowBudget budget = new RowBudget();
        final ExactMeans means;
        /** The accuracy that the reported chances call for, which is this one's if that is enough. */
        Accuracy needed;

        /** Whether anything possible was left out. If not, a chance of 0 is exact. */
        boolean truncated;

        Pass(Function<Accuracy, TransitionRows> rowsFor, Accuracy accuracy) {
            this.rowsFor = rowsFor;
            this.accuracy = accuracy;
            needed = accuracy;
            double cut = accuracy.cut();
            SizeMoments now = new SizeMoments(founding.largestSize(0) + 1);
            for (Founding.Group group : founding.groups()) {
                now.addFounded(group.size(), group.probability(), group.founders(), source);
            }
            List<ExactMeans.AtTime> overTime = new ArrayList<>(List.of(describe(now)));
            for (int time = 1; time <= horizon; time++) {
                rows.computeIfAbsent(accuracy, rowsFor).report("generation " + time + " of " + horizon);
                truncated |= Arrays.stream(now.chance).anyMatch(chance -> chance > 0 && chance < cut);
                double[] before = now.chance;
                now = now.births(size -> row(size, before[size]), cut).with(process.arrivals(time), source);
                truncated |= budget.hasTruncatedRow();
                overTime.add(describe(now));
            }
            double[] chance = now.chance;
            double success = reported(now.sum(process.target(), size -> chance[size]));
            means = new ExactMeans(
                    founding.suitableSites() * Math.min(1, success),
                    success == 0 || founding.suitableSites() == 0
                            ? Optional.empty()
                            : Optional.of(givenSuccess(now, success)),
                    List.of(),
                    overTime);
        }

        /** A lognormal environment has wide rows and reaches many unlikely sizes, which therefore get coarser rows. */
        private TransitionRow row(int size, double chance) {
            Accuracy ofRow = process.step().isContinuous() ? accuracy.forRowWithChance(chance) : accuracy;
            return budget.use(rows.computeIfAbsent(ofRow, rowsFor).from(size));
        }

        /** Notes the accuracy that a chance needs, and returns it, or 0 if it is too small to be reported. */
        private double reported(double chance) {
            boolean lognormal = process.step().isContinuous();
            boolean tooSmall = chance < (lognormal ? SMALLEST_LOGNORMAL_CHANCE : SMALLEST_CHANCE);
            if (truncated) {
                needed = lognormal && tooSmall
                        ? needed.forError(SMALLEST_LOGNORMAL_CHANCE / 10, horizon)
                        : needed.atLeast(accuracy.neededFor(chance, horizon));
            }
            return tooSmall ? 0 : chance;
        }

        private ExactMeans.AtTime describe(SizeMoments now) {
            double alive = reported(now.sum(1, size -> now.chance[size]));
            if (alive == 0 || founding.suitableSites() == 0) {
                return ExactMeans.AtTime.EXTINCT;
            }
            int[] likely = IntStream.range(1, now.sizes())
                    .filter(size -> now.chance[size] > 1e-12 * alive)
                    .toArray();
            double[] chances = Arrays.stream(now.chance, likely[0], likely[likely.length - 1] + 1)
                    .map(chance -> chance / alive)
                    .toArray();
            return new ExactMeans.AtTime(
                    founding.suitableSites() * Math.min(1, alive),
                    new CountBand(likely[0], chances),
                    now.sum(1, size -> size * now.chance[size]) / alive,
                    geneDiversity(now, 1, size -> size, alive),
                    inbreeding(now, 1, alive));
        }
    }

    private ExactMeans.GivenSuccess givenSuccess(SizeMoments last, double success) {
        int target = process.target();
        IntToDoubleFunction time =
                size -> SourceTimes.overPairs(sample.from(size), last.timeApart[size], last.timeTogether[size]);
        return new ExactMeans.GivenSuccess(
                last.sum(target, size -> last.founders[size]) / success,
                last.sum(target, size -> size * last.chance[size]) / success,
                last.sum(target, time) / success,
                last.sum(target, size -> time.applyAsDouble(size) / source.inSample(sample.from(size))) / success,
                geneDiversity(last, target, sample::from, success),
                inbreeding(last, target, success));
    }

    private static double geneDiversity(SizeMoments now, int smallest, IntUnaryOperator sampled, double chance) {
        double joint = now.sum(
                smallest,
                size -> SourceTimes.overPairs(
                        sampled.applyAsInt(size), now.distinctApart[size], now.distinctTogether[size]));
        return Math.max(0, Math.min(1, joint / chance));
    }

    private static double inbreeding(SizeMoments now, int smallest, double chance) {
        return Math.max(0, Math.min(1, 1 - now.sum(smallest, size -> now.distinctTogether[size]) / chance));
    }
}
