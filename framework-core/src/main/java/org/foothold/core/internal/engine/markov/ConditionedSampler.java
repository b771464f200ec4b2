package org.foothold.core.internal.engine.markov;

import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import org.foothold.api.CountTable;
import org.foothold.api.Generation;
import org.foothold.api.History;
import org.foothold.api.Source;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.support.Numbers;

/** Draws only populations that succeed, so a rare success costs no more than a common one. */
public final class ConditionedSampler implements Populations {
    private static final int MOST_MEAN_GENERATIONS = 10_000;

    private final DoobTransform steps;
    private final SuccessfulStarts starts;
    private final CountTable shares;
    private final Source source;

    public ConditionedSampler(DoobTransform steps, SuccessfulStarts starts, Source source) {
        if (starts.generations() > MOST_MEAN_GENERATIONS) {
            throw new NoResult("too long to simulate: " + Numbers.grouped(Math.round(starts.generations()))
                    + " generations to the target on average, beyond the limit of "
                    + Numbers.grouped(MOST_MEAN_GENERATIONS) + ". Use 'method: exact'");
        }
        this.steps = steps;
        this.starts = starts;
        this.source = source;
        shares = CountTable.ofWeights(starts.starts().stream()
                .mapToDouble(SuccessfulStarts.Start::share)
                .toArray());
    }

    @Override
    public Population draw(RandomGenerator random, LongConsumer attempts) {
        Phases phases = steps.chain().phases();
        SuccessfulStarts.Start start = starts.starts().get(shares.draw(random));
        History.Builder history = History.founded(source, start.size());
        int size = start.size();
        int generations = 0;
        for (Phase phase = phases.first(size); !phase.isSampled(); phase = phases.after(phase, size)) {
            Generation births = steps.drawBirths(phase, size, random);
            int arrivals = steps.drawArrivals(phase, births.size(), random);
            history.add(births, arrivals);
            size = births.size() + arrivals;
            generations += phase.isGrowing() ? 1 : 0;
        }
        return new Population(history.build(), start.founders(), generations, true);
    }

    @Override
    public OptionalDouble success() {
        return OptionalDouble.of(starts.success());
    }
}
