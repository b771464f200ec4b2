package org.foothold.core.internal.engine.forward;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.foothold.core.internal.engine.forward.genetics.GenePool;
import org.foothold.core.internal.engine.forward.genetics.GeneticLoad;
import org.foothold.core.internal.engine.forward.genetics.PedigreeSource;
import org.foothold.core.internal.engine.forward.steps.LifeCycle;
import org.foothold.core.internal.engine.forward.steps.Release;
import org.foothold.core.internal.engine.forward.steps.Site;
import org.foothold.core.internal.engine.forward.steps.Step;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.AttemptBudget;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.Founders;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.model.SourceTimes;
import org.foothold.core.internal.support.FailureKind;
import org.foothold.core.internal.support.Interruption;
import org.foothold.core.internal.support.Numbers;
import org.foothold.core.internal.support.RandomStream;
import org.jspecify.annotations.Nullable;

/** Simulates the individuals of a cell forward in time: up to the horizon, or again and again until they reach the target. */
public final class ForwardSimulation implements Simulation {
    /** Thinning leaves a size whose standard deviation is below the square root of the capacity. */
    private static final double UNREACHABLE_DEVIATIONS = 6;

    final Cell cell;
    final LifeCycle cycle;
    private final Settings settings;
    private final List<Step> year;
    private final @Nullable GeneticLoad load;
    private final Release releases;
    private final int lastRelease;
    private final PedigreeSource source;
    private final HeapBudget memory;
    private final double expectedBytes;

    /** Prepares a cell, or throws {@link NoResult} if it is plain that it has none. */
    public ForwardSimulation(Cell cell, HeapBudget memory) {
        this.cell = cell;
        this.memory = memory;
        settings = cell.settings();
        cycle = LifeCycle.of(cell);
        year = cycle.steps(settings);
        load = GeneticLoad.of(cell);
        releases = Release.of(cycle, settings);
        lastRelease = releases.groups().keySet().stream().reduce(0, Math::max);
        source = PedigreeSource.of(cell);
        expectedBytes = ForwardLimits.expectedBytes(cell);
        ForwardLimits.whyTooLarge(cell).ifPresent(why -> {
            throw new NoResult("too large to simulate: " + why);
        });
        if (cell.has(Feature.TARGET)) {
            requirePossible();
        }
    }

    private void requirePossible() {
        int founders =
                cell.founders() instanceof Founders.Drawn drawn ? drawn.table().largest() : (int) cell.meanFounders();
        List<Release.Group> groups = Stream.concat(
                        Stream.of(new Release.Group(founders, settings.released())),
                        releases.groups().values().stream().flatMap(List::stream))
                .filter(group -> group.released().survival() > 0)
                .toList();
        if (settings.suitableSites() == 0 || groups.isEmpty()) {
            throw NoResult.impossible(groups.isEmpty() ? "nobody survives the release" : "no site is suitable");
        }
        cycle.whyUnreachable(groups, cell.endpoint().size()).ifPresent(why -> {
            throw NoResult.impossible(why);
        });
        double capacity = cell.models()
                .lifeHistory()
                .map(models -> models.table().capacity())
                .orElse(Double.POSITIVE_INFINITY);
        if (cell.endpoint().size()
                > Math.max(
                        founders + settings.releasedIn(0), capacity + UNREACHABLE_DEVIATIONS * Math.sqrt(capacity))) {
            throw new NoResult(
                    FailureKind.NEGLIGIBLE,
                    "the target (" + cell.endpoint().size() + ") is far above the capacity of the life history ("
                            + Numbers.full(capacity) + "). Lower target_size, or use a horizon");
        }
    }

    @Override
    public Replicate draw(RandomGenerator random, LongConsumer attempts) {
        // A replicate that must start again for lack of memory draws the same numbers, and counts its attempts once.
        long[] name = {random.nextLong(), random.nextLong()};
        AtomicLong tried = new AtomicLong();
        try {
            return memory.withReservation(expectedBytes, heap -> {
                RandomGenerator stream = new RandomStream(name);
                tried.set(0);
                return cell.has(Feature.HORIZON) ? toHorizon(heap, stream) : toTarget(heap, stream, tried);
            });
        } finally {
            attempts.accept(tried.get());
        }
    }

    private Replicate toHorizon(DoubleConsumer heap, RandomGenerator random) {
        Population population = new Population(heap, random);
        boolean suitable = drawSuitableSite(random);
        population.advance(suitable ? population.founding() : List.of());
        int horizon = suitable ? cell.endpoint().fixedTime() : 0;
        while (population.site.time() <= horizon && population.isAliveOrAwaitsRelease()) {
            Interruption.check();
            population.advance(year);
        }
        return population.toReplicate(0, population.isAtTarget());
    }

    private Replicate toTarget(DoubleConsumer heap, RandomGenerator random, AtomicLong attempts) {
        AttemptBudget budget = new AttemptBudget(settings.maxAttempts(), "raise max_attempts, or use a horizon");
        Replicate success = null;
        while (success == null) {
            budget.startAttempt();
            attempts.incrementAndGet();
            success = drawSuitableSite(random) ? attempt(new Population(heap, random), budget) : null;
        }
        return success;
    }

    private @Nullable Replicate attempt(Population population, AttemptBudget budget) {
        population.advance(population.founding());
        int reached = population.isAtTarget() ? 0 : -1;
        for (int time = 1; reached < 0 || time <= reached + cell.endpoint().fixedTime(); time++) {
            if (!population.isAliveOrAwaitsRelease()) {
                return null;
            }
            budget.startStep(time, reached < 0, cell.models().inYears() ? "years" : "generations");
            population.advance(year);
            reached = reached < 0 && population.isAtTarget() ? time : reached;
        }
        return population.isAlive() ? population.toReplicate(reached, true) : null;
    }

    private boolean drawSuitableSite(RandomGenerator random) {
        return random.nextDouble() < settings.suitableSites();
    }

    @Override
    public OptionalDouble successProbability() {
        return OptionalDouble.empty();
    }

    @Override
    public SourceTimes sourceTimes() {
        return source.times();
    }

    @Override
    public double coalescentTimeScale() {
        return source.timeScale();
    }

    /** One population as it is simulated: a gene pool, and the site that uses it. */
    private final class Population {
        private final GenePool genes = new GenePool(load);
        private final Site site = new Site(genes, ForwardLimits::requireBirths);
        private final DoubleConsumer heap;
        private final RandomGenerator random;
        private final int founders;

        /** Draws the number of founders. {@code heap} is told how many bytes each census needs. */
        Population(DoubleConsumer heap, RandomGenerator random) {
            this.heap = heap;
            this.random = random;
            founders = cell.founders() instanceof Founders.Drawn drawn
                    ? Math.min(drawn.table().draw(random), settings.available())
                    : (int) cell.meanFounders();
        }

        /** Returns the steps of time 0. */
        List<Step> founding() {
            Release.Group group = new Release.Group(founders, settings.released());
            return List.of(new Release(cycle, Map.of(0, List.of(group))), releases);
        }

        /** Applies {@code steps} in their order, and takes a census. */
        void advance(List<Step> steps) {
            for (Step step : steps) {
                step.apply(site, random);
            }
            heap.accept(
                    ForwardLimits.requireRoom(site, genes.individualsInPedigree(), ForwardLimits.keepsKinship(cell)));
            site.takeCensus();
            genes.closeCensus();
        }

        boolean isAlive() {
            return cycle.isAlive(site.lastCount());
        }

        boolean isAliveOrAwaitsRelease() {
            return isAlive() || site.time() <= lastRelease;
        }

        boolean isAtTarget() {
            return isAlive() && site.lastCount().size() >= cell.endpoint().size();
        }

        Replicate toReplicate(int timeToTarget, boolean succeeded) {
            return new ForwardReplicate(
                    ForwardSimulation.this, genes.finish(), site, founders, timeToTarget, succeeded, random);
        }
    }
}
