package org.foothold.core.internal.evaluate;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.foothold.core.internal.engine.CellFailure;
import org.foothold.core.internal.engine.Engines;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.support.FailureKind;
import org.foothold.core.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** The simulations of the parameter sets of an uncertain cell, each prepared when it is needed. Threads may share it. */
final class ParameterSetSimulations {
    /** A bound on the memory, where sets are visited in order and none is needed again. */
    static final int KEPT_IN_ORDER = 64;

    private final Cell cell;
    private final Function<Cell, Simulation> engine;
    private final boolean rejects;
    private final Cache<Integer, Prepared> kept;

    /** A set's cell with its simulation or, if no population can succeed, with the reason. */
    record Prepared(
            Cell cell,
            @Nullable Simulation simulation,
            @Nullable NoResult noChance) {}

    private ParameterSetSimulations(Cell cell, Function<Cell, Simulation> engine, boolean rejects) {
        this.cell = cell;
        this.engine = engine;
        this.rejects = rejects;
        kept = CacheBuilder.newBuilder()
                .maximumSize(rejects ? Long.MAX_VALUE : KEPT_IN_ORDER)
                .softValues()
                .build();
    }

    /** Returns simulations that know their chances, and draw only populations that succeed. */
    static ParameterSetSimulations conditioned(Cell cell, Engines engines) {
        return new ParameterSetSimulations(cell, engines::prepareWithChance, false);
    }

    /** Returns simulations in which a draw starts one population, which may fail. */
    static ParameterSetSimulations unconditioned(Cell cell, Engines engines) {
        return new ParameterSetSimulations(cell, engines::prepare, cell.has(Feature.TARGET));
    }

    /** Tells whether a population that fails is discarded, so that a replicate takes several draws. */
    boolean rejects() {
        return rejects;
    }

    Prepared get(int set) {
        // Threads that race here prepare equal simulations, which is better than waiting for another set's.
        Prepared prepared = kept.getIfPresent(set);
        if (prepared == null) {
            prepared = prepare(set);
            kept.put(set, prepared);
        }
        return prepared;
    }

    private Prepared prepare(int set) {
        ParameterSet values = cell.parameterSets().get(set);
        Cell ofSet =
                cell.with(rejects ? values.with("conditioning", "rejection").with("max_attempts", "1") : values);
        try {
            return new Prepared(ofSet, engine.apply(ofSet), null);
        } catch (RuntimeException | Error e) {
            if (e instanceof NoResult none && none.meansNoChance()) {
                return new Prepared(ofSet, null, none);
            }
            throw CellFailure.explain(cell, cell.parameterSets().get(set), e);
        }
    }

    /** Returns the chance of success with each set, which conditioned simulations know. */
    double[] chances(Workers workers) {
        DoubleStream.Builder chances = DoubleStream.builder();
        workers.forEach(
                cell.parameterSets().size(),
                set -> Optional.ofNullable(get(set).simulation())
                        .map(simulation -> simulation.successProbability().orElseThrow())
                        .orElse(0.0),
                chances::add);
        return chances.build().toArray();
    }

    /** Throws {@link NoResult} if no set can succeed. */
    void requireSomeChance() {
        NoResult reason = null;
        for (int set = 0; set < cell.parameterSets().size(); set++) {
            NoResult own = get(set).noChance();
            if (own == null) {
                return;
            }
            reason = reason == null ? own : reason.pooledWith(own);
        }
        throw requireNonNull(reason);
    }

    /** Draws a replicate with the values of a set, or nothing if it has no chance or its one attempt failed. */
    Optional<Replicate> draw(int set, RandomGenerator random) {
        Simulation simulation = get(set).simulation();
        try {
            return simulation == null ? Optional.empty() : Optional.of(simulation.draw(random, attempts -> {}));
        } catch (RuntimeException | Error e) {
            if (e instanceof NoResult none && none.kind() == FailureKind.OUT_OF_ATTEMPTS) {
                return Optional.empty();
            }
            throw CellFailure.explain(cell, cell.parameterSets().get(set), e);
        }
    }
}
