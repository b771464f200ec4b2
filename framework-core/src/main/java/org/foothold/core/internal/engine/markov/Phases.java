package org.foothold.core.internal.engine.markov;

import java.util.ArrayList;
import java.util.List;
import org.foothold.core.internal.model.CountBand;
import org.foothold.core.internal.model.PopulationProcess;

/**
 * The phases of a population process, and which follows which. They come in a fixed order, but for the stationary one,
 * which follows itself: a population that is below the target with no release left can stay so for any time.
 */
public final class Phases {
    private final PopulationProcess process;

    Phases(PopulationProcess process) {
        this.process = process;
    }

    public Phase first(int size) {
        return new Phase(0, size < process.target() ? Phase.GROWING : process.sampleAfter());
    }

    /** Returns the phase of a population that is below the target in this generation. */
    public Phase growing(int generation) {
        return new Phase(Math.min(generation, process.lastRelease()), Phase.GROWING);
    }

    /** Returns the phase in which a population can stay: below the target, with no release left. */
    public Phase stationary() {
        return growing(process.lastRelease());
    }

    /** Returns how many arrive in the generation after this phase. */
    public CountBand arrivalsAfter(Phase phase) {
        return process.arrivals(phase.generation() + 1);
    }

    /** Returns the phase of the next generation, which has the given size with its arrivals. */
    public Phase after(Phase phase, int size) {
        int generation = Math.min(phase.generation() + 1, process.lastRelease());
        if (phase.isGrowing()) {
            return new Phase(generation, size < process.target() ? Phase.GROWING : process.sampleAfter());
        }
        return new Phase(generation, phase.untilSample() - 1);
    }

    /** Returns the phases before the sample, each after all others that can follow it. */
    public List<Phase> lastToFirst() {
        List<Phase> phases = new ArrayList<>();
        for (int generation = process.lastRelease(); generation >= 0; generation--) {
            int fewest = generation == process.lastRelease() ? 1 : Math.max(1, process.sampleAfter() - generation);
            for (int untilSample = fewest; untilSample <= process.sampleAfter(); untilSample++) {
                phases.add(new Phase(generation, untilSample));
            }
            phases.add(growing(generation));
        }
        return phases;
    }
}
