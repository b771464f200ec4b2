package org.foothold.core.internal.analysis.fit;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foothold.core.internal.engine.Engines;
import org.foothold.core.internal.engine.SharedPedigree;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.support.AlleleStatistics;
import org.foothold.core.internal.support.FailureKind;

/**
 * Simulates the samples of the founded populations, as large as the observed ones and with the same genotypes missing.
 * The founders' alleles come from the source, and pass down the genealogies without mutation. Threads may share it.
 */
final class GenotypeSimulator {
    /** The run of failed populations after which values are given up, unless an engine can draw just those that succeed. */
    private static final int ATTEMPTS = 500;

    /** The most prepared simulations that are kept. Where all keys have whole values, the same ones come up again and again. */
    private static final int MOST_PREPARED = 256;

    private final GenotypeData data;
    private final Engines engines;
    private final double[] missed;

    /** The cell of each founded population. Real loci descend through one pedigree, and so vary together. */
    private final List<Cell> cells;

    /** The founded populations, by their positions, in groups that have the same known keys. */
    private final List<List<Integer>> groups;

    private final Cache<List<Object>, Simulation> prepared =
            CacheBuilder.newBuilder().maximumSize(MOST_PREPARED).softValues().build();

    GenotypeSimulator(GenotypeData data, Engines engines) {
        this.data = data;
        this.engines = engines;
        missed = SourceUrn.sharesMissed(data);
        cells = data.founded().stream()
                .map(sample -> SharedPedigree.request(sample.model().cell()))
                .toList();
        groups = List.copyOf(IntStream.range(0, data.founded().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> data.founded().get(i).model().known(), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    List<List<Integer>> groups() {
        return groups;
    }

    /** Returns the summaries of each founded population, or throws if the values are refused or leave no population. */
    double[][] simulate(ParameterSet values, RandomGenerator random) {
        SourceUrn urn = new SourceUrn(data.source(), missed, SourceUrn.drawAddedWeight(data, random));
        double[][] summaries = new double[data.founded().size()][];
        for (List<Integer> group : groups) {
            Populations populations = new Populations(group, values);
            for (int population : group) {
                GenotypeData.FoundedSample sample = data.founded().get(population);
                summaries[population] = summarise(sample, populations, urn, random);
            }
        }
        return summaries;
    }

    /**
     * Draws the populations of one group. It starts by rejection, which needs no preparation, and turns to exact
     * conditioning if successes are too rare for that.
     */
    private final class Populations {
        private final List<Integer> group;
        private final ParameterSet values;
        private final int largestSample;
        private Simulation simulation;
        private boolean rejecting = true;

        Populations(List<Integer> group, ParameterSet values) {
            this.group = group;
            this.values = values;
            largestSample = group.stream()
                    .mapToInt(i -> data.founded().get(i).individuals())
                    .max()
                    .orElseThrow();
            simulation = prepare("rejection");
        }

        private Cell cell(String conditioning) {
            int first = group.get(0);
            ParameterSet open = data.founded().get(first).model().leftOpen(values);
            return cells.get(first)
                    .with(open.with("sample_size", String.valueOf(largestSample))
                            .with("loci", String.valueOf(data.source().size()))
                            .with("conditioning", conditioning)
                            .with("max_attempts", String.valueOf(ATTEMPTS)));
        }

        private Simulation prepare(String conditioning) {
            List<Object> key = List.of(group, values, conditioning);
            Simulation found = prepared.getIfPresent(key);
            if (found == null) {
                found = engines.prepare(cell(conditioning));
                prepared.put(key, found);
            }
            return found;
        }

        /** Draws a population that lasts until it is sampled, and then has at least {@code individuals} members. */
        Replicate draw(int individuals, RandomGenerator random) {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                try {
                    Replicate replicate = simulation.draw(random, attempts -> {});
                    if (replicate.succeeded() && replicate.sampledIndividuals() >= individuals) {
                        return replicate;
                    }
                } catch (NoResult none) {
                    if (none.kind() != FailureKind.OUT_OF_ATTEMPTS
                            || !rejecting
                            || !engines.knowsChance(cell("auto"))) {
                        throw none;
                    }
                    rejecting = false;
                    simulation = prepare("auto");
                }
            }
            throw new NoResult("next to no population is alive, with at least the " + individuals
                    + " individuals of the sample, when it is taken");
        }
    }

    private double[] summarise(
            GenotypeData.FoundedSample sample, Populations populations, SourceUrn urn, RandomGenerator random) {
        Replicate replicate = populations.draw(sample.individuals(), random);

        // The replicate's sample may be larger than the observed one, and need not be in random order. So shuffle it.
        int[] chosen = new int[replicate.sampledIndividuals()];
        for (int i = 0; i < chosen.length; i++) {
            int other = random.nextInt(i + 1);
            chosen[i] = chosen[other];
            chosen[other] = i;
        }
        AlleleStatistics statistics = new AlleleStatistics();
        AtomicInteger next = new AtomicInteger();
        replicate.genealogies(data.source().size(), tree -> {
            int locus = next.getAndIncrement();
            int[] ofFounders = new int[tree.founderCopies()];
            Arrays.setAll(ofFounders, copy -> urn.draw(locus, random));
            int[] counts = new int[urn.alleles(locus)];
            BitSet typed = sample.typed().get(locus);
            for (int i = typed.nextSetBit(0); i >= 0; i = typed.nextSetBit(i + 1)) {
                counts[ofFounders[tree.founderCopy(2 * chosen[i])]]++;
                counts[ofFounders[tree.founderCopy(2 * chosen[i] + 1)]]++;
            }
            statistics.add(counts, data.source().get(locus));
        });
        return GenotypeData.summaries(statistics);
    }
}
