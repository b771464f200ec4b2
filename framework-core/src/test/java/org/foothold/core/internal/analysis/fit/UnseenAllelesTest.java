package org.foothold.core.internal.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.foothold.api.GenotypeTable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures how often the warning comes, on samples that a plain Wright-Fisher simulation makes. */
class UnseenAllelesTest {
    private static final int DATA_SETS = 1000;
    private static final int SOURCE_COPIES = 400;

    private final SplittableRandom random = new SplittableRandom(1);

    /** Holds, for each locus, two gene copies of each individual. */
    private record Genotypes(List<int[]> loci) implements GenotypeTable.Sample {
        @Override
        public List<String> individuals() {
            return Collections.nCopies(loci.get(0).length / 2, "");
        }

        @Override
        public int allele(int individual, int locus, int copy) {
            return loci.get(locus)[2 * individual + copy];
        }

        @Override
        public int[] alleleCounts(int locus) {
            int[] counts = new int[100];
            Arrays.stream(loci.get(locus)).forEach(allele -> counts[allele]++);
            return counts;
        }
    }

    /** Returns the gene copies of a population under infinite alleles (Hoppe's urn), which go on from {@code start}. */
    private int[] urn(double theta, int[] start) {
        int[] copies = Arrays.copyOf(start, SOURCE_COPIES);
        int next = Arrays.stream(start).max().orElse(0);
        for (int i = start.length; i < copies.length; i++) {
            copies[i] = random.nextDouble() < theta / (theta + i) ? ++next : copies[random.nextInt(i)];
        }
        return copies;
    }

    private int[] draw(int[] from, int individuals, double inbreeding) {
        int[] copies = new int[2 * individuals];
        for (int i = 0; i < copies.length; i++) {
            copies[i] =
                    i % 2 == 1 && random.nextDouble() < inbreeding ? copies[i - 1] : from[random.nextInt(from.length)];
        }
        return copies;
    }

    /** The sampled source has drifted from the true one by {@code fst}, as through one generation of 1/fst gene copies. */
    private double warned(double theta, int loci, int founders, int sourceSample, double inbreeding, double fst) {
        int warned = 0;
        for (int set = 0; set < DATA_SETS; set++) {
            List<int[]> ofSource = new ArrayList<>();
            List<int[]> ofFounded = new ArrayList<>();
            for (int locus = 0; locus < loci; locus++) {
                int[] source = urn(theta, new int[0]);
                ofSource.add(draw(
                        fst == 0 ? source : draw(source, (int) Math.round(0.5 / fst), 0), sourceSample, inbreeding));
                int[] population = draw(source, founders, inbreeding);
                for (int generation = 0; generation < 4; generation++) {
                    population = draw(population, Math.min(100, population.length * 3 / 4), 0);
                }
                ofFounded.add(draw(population, 20, inbreeding));
            }
            warned += UnseenAlleles.warnings(
                            List.of(UnseenAlleles.of("new", new Genotypes(ofFounded), new Genotypes(ofSource), loci)))
                    .size();
        }

        return (double) warned / DATA_SETS;
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({
        "3, 10, 10, 30, 0",
        "3, 20, 2, 30, 0",
        "3, 20, 50, 10, 0",
        "8, 5, 10, 15, 0",
        "8, 20, 50, 40, 0",
        "3, 20, 10, 20, 0.9",
        "0.2, 100, 10, 10, 0"
    })
    void theRightSourceIsSeldomDoubted(double theta, int loci, int founders, int sourceSample, double inbreeding) {
        assertThat(warned(theta, loci, founders, sourceSample, inbreeding, 0))
                .isLessThan(0.05 + 4 * Math.sqrt(0.05 * 0.95 / DATA_SETS));
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"3, 10, 0.05", "3, 20, 0.02", "3, 20, 0.05", "3, 10, 0.1", "0.2, 100, 0.1"})
    void aWrongSourceIsMostlyFound(double theta, int loci, double fst) {
        assertThat(warned(theta, loci, 10, 30, 0, fst)).isGreaterThan(0.5);
    }

    @Test
    void allelesThatTheSampleMayWellHaveMissedGiveNoWarning() {
        Genotypes source = new Genotypes(Collections.nCopies(5, new int[] {1, 1, 1, 2, 1, 1, 3, 3}));
        Genotypes founded = new Genotypes(Collections.nCopies(5, new int[] {1, 1, 1, 4}));

        UnseenAlleles unseen = UnseenAlleles.of("new", founded, source, 5);

        assertThat(unseen).isEqualTo(new UnseenAlleles("new", 5, 1 / 4.0, 3 / 8.0, 1));
        assertThat(UnseenAlleles.warnings(List.of(unseen))).isEmpty();
    }

    @Test
    void aPopulationWithNoAlleleOfTheSourceIsFound() {
        Genotypes source = new Genotypes(Collections.nCopies(3, new int[] {1, 1, 1, 1}));
        Genotypes founded = new Genotypes(Collections.nCopies(3, new int[] {2, 2}));

        assertThat(UnseenAlleles.warnings(List.of(UnseenAlleles.of("new", founded, source, 3))))
                .singleElement()
                .asString()
                .contains("3 alleles", "100%");
    }
}
