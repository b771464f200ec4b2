package org.foothold.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.foothold.api.ExactReproduction;
import org.foothold.api.Generation;
import org.foothold.api.History;
import org.foothold.api.Mating;
import org.foothold.api.Source;
import org.foothold.core.internal.support.RandomStream;
import org.foothold.models.internal.genealogy.FamilyAware;
import org.foothold.models.internal.offspring.PoissonGeometric;
import org.foothold.models.internal.offspring.PoissonOffspring;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The inner loops, each on its own. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class InnerLoops {
    private static final int LINEAGES = 16;
    private static final int SIZE = 60;

    private final RandomGenerator random = new RandomStream(1);
    private final int[] parents = new int[2 * LINEAGES + 4];
    private final int[] marks = new int[SIZE];
    private final Generation singleBirths = Generation.ofSingleBirths(SIZE, Mating.random(SIZE));
    private final ExactReproduction pairs = (ExactReproduction) new PoissonGeometric().reproduction(SIZE, SIZE);
    private final Generation families = pairs.drawGivenSize(SIZE, random);
    private final History sampleOfSource =
            History.founded(new Source(new PoissonOffspring(), 10_000), SIZE).build();
    private final int[] copies = random.ints(LINEAGES, 0, 2 * LINEAGES).toArray();
    private int mark;

    @Benchmark
    public long randomWord() {
        return random.nextLong();
    }

    /** The least that a lineage needs in a generation: to find its parent, and to learn whether another is there. */
    @Benchmark
    @OperationsPerInvocation(LINEAGES)
    public int bareLineageStep() {
        if (mark == 0) {
            singleBirths.drawParents(LINEAGES, parents, random);
        }
        int now = ++mark;
        int met = 0;
        for (int copy : copies) {
            int parent = parents[copy];
            met += marks[parent] == now ? 1 : 0;
            marks[parent] = now;
        }
        return met;
    }

    @Benchmark
    @OperationsPerInvocation(LINEAGES)
    public int[] parentsOfSingleBirth() {
        singleBirths.drawParents(LINEAGES, parents, random);
        return parents;
    }

    @Benchmark
    @OperationsPerInvocation(LINEAGES)
    public int[] parentsOfChildInFamily() {
        families.drawParents(LINEAGES, parents, random);
        return parents;
    }

    @Benchmark
    public Generation familiesOfSixtyChildren() {
        return pairs.drawGivenSize(SIZE, random);
    }

    @Benchmark
    @OperationsPerInvocation(10)
    public void genealogyOfTwentyInSource(Blackhole sink) {
        new FamilyAware(false).sample(sampleOfSource, 10, 10, random, sink::consume);
    }
}
