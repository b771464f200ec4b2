package org.foothold.core.internal.engine.markov;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.foothold.api.Generation;
import org.foothold.api.Source;
import org.foothold.core.Runs;
import org.foothold.core.internal.engine.SharedParts;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Founding;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.support.RandomStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rejection and exact conditioning give the same populations, in distribution. */
class ConditioningTest {
    private static final int POPULATIONS = 15_000;

    /** The chance of a normal deviate beyond 4 standard errors. */
    private static final double FALSE_ALARM = 6e-5;

    @TempDir
    Path folder;

    private final RandomGenerator random = new RandomStream(1);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "offspring=poisson",
                "offspring=binomial",
                "offspring=poisson-poisson;environment={sd: 0.3};released.survival=0.7;releases={generation: 1, individuals: 6}",
                "offspring=poisson-geometric",
                "offspring={model: two-sexes, family: {model: geometric, mean: 2}}",
                "offspring=poisson-poisson;rescale=effective-size;founders=5",
                "offspring=poisson-poisson;sample_after=3;releases={generation: 2, individuals: 3};environment=[{probability: 0.5, growth_factor: 0.6}, {probability: 0.5, growth_factor: 1.3}]"
            })
    @Tag("slow")
    void agreeOnTimeOvershootAndFamilies(String assignments) throws IOException {
        Cell cell = Runs.read(folder, Runs.SMALL, ("dynamics.critical_size=9;" + assignments).split(";", -1))
                .cells()
                .get(0);
        PopulationProcess process = new SharedParts().process(cell);
        Founding founding = new Founding(cell, process);
        Source source = new Source(cell.models().effectiveOffspring().model(), 1000);
        SizeChain chain = new SizeChain(
                process,
                new TransitionRows(
                        process.step(),
                        new TransitionRows.Identity(
                                process.parameters().step(), Accuracy.first(process.step()), Integer.MAX_VALUE, null),
                        activity -> {}),
                0);
        List<Populations.Population> conditioned =
                draw(new ConditionedSampler(new DoobTransform(chain), new SuccessfulStarts(chain, founding), source));
        List<Populations.Population> rejected = draw(new RejectionSampler(process, founding, source, 1_000_000));

        Map<String, ToIntFunction<Populations.Population>> features = new LinkedHashMap<>();
        features.put("time to the target", Populations.Population::generations);
        features.put("overshoot", population -> population.history().size(population.generations()));
        features.put(
                "first two sizes",
                population -> 100 * population.history().size(0)
                        + population.history().size(1));
        features.put(
                "largest first family",
                population -> Collections.max(families(population.history().births(1))));
        features.put(
                "last families",
                population -> families(
                                population.history().births(population.history().lastGeneration()))
                        .size());
        features.forEach((name, feature) -> assertThat(pValue(
                        conditioned.stream().mapToInt(feature).toArray(),
                        rejected.stream().mapToInt(feature).toArray()))
                .as(name)
                .isGreaterThan(FALSE_ALARM));
    }

    private List<Populations.Population> draw(Populations populations) {
        return Stream.generate(() -> populations.draw(random, attempts -> {}))
                .limit(POPULATIONS)
                .toList();
    }

    /** Returns the number of children of each couple. */
    private Collection<Integer> families(Generation generation) {
        if (generation.size() == 0) {
            return List.of(0);
        }
        int[] parents = new int[2 * generation.size()];
        generation.drawParents(generation.size(), parents, random);
        return IntStream.range(0, generation.size())
                .boxed()
                .collect(Collectors.toMap(
                        child -> List.of(parents[2 * child], parents[2 * child + 1]), child -> 1, Integer::sum))
                .values();
    }

    /** Pools neighbouring values until each class has enough for the chi-squared test. */
    private static double pValue(int[] one, int[] other) {
        Map<Integer, long[]> counts = new TreeMap<>();
        Arrays.stream(one).forEach(value -> counts.computeIfAbsent(value, unused -> new long[2])[0]++);
        Arrays.stream(other).forEach(value -> counts.computeIfAbsent(value, unused -> new long[2])[1]++);
        List<long[]> classes = new ArrayList<>();
        long[] open = new long[2];
        for (long[] count : counts.values()) {
            open[0] += count[0];
            open[1] += count[1];
            if (open[0] + open[1] >= 40) {
                classes.add(open);
                open = new long[2];
            }
        }
        return new ChiSquareTest().chiSquareTest(classes.toArray(long[][]::new));
    }
}
