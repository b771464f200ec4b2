package org.foothold.core.internal.forward;

import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import org.foothold.api.CountTable;
import org.foothold.api.Generation;
import org.foothold.api.History;
import org.foothold.api.Source;
import org.foothold.core.internal.chain.Stage;
import org.foothold.core.internal.chain.Stages;
import org.foothold.core.internal.chain.SuccessfulStarts;
import org.foothold.core.internal.io.Numbers;
import org.foothold.core.internal.population.NoResult;

/** Draws only populations that succeed, so a rare success costs no more than a common one. */
public final class Conditioned implements SuccessfulPopulations {
    private static final int MOST_MEAN_GENERATIONS = 10_000;

    private final ConditionedSteps steps;
    private final SuccessfulStarts starts;
    private final CountTable shares;
    private final Source source;

    public Conditioned(ConditionedSteps steps, SuccessfulStarts starts, Source source) {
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
        Stages stages = steps.chain().stages();
        SuccessfulStarts.Start start = starts.starts().get(shares.draw(random));
        History.Builder history = History.founded(source, start.size());
        int size = start.size();
        int generations = 0;
        for (Stage stage = stages.first(size); !stage.isSampled(); stage = stages.after(stage, size)) {
            Generation births = steps.drawBirths(stage, size, random);
            int arrivals = stages.arrivalsAfter(stage);
            history.add(births, arrivals);
            size = births.size() + arrivals;
            generations += stage.isGrowing() ? 1 : 0;
        }
        return new Population(history.build(), start.founders(), generations);
    }

    @Override
    public OptionalDouble success() {
        return OptionalDouble.of(starts.success());
    }
}
