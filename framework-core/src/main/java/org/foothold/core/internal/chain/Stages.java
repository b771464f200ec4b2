package org.foothold.core.internal.chain;

import java.util.ArrayList;
import java.util.List;
import org.foothold.core.internal.population.LifeCycle;

/** The stages of a life cycle, and which follows which. Only the last growing stage follows itself. */
public final class Stages {
    private final LifeCycle lifeCycle;

    Stages(LifeCycle lifeCycle) {
        this.lifeCycle = lifeCycle;
    }

    public Stage first(int size) {
        return new Stage(0, size < lifeCycle.target() ? Stage.GROWING : lifeCycle.sampleAfter());
    }

    /** Returns the stage of a population that is below the target in this generation. */
    public Stage growing(int generation) {
        return new Stage(Math.min(generation, lifeCycle.lastRelease()), Stage.GROWING);
    }

    /** Returns the stage in which a population can stay: below the target, with no release left. */
    public Stage open() {
        return growing(lifeCycle.lastRelease());
    }

    /** Returns how many are released into the generation after this stage. */
    public int arrivalsAfter(Stage stage) {
        return lifeCycle.arrivals(stage.generation() + 1);
    }

    /** Returns the stage of the next generation, which has the given size with its arrivals. */
    public Stage after(Stage stage, int size) {
        int generation = Math.min(stage.generation() + 1, lifeCycle.lastRelease());
        if (stage.isGrowing()) {
            return new Stage(generation, size < lifeCycle.target() ? Stage.GROWING : lifeCycle.sampleAfter());
        }
        return new Stage(generation, stage.untilSample() - 1);
    }

    /** Returns the stages before the sample, each after all others that can follow it. */
    public List<Stage> lastToFirst() {
        List<Stage> stages = new ArrayList<>();
        for (int generation = lifeCycle.lastRelease(); generation >= 0; generation--) {
            int fewest = generation == lifeCycle.lastRelease() ? 1 : Math.max(1, lifeCycle.sampleAfter() - generation);
            for (int untilSample = fewest; untilSample <= lifeCycle.sampleAfter(); untilSample++) {
                stages.add(new Stage(generation, untilSample));
            }
            stages.add(growing(generation));
        }
        return stages;
    }
}
