package org.foothold.core.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Provides;
import jakarta.inject.Singleton;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.GenealogySampler;
import org.foothold.api.OffspringModel;
import org.foothold.api.Source;
import org.foothold.core.internal.chain.Chain;
import org.foothold.core.internal.chain.SuccessfulStarts;
import org.foothold.core.internal.chain.TooLarge;
import org.foothold.core.internal.exact.ExactMethod;
import org.foothold.core.internal.exact.PairSolution;
import org.foothold.core.internal.experiment.Cell;
import org.foothold.core.internal.experiment.Settings;
import org.foothold.core.internal.forward.Conditioned;
import org.foothold.core.internal.forward.ConditionedSteps;
import org.foothold.core.internal.forward.Rejection;
import org.foothold.core.internal.forward.SuccessfulPopulations;
import org.foothold.core.internal.population.Founding;
import org.foothold.core.internal.population.LifeCycle;
import org.foothold.core.internal.random.CellStreams;
import org.foothold.core.internal.simulation.Simulator;

/** The object graph of one cell. Nothing is built until a method asks for it. */
final class CellModule extends AbstractModule {
    private final Cell cell;
    private final long seed;
    private final SharedParts shared;

    CellModule(Cell cell, long seed, SharedParts shared) {
        this.cell = cell;
        this.seed = seed;
        this.shared = shared;
    }

    @Override
    protected void configure() {
        binder().requireExplicitBindings();
        binder().disableCircularProxies();
        bind(Cell.class).toInstance(cell);
        bind(Settings.class).toInstance(cell.settings());
        bind(CellStreams.class).toInstance(new CellStreams(seed, cell.stream()));
        // Through providers, so that Guice does not search a plugin's classes for things to inject.
        bind(OffspringModel.class).toProvider(cell.models().standIn()::model);
        bind(GenealogySampler.class).toProvider(cell.models().genealogy()::model);
        bind(ExactMethod.class);
        bind(Simulator.class).in(Singleton.class);
    }

    @Provides
    ExactGenealogySampler exactGenealogy(GenealogySampler genealogy) {
        return (ExactGenealogySampler) genealogy;
    }

    @Provides
    @Singleton
    LifeCycle lifeCycle() {
        return shared.lifeCycle(cell);
    }

    @Provides
    @Singleton
    Founding founding(LifeCycle lifeCycle) {
        return new Founding(cell, lifeCycle);
    }

    @Provides
    @Singleton
    Source source(OffspringModel offspring, LifeCycle lifeCycle) {
        return new Source(
                offspring, lifeCycle.key().scale().nearest(cell.settings().sourceSize()));
    }

    @Provides
    Chain.Key chainKey(LifeCycle lifeCycle, Founding founding) {
        return Chain.Key.of(lifeCycle, founding);
    }

    @Provides
    @Singleton
    Chain chain(LifeCycle lifeCycle, Chain.Key key) {
        return shared.chain(lifeCycle, key);
    }

    @Provides
    @Singleton
    SuccessfulStarts starts(Chain chain, Founding founding) {
        return new SuccessfulStarts(chain, founding);
    }

    /** Asks for the starts, so that a cell with no result is known before its pairs are solved. */
    @Provides
    PairSolution pairs(Chain chain, Chain.Key key, ExactGenealogySampler genealogy, SuccessfulStarts unusedStarts) {
        Settings.SampleSize sample = cell.settings().sampleSize();
        return shared.get(
                new PairSolution.Key(key, cell.models().genealogy(), sample),
                PairSolution.class,
                () -> new PairSolution(chain, genealogy, sample));
    }

    @Provides
    Conditioned conditioned(Chain chain, Chain.Key key, SuccessfulStarts starts, Source source) {
        return new Conditioned(
                shared.get(new ConditionedSteps.Key(key), ConditionedSteps.class, () -> new ConditionedSteps(chain)),
                starts,
                source);
    }

    @Provides
    SuccessfulPopulations populations(
            LifeCycle lifeCycle, Founding founding, Source source, Chain.Key key, Provider<Conditioned> conditioned) {
        boolean exact = switch (cell.settings().conditioning()) {
            case EXACT -> true;
            case REJECTION -> false;
            case AUTO -> lifeCycle.hasExactLaw() && isWithinLimits(lifeCycle, key);
        };
        return exact
                ? conditioned.get()
                : new Rejection(lifeCycle, founding, source, cell.settings().maxAttempts());
    }

    private boolean isWithinLimits(LifeCycle lifeCycle, Chain.Key key) {
        try {
            shared.chain(lifeCycle, key);
            return true;
        } catch (TooLarge e) {
            return false;
        }
    }
}
