package org.foothold.core.internal.engine.markov;

import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import org.foothold.api.Generation;
import org.foothold.api.History;
import org.foothold.api.Source;
import org.foothold.core.internal.model.AttemptBudget;
import org.foothold.core.internal.model.Founding;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.support.RandomStream;
import org.jspecify.annotations.Nullable;

/** Starts populations until one succeeds, as the paper does. It needs no exact law. */
public final class RejectionSampler implements Populations {

    /** An attempt that has had more individuals stops keeping its history. If it then succeeds, it is run again. */
    private static final long MOST_KEPT = 2_000_000;

    private final PopulationProcess process;
    private final Founding founding;
    private final Source source;
    private final long maxAttempts;

    public RejectionSampler(PopulationProcess process, Founding founding, Source source, long maxAttempts) {
        founding.requirePossible(process);
        this.process = process;
        this.founding = founding;
        this.source = source;
        this.maxAttempts = maxAttempts;
    }

    @Override
    public Population draw(RandomGenerator random, LongConsumer attempts) {
        Search search = new Search(random);
        Founding.Group group;
        Population population;
        do {
            group = founding.draw(random);
            population = search.attempt(group.founders(), group.drawSize(random), attempts);
        } while (population == null);
        if (!group.isMixed()) {
            return population;
        }
        // Success favoured the larger of two rescaled sizes, but they are to be mixed in a fixed proportion.
        int size = group.drawSize(random);
        Search again = new Search(random);
        while (population == null || population.history().size(0) != size) {
            population = again.attempt(group.founders(), size, uncounted -> {});
        }
        return population;
    }

    /** The attempts spent on one success. */
    private final class Search {
        private final RandomGenerator seeds;
        private final AttemptBudget budget = new AttemptBudget(
                maxAttempts, "raise max_attempts, or use exact conditioning if the model has an exact law");

        Search(RandomGenerator seeds) {
            this.seeds = seeds;
        }

        @Nullable
        Population attempt(double founders, int size, LongConsumer attempts) {
            budget.startAttempt();
            attempts.accept(1);
            return founding.drawSuitableSite(seeds) ? run(founders, size, seeds.nextLong(), MOST_KEPT) : null;
        }

        private @Nullable Population run(double founders, int firstSize, long seed, long mostKept) {
            RandomGenerator random = new RandomStream(seed);
            History.Builder history = History.founded(source, firstSize);
            long individuals = 0;
            int size = firstSize;
            int reached = size >= process.target() ? 0 : -1;
            for (int generation = 1; reached < 0 || generation <= reached + process.sampleAfter(); generation++) {
                if (size == 0 && generation > process.lastRelease()) {
                    return null;
                }
                budget.startStep(generation, reached < 0, "generations");
                Generation births = process.step().drawBirths(size, random);
                int arrivals = process.arrivals(generation).draw(random);
                size = births.size() + arrivals;
                individuals += size;
                if (individuals <= mostKept) {
                    history.add(births, arrivals);
                }
                reached = reached < 0 && size >= process.target() ? generation : reached;
            }
            if (size == 0) {
                return null;
            }
            return individuals <= mostKept
                    ? new Population(history.build(), founders, reached, true)
                    : run(founders, firstSize, seed, Long.MAX_VALUE);
        }
    }
}
