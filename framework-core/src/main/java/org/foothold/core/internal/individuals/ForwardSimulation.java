package org.foothold.core.internal.individuals;

import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.foothold.api.InbreedingDepression;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.AttemptBudget;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Endpoint;
import org.foothold.core.internal.model.Founders;
import org.foothold.core.internal.model.ModelSpec;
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

    private final Cell cell;
    private final Settings settings;
    private final TimeStep step;
    private final @Nullable GeneticLoad load;
    private final NavigableMap<Integer, List<ReleaseGroup>> releases;
    private final PedigreeSource source;
    private final KinshipMemory memory;
    private final double expectedBytes;

    /**
     * Prepares a cell, or throws {@link NoResult} if it is plain that it has none.
     *
     */
    public ForwardSimulation(Cell cell, KinshipMemory memory) {
        this.cell = cell;
        step = TimeStep.of(cell);
        this.memory = memory;
        settings = cell.settings();
        ModelSpec<InbreedingDepression> depression = cell.models().depression();
        load = depression == null ? null : new GeneticLoad(depression);
        releases = ReleaseGroup.byTime(settings);
        source = PedigreeSource.of(cell);
        expectedBytes = ForwardLimits.expectedBytes(cell);
        ForwardLimits.whyTooLarge(cell).ifPresent(why -> {
            throw new NoResult("too large to simulate: " + why);
        });
        if (settings.endpoint() instanceof Endpoint.Target) {
            requirePossible();
        }
    }

    private void requirePossible() {
        int founders =
                cell.founders() instanceof Founders.Drawn drawn ? drawn.table().largest() : (int) cell.meanFounders();
        List<ReleaseGroup> groups = Stream.concat(
                        Stream.of(new ReleaseGroup(0, founders, settings.released())),
                        releases.values().stream().flatMap(List::stream))
                .filter(group -> group.traits().survival() > 0)
                .toList();
        if (settings.suitableSites() == 0 || groups.isEmpty()) {
            throw NoResult.impossible(groups.isEmpty() ? "nobody survives the release" : "no site is suitable");
        }
        step.whyHopeless(groups, settings.endpoint().size()).ifPresent(why -> {
            throw NoResult.impossible(why);
        });
        double capacity = cell.models()
                .lifeHistory()
                .map(models -> models.table().capacity())
                .orElse(Double.POSITIVE_INFINITY);
        if (settings.endpoint().size()
                > Math.max(
                        founders + settings.releasedIn(0), capacity + UNREACHABLE_DEVIATIONS * Math.sqrt(capacity))) {
            throw new NoResult(
                    FailureKind.NEGLIGIBLE,
                    "the target (" + settings.endpoint().size() + ") is far above the capacity of the life history ("
                            + Numbers.full(capacity) + "). Lower target_size, or use a horizon");
        }
    }

    Settings settings() {
        return settings;
    }

    int sourceSample() {
        return cell.sourceSample();
    }

    TimeStep step() {
        return step;
    }

    @Override
    public Replicate draw(RandomGenerator random, LongConsumer attempts) {
        // A replicate that must start again for lack of memory draws the same numbers, and counts its attempts once.
        long[] name = {random.nextLong(), random.nextLong()};
        AtomicLong tried = new AtomicLong();
        try {
            return memory.holding(expectedBytes, heap -> {
                RandomGenerator stream = new RandomStream(name);
                tried.set(0);
                return settings.endpoint() instanceof Endpoint.Horizon
                        ? toHorizon(heap, stream)
                        : toTarget(heap, stream, tried::addAndGet);
            });
        } finally {
            attempts.accept(tried.get());
        }
    }

    private Replicate toHorizon(DoubleConsumer heap, RandomGenerator random) {
        int horizon = settings.endpoint().fixedTime();
        int founders = drawFounders(random);
        LivingPopulation population = new LivingPopulation(load);
        boolean suitable = drawSuitableSite(random);
        LivingPopulation.Count count = suitable ? found(population, founders, heap, random) : population.takeCensus();
        for (int time = 1; suitable && time <= horizon && goesOn(count, time); time++) {
            Interruption.check();
            count = advance(population, time, heap, random);
        }
        return new ForwardReplicate(this, population.ended(), founders, 0, isAtTarget(count), random);
    }

    private Replicate toTarget(DoubleConsumer heap, RandomGenerator random, LongConsumer attempts) {
        AttemptBudget budget = new AttemptBudget(settings.maxAttempts(), "raise max_attempts, or use a horizon");
        Replicate success = null;
        while (success == null) {
            budget.startAttempt();
            attempts.accept(1);
            success = drawSuitableSite(random) ? attempt(budget, heap, random) : null;
        }
        return success;
    }

    private @Nullable Replicate attempt(AttemptBudget budget, DoubleConsumer heap, RandomGenerator random) {
        int founders = drawFounders(random);
        LivingPopulation population = new LivingPopulation(load);
        LivingPopulation.Count count = found(population, founders, heap, random);
        int reached = isAtTarget(count) ? 0 : -1;
        for (int time = 1; reached < 0 || time <= reached + settings.endpoint().fixedTime(); time++) {
            if (!goesOn(count, time)) {
                return null;
            }
            budget.startStep(time, reached < 0, cell.models().inYears() ? "years" : "generations");
            count = advance(population, time, heap, random);
            reached = reached < 0 && isAtTarget(count) ? time : reached;
        }
        return step.isAlive(count)
                ? new ForwardReplicate(this, population.ended(), founders, reached, true, random)
                : null;
    }

    private boolean isAtTarget(LivingPopulation.Count count) {
        return step.isAlive(count) && count.size() >= settings.endpoint().size();
    }

    /** Tells whether a population is alive before a time, or may be revived from then on. */
    private boolean goesOn(LivingPopulation.Count count, int time) {
        return step.isAlive(count) || releases.ceilingKey(time) != null;
    }

    private boolean drawSuitableSite(RandomGenerator random) {
        return random.nextDouble() < settings.suitableSites();
    }

    private int drawFounders(RandomGenerator random) {
        return cell.founders() instanceof Founders.Drawn drawn
                ? Math.min(drawn.table().draw(random), settings.available())
                : (int) cell.meanFounders();
    }

    private LivingPopulation.Count found(
            LivingPopulation population, int founders, DoubleConsumer heap, RandomGenerator random) {
        release(new ReleaseGroup(0, founders, settings.released()), population, random);
        releases.getOrDefault(0, List.of()).forEach(group -> release(group, population, random));
        heap.accept(ForwardLimits.requireRoom(population, 0));
        return population.takeCensus();
    }

    private LivingPopulation.Count advance(
            LivingPopulation population, int time, DoubleConsumer heap, RandomGenerator random) {
        step.breedAndSurvive(population, time, random);
        for (ReleaseGroup group : releases.getOrDefault(time, List.of())) {
            release(group, population, random);
        }
        step.afterArrivals(population, random);
        heap.accept(ForwardLimits.requireRoom(population, time));

        return population.takeCensus();
    }

    private void release(ReleaseGroup group, LivingPopulation population, RandomGenerator random) {
        for (int index = 0; index < group.individuals(); index++) {
            if (random.nextDouble() < group.traits().survival()) {
                population.addArrival(step.released(group, index, random), random);
            }
        }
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
}
