package org.foothold.core.internal.engine.markov;

import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import org.foothold.api.Generation;
import org.foothold.api.History;
import org.foothold.api.Source;
import org.foothold.core.internal.model.Founding;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/** Follows every population that is started until the horizon, whether it succeeds or not. It needs no exact law. */
public record HorizonSampler(PopulationProcess process, Founding founding, Source source, int horizon)
        implements Populations {
    /** The families of all of a population's generations are in memory at once. */
    private static final long MOST_INDIVIDUALS = 50_000_000;

    @Override
    public Population draw(RandomGenerator random, LongConsumer attempts) {
        Founding.Group group = founding.draw(random);
        boolean suitable = founding.drawSuitableSite(random);
        int size = suitable ? group.size() : 0;
        long individuals = size;
        History.Builder history = History.founded(source, size);
        for (int time = 1; suitable && time <= horizon && (size > 0 || time <= process.lastRelease()); time++) {
            Generation births = process.step().drawBirths(size, random);
            int arrivals = process.arrivals(time).draw(random);
            history.add(births, arrivals);
            size = births.size() + arrivals;
            individuals += size;
            if (size > Limits.POPULATION_SIZE || individuals > MOST_INDIVIDUALS) {
                throw tooLarge(size, time);
            }
        }
        return new Population(history.build(), group.founders(), 0, size >= process.target());
    }

    private static NoResult tooLarge(int size, int time) {
        return new NoResult("too large to simulate: by generation " + time + " a population had passed the limit of "
                + (size > Limits.POPULATION_SIZE
                        ? Numbers.grouped(Limits.POPULATION_SIZE) + " individuals"
                        : Numbers.grouped(MOST_INDIVIDUALS) + " individuals in all its generations")
                + ". Give it a lower capacity, or a shorter horizon");
    }
}
