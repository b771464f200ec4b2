package org.foothold.core.internal.data.genotypes;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random genotypes, which it writes in each format with random choices of style. */
final class RandomPanel {
    enum Format {
        GENEPOP,
        STRUCTURE,
        VCF
    }

    private final Random random;
    private final int loci;
    private final int perPopulation;
    private final int individuals;
    private final int firstAllele;
    private final int alleles;

    /** By individual and locus: two alleles in rising order, or none. */
    private final int[][][] genotypes;

    RandomPanel(Random random) {
        this.random = random;
        loci = 1 + random.nextInt(8);
        perPopulation = 2 + random.nextInt(14);
        individuals = perPopulation * (1 + random.nextInt(3));
        firstAllele = random.nextBoolean() ? 1 : 90;
        alleles = pick(2, 4, 30);
        genotypes = new int[individuals][loci][];
        for (int i = 0; i < individuals; i++) {
            for (int locus = 0; locus < loci; locus++) {
                boolean missing = i > 0 && random.nextInt(10) == 0;
                genotypes[i][locus] = random.ints(missing ? 0 : 2, firstAllele, firstAllele + alleles)
                        .sorted()
                        .toArray();
            }
        }
    }

    /** Returns what {@link GenotypeSamples#genotypes} must give for each population. */
    List<List<String>> expected() {
        return Lists.partition(
                IntStream.range(0, individuals)
                        .mapToObj(i -> join(
                                loci,
                                " ",
                                locus -> genotypes[i][locus].length == 0
                                        ? "-"
                                        : genotypes[i][locus][0] + "/" + genotypes[i][locus][1]))
                        .toList(),
                perPopulation);
    }

    String populationTable() {
        return join(individuals, "\n", i -> "v" + i + "\tp" + i / perPopulation);
    }

    /** A careless file has lost its zeros in front, or its line of names, and so may be ambiguous. */
    String write(Format format, boolean careless) {
        String text = switch (format) {
            case GENEPOP -> genepop(careless);
            case STRUCTURE -> structure(careless);
            case VCF -> vcf();
        };
        return text.replace("\n", pick("", "\t\t") + pick("\n", "\r\n", "\r", "\n\n"));
    }

    private String genepop(boolean withoutZeros) {
        String digits = firstAllele == 1 && random.nextBoolean() ? "%02d%02d" : "%03d%03d";
        String comma = pick(", ", " ,", "\t,\t", ",");
        String gap = pick(" ", "\t", "  ", "\n ");
        return "Title\n" + join(loci, pick("\n", ",", ", ", "\t"), locus -> "L" + locus) + "\n"
                + join(
                        individuals,
                        "\n",
                        i -> (i % perPopulation == 0 ? pick("Pop\n", "POP\n", "pop \n") : "") + "v" + i + comma
                                + join(loci, gap, locus -> {
                                    int[] pair = shuffled(i, locus, 0);
                                    String genotype = String.format(Locale.ROOT, digits, pair[0], pair[1]);
                                    return withoutZeros ? String.valueOf(Integer.parseInt(genotype)) : genotype;
                                }));
    }

    private String structure(boolean withoutNames) {
        String gap = pick(" ", "\t", ",");
        String flag = pick("", "", "1" + gap);
        boolean twoRows = random.nextBoolean();
        return (withoutNames ? "" : join(loci, gap, locus -> "L" + locus) + "\n")
                + join(individuals, "\n", i -> {
                    String start = "v" + i + gap + (1 + i / perPopulation) + gap + flag;
                    List<int[]> pairs = IntStream.range(0, loci)
                            .mapToObj(locus -> shuffled(i, locus, -9))
                            .toList();
                    return twoRows
                            ? join(2, "\n", copy -> start + join(loci, gap, locus -> "" + pairs.get(locus)[copy]))
                            : start + join(2 * loci, gap, column -> "" + pairs.get(column / 2)[column % 2]);
                });
    }

    private String vcf() {
        String depth = pick("", ":12");
        return "##fileformat=VCFv4.3\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t"
                + join(individuals, "\t", i -> "v" + i) + "\n"
                + join(
                        loci,
                        "\n",
                        locus -> "1\t" + locus + "\t.\t" + firstAllele + "\t"
                                + join(alleles - 1, ",", k -> "" + (firstAllele + 1 + k))
                                + "\t.\tPASS\t.\tGT:DP\t"
                                + join(individuals, "\t", i -> {
                                    int[] pair = shuffled(i, locus, 0);
                                    return (pair[0] == 0
                                                    ? pick(".", "./.", ".|.")
                                                    : (pair[0] - firstAllele)
                                                            + pick("/", "|")
                                                            + (pair[1] - firstAllele))
                                            + depth;
                                }));
    }

    private int[] shuffled(int individual, int locus, int missing) {
        int[] pair = genotypes[individual][locus];
        int first = random.nextInt(2);
        return pair.length == 0 ? new int[] {missing, missing} : new int[] {pair[first], pair[1 - first]};
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String join(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }
}
