package org.foothold.core.internal.engine.forward.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.foothold.api.Genealogy;
import org.foothold.api.GenealogySampler;
import org.foothold.api.Generation;
import org.foothold.api.History;
import org.foothold.api.Mating;
import org.foothold.api.Source;
import org.foothold.core.Runs;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.SourceTimes;
import org.foothold.core.internal.model.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryPedigreeTest {
    private static final int PEDIGREES = 5000;

    @TempDir
    Path folder;

    /** Within a pedigree, the loci of an individual are inbred together: the last statistic shows that they share one. */
    @Test
    void givesTheGenealogiesOfTheFamilyAwareModelWithASharedPedigree() throws IOException {
        Cell cell = Runs.read(folder, Runs.SMALL, "offspring=poisson-geometric", "genealogy.shared_pedigree=true")
                .cells()
                .get(0);
        Source source = Sources.of(cell);
        GenealogySampler sampler = cell.models().genealogy().model();
        RandomGenerator random = new SplittableRandom(1);
        History history = History.founded(source, 4)
                .add(Generation.ofFamilies(new int[] {4, 1}, Mating.monogamous(4)), 2)
                .add(Generation.ofFamilies(new int[] {5, 2, 1}, Mating.random(7)), 0)
                .add(Generation.ofFamilies(new int[] {3, 2}, Mating.monogamous(8)), 1)
                .build();
        List<ToDoubleFunction<List<Genealogy>>> statistics = List.of(
                loci -> loci.get(0).founderCopies(),
                loci -> inbred(loci.get(0)),
                loci -> loci.get(0).time(loci.get(0).parent(5)),
                loci -> inbred(loci.get(0)) * inbred(loci.get(1)));
        SummaryStatistics[] differences = new SummaryStatistics[statistics.size()];
        Arrays.setAll(differences, i -> new SummaryStatistics());
        for (int pedigree = 0; pedigree < PEDIGREES; pedigree++) {
            Supplier<Genealogy> tracer = HistoryPedigree.tracer(history, 2, 1, SourceTimes.of(sampler, source), random);
            List<Genealogy> drawn = List.of(tracer.get(), tracer.get());
            List<Genealogy> expected = new ArrayList<>();
            sampler.sampleWithSource(history, 2, 1, 2, random, expected::add);
            for (int i = 0; i < differences.length; i++) {
                differences[i].addValue(statistics.get(i).applyAsDouble(drawn)
                        - statistics.get(i).applyAsDouble(expected));
            }
        }
        assertThat(differences)
                .allSatisfy(difference -> assertThat(difference.getMean())
                        .isCloseTo(0, within(4 * difference.getStandardDeviation() / Math.sqrt(PEDIGREES))));
    }

    private static int inbred(Genealogy tree) {
        return tree.founderCopy(0) == tree.founderCopy(1) ? 1 : 0;
    }
}
