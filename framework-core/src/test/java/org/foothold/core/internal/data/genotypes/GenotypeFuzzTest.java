package org.foothold.core.internal.data.genotypes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.data.genotypes.RandomPanel.Format;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded random files. Each test counts its cases, so that it cannot pass by refusing them all. */
class GenotypeFuzzTest {
    private static final int CASES = 200;
    private static final String STRAY = "0019-,;.:/|\"# \t\n\rPop\u0000\u00FF";

    private final Random random = new Random(1);
    private final GenotypeSamples files;

    GenotypeFuzzTest(@TempDir Path folder) {
        files = new GenotypeSamples(folder);
    }

    @ParameterizedTest
    @EnumSource
    void whatWasWrittenIsReadBack(Format format) {
        long genotypes = 0;
        for (int i = 0; i < CASES; i++) {
            RandomPanel panel = new RandomPanel(random);
            String text = panel.write(format, false);
            GenotypeTable table = format == Format.VCF ? files.read(text, panel.populationTable()) : files.read(text);

            assertThat(byPopulation(table)).as(text).isEqualTo(panel.expected());
            genotypes += (long) table.loci().size()
                    * table.sample(List.of()).individuals().size();
        }
        assertThat(genotypes).isGreaterThan(50L * CASES);
    }

    @ParameterizedTest
    @EnumSource(names = {"GENEPOP", "STRUCTURE"})
    void aCarelessFileIsReadRightlyOrRefusedWithItsLine(Format format) {
        int read = 0;
        for (int i = 0; i < CASES; i++) {
            RandomPanel panel = new RandomPanel(random);
            String text = panel.write(format, true);
            try {
                assertThat(byPopulation(files.read(text))).as(text).isEqualTo(panel.expected());
                read++;
            } catch (IllegalArgumentException refusal) {
                assertThat(refusal).as(text).hasMessageStartingWith("data, line ");
            }
        }
        assertThat(read).isBetween(CASES / 3, CASES - 10);
    }

    @ParameterizedTest
    @EnumSource
    void aDamagedFileIsRefusedByNameOrGivesConsistentCounts(Format format) {
        int read = 0;
        for (int i = 0; i < 2 * CASES; i++) {
            String text = damage(new RandomPanel(random).write(format, random.nextInt(4) == 0));
            GenotypeTable table;
            try {
                table = files.read(text.getBytes(StandardCharsets.ISO_8859_1));
            } catch (IllegalArgumentException refusal) {
                assertThat(refusal)
                        .as(text)
                        .isExactlyInstanceOf(IllegalArgumentException.class)
                        .hasMessageStartingWith("data");
                continue;
            }
            assertCountsAgreeWithGenotypes(table);
            read++;
        }
        assertThat(read).isBetween(CASES / 10, 2 * CASES - CASES / 10);
    }

    private String damage(String text) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !damaged.isEmpty(); edits--) {
            int start = random.nextInt(damaged.length());
            int end = Math.min(damaged.length(), start + 1 + random.nextInt(30));
            switch (random.nextInt(5)) {
                case 0 -> damaged.delete(start, end);
                case 1 -> damaged.insert(start, damaged.substring(start, end));
                case 2 -> damaged.setLength(start);
                case 3 -> damaged.setCharAt(start, STRAY.charAt(random.nextInt(STRAY.length())));
                default -> damaged.insert(start, STRAY.charAt(random.nextInt(STRAY.length())));
            }
        }
        return damaged.toString();
    }

    private static void assertCountsAgreeWithGenotypes(GenotypeTable table) {
        GenotypeTable.Sample all = table.sample(table.populations());
        for (int locus = 0; locus < table.loci().size(); locus++) {
            int[] counts = new int[table.alleles(locus).size()];
            for (int copy = 0; copy < 2 * all.individuals().size(); copy++) {
                int allele = all.allele(copy / 2, locus, copy % 2);
                if (allele != GenotypeTable.MISSING) {
                    counts[allele]++;
                }
            }
            assertThat(all.alleleCounts(locus)).isEqualTo(counts).doesNotContain(0);
        }
    }

    private static List<List<String>> byPopulation(GenotypeTable table) {
        return IntStream.rangeClosed(1, table.populations().size())
                .mapToObj(number -> GenotypeSamples.genotypes(table, String.valueOf(number)))
                .toList();
    }
}
