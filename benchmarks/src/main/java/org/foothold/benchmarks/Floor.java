package org.foothold.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.foothold.api.GenealogySampler;
import org.foothold.api.Generation;
import org.foothold.api.History;
import org.foothold.api.OffspringModel;
import org.foothold.api.Reproduction;
import org.foothold.api.Source;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.config.ExperimentReader;
import org.foothold.core.internal.engine.SharedParts;
import org.foothold.core.internal.engine.markov.Accuracy;
import org.foothold.core.internal.engine.markov.ConditionedSampler;
import org.foothold.core.internal.engine.markov.DoobTransform;
import org.foothold.core.internal.engine.markov.SizeChain;
import org.foothold.core.internal.engine.markov.SuccessfulStarts;
import org.foothold.core.internal.engine.markov.TransitionRows;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Founding;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.support.Numbers;
import org.foothold.core.internal.support.RandomStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A floor for the time of a population: the random words and lineage steps that it needs, times their bare cost. */
final class Floor {
    private static final int POPULATIONS = 5000;

    private final RandomGenerator stream = new RandomStream(1);
    private long words;
    private long steps;

    private Floor() {}

    static void run(Bench bench) throws RunnerException {
        Map<String, Double> nanoseconds = new HashMap<>();
        Bench.header("Inner loop (JMH)", "ns");
        for (RunResult run : new org.openjdk.jmh.runner.Runner(new OptionsBuilder()
                        .include(InnerLoops.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            var result = run.getPrimaryResult();
            nanoseconds.put(result.getLabel(), result.getScore());
            Bench.row(
                    result.getLabel(),
                    Numbers.rounded(result.getScore(), 3) + " ± " + Numbers.rounded(result.getScoreError(), 1));
        }
        Bench.header("Cell", "Random words", "Lineage steps", "Floor, µs", "Foothold, µs");
        for (PaperCell cell : PaperCell.ALL) {
            Floor counts = new Floor();
            try (Catalog catalog = Catalog.load(List.of())) {
                counts.count(ExperimentReader.read(bench.paperFile(), List.of(cell.assignments(1)), catalog)
                        .cells()
                        .get(0));
            }
            double words = (double) counts.words / POPULATIONS;
            double steps = (double) counts.steps / POPULATIONS;
            double floor = words * requireNonNull(nanoseconds.get("randomWord"))
                    + steps * requireNonNull(nanoseconds.get("bareLineageStep"));
            double seconds = DoubleStream.generate(
                            () -> bench.time(bench.cell(cell.assignments(AgainstBaseline.REPLICATES)))
                                    .seconds())
                    .limit(3)
                    .sorted()
                    .toArray()[1];
            Bench.row(
                    cell.toString(),
                    Numbers.rounded(words, 3),
                    Numbers.rounded(steps, 3),
                    Numbers.rounded(floor / 1000, 2),
                    Numbers.rounded(1e6 * seconds / AgainstBaseline.REPLICATES, 3));
        }
    }

    private void count(Cell cell) {
        RandomGenerator random = () -> {
            words++;
            return stream.nextLong();
        };
        PopulationProcess process = new SharedParts().process(cell);
        SizeChain chain = new SizeChain(
                process,
                new TransitionRows(
                        process.step(),
                        new TransitionRows.Identity(
                                process.parameters().step(), Accuracy.FINEST, Integer.MAX_VALUE, null),
                        activity -> {}),
                0);
        OffspringModel offspring = cell.models().offspring().model();
        Source source = new Source(new CountedSource(offspring), cell.sourceSize());
        ConditionedSampler populations = new ConditionedSampler(
                new DoobTransform(chain), new SuccessfulStarts(chain, new Founding(cell, process)), source);
        GenealogySampler sampler = cell.models().genealogy().model();
        for (int i = 0; i < POPULATIONS; i++) {
            History history = populations.draw(random, attempts -> {}).history();
            History.Builder counted = History.founded(source, history.size(0));
            IntStream.rangeClosed(1, history.lastGeneration())
                    .forEach(generation -> counted.add(new Counted(history.births(generation)), 0));
            sampler.sample(
                    counted.build(),
                    cell.settings().sampleSize().most(),
                    cell.settings().loci(),
                    random,
                    tree -> {});
        }
    }

    /** Counts a step for each individual whose parents are drawn. A few of them carry two lineages. */
    private final class Counted implements Generation {
        private final Generation generation;

        Counted(Generation generation) {
            this.generation = generation;
        }

        @Override
        public int size() {
            return generation.size();
        }

        @Override
        public void drawParents(int children, int[] parents, RandomGenerator random) {
            steps += children;
            generation.drawParents(children, parents, random);
        }
    }

    private final class CountedSource implements OffspringModel {
        private final OffspringModel model;

        CountedSource(OffspringModel model) {
            this.model = model;
        }

        @Override
        public Reproduction reproduction(int parents, double expectedSize) {
            return model.reproduction(parents, expectedSize);
        }

        @Override
        public Reproduction sourceReproduction(int size) {
            Reproduction reproduction = model.sourceReproduction(size);
            return random -> new Counted(reproduction.draw(random));
        }

        @Override
        public double driftStrength() {
            return model.driftStrength();
        }
    }
}
