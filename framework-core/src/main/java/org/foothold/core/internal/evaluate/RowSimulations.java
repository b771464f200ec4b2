package org.foothold.core.internal.evaluate;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.foothold.core.internal.engine.Engines;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.support.FailureKind;
import org.foothold.core.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** The simulations of the rows of an uncertain cell, each prepared when it is needed. Threads may share it. */
final class RowSimulations {
    /** A bound on the memory, where rows are visited in order and none is needed again. */
    static final int KEPT_IN_ORDER = 64;

    private static final Map<String, String> ONE_ATTEMPT = Map.of("conditioning", "rejection", "max_attempts", "1");

    private final Cell cell;
    private final Function<Cell, Simulation> engine;
    private final boolean rejects;
    private final Cache<Integer, Prepared> kept;

    /** A row's cell with its simulation or, if no population can succeed, with the reason. */
    record Prepared(
            Cell cell,
            @Nullable Simulation simulation,
            @Nullable NoResult noChance) {}

    private RowSimulations(Cell cell, Function<Cell, Simulation> engine, boolean rejects) {
        this.cell = cell;
        this.engine = engine;
        this.rejects = rejects;
        kept = CacheBuilder.newBuilder()
                .maximumSize(rejects ? Long.MAX_VALUE : KEPT_IN_ORDER)
                .softValues()
                .build();
    }

    /** Returns simulations that know their chances, and draw only populations that succeed. */
    static RowSimulations conditioned(Cell cell, Engines engines) {
        return new RowSimulations(cell, engines::prepareWithChance, false);
    }

    /** Returns simulations in which a draw starts one population, which may fail. */
    static RowSimulations unconditioned(Cell cell, Engines engines) {
        return new RowSimulations(cell, engines::prepare, cell.has(Feature.TARGET));
    }

    /** Tells whether a population that fails is discarded, so that a replicate takes several draws. */
    boolean rejects() {
        return rejects;
    }

    Prepared get(int row) {
        // Threads that race here prepare equal simulations, which is better than waiting for another row's.
        Prepared prepared = kept.getIfPresent(row);
        if (prepared == null) {
            prepared = prepare(row);
            kept.put(row, prepared);
        }
        return prepared;
    }

    private Prepared prepare(int row) {
        Cell ofRow = cell.row(row, rejects ? ONE_ATTEMPT : Map.of());
        try {
            return new Prepared(ofRow, engine.apply(ofRow), null);
        } catch (RuntimeException | Error e) {
            if (e instanceof NoResult none && none.meansNoChance()) {
                return new Prepared(ofRow, null, none);
            }
            throw RowFailure.explain(cell, row, e);
        }
    }

    /** Returns the chance of success with each row, which conditioned simulations know. */
    double[] chances(Workers workers) {
        DoubleStream.Builder chances = DoubleStream.builder();
        workers.forEach(
                cell.rows(),
                row -> Optional.ofNullable(get(row).simulation())
                        .map(simulation -> simulation.successProbability().orElseThrow())
                        .orElse(0.0),
                chances::add);
        return chances.build().toArray();
    }

    /** Throws {@link NoResult} if no row can succeed. */
    void requireSomeChance() {
        NoResult reason = null;
        for (int row = 0; row < cell.rows(); row++) {
            NoResult own = get(row).noChance();
            if (own == null) {
                return;
            }
            reason = reason == null ? own : reason.orWeaker(own);
        }
        throw requireNonNull(reason);
    }

    /** Draws a replicate with the values of a row, or nothing if it has no chance or its one attempt failed. */
    Optional<Replicate> draw(int row, RandomGenerator random) {
        Simulation simulation = get(row).simulation();
        try {
            return simulation == null ? Optional.empty() : Optional.of(simulation.draw(random, attempts -> {}));
        } catch (RuntimeException | Error e) {
            if (e instanceof NoResult none && none.kind() == FailureKind.OUT_OF_ATTEMPTS) {
                return Optional.empty();
            }
            throw RowFailure.explain(cell, row, e);
        }
    }
}
