package org.foothold.core.internal.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.support.AlleleStatistics;
import org.foothold.core.internal.support.TextTable;

/** What {@code validate} says of a file of genotypes, so that the user can see that it was read as it was meant. */
public final class GenotypeDescription {
    private GenotypeDescription() {}

    /** Returns a heading, and a table with a row for each population and one for all together. */
    public static List<String> of(GenotypeTable table) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("population", "individuals", "loci", "missing", "alleles", "heterozygosity"));
        List<String> names = table.populations();
        // Numbers are shown beside the names, unless some name is a number that could be taken for them.
        boolean numbered = IntStream.range(0, names.size())
                .noneMatch(i -> names.get(i).matches("-?\\d+") && !names.get(i).equals(String.valueOf(i + 1)));
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String number = String.valueOf(i + 1);
            rows.add(row(numbered && !name.equals(number) ? number + " " + name : name, table, List.of(name)));
        }
        if (names.size() > 1) {
            rows.add(row("all", table, List.of()));
        }
        return Stream.concat(Stream.of("Genotypes: " + table.name()), TextTable.lines(rows).stream())
                .toList();
    }

    /** Counts the loci at which the populations have any genotype, and their alleles in all. */
    private static List<String> row(String label, GenotypeTable table, List<String> populations) {
        GenotypeTable.Sample sample = table.sample(populations);
        AlleleStatistics statistics = new AlleleStatistics();
        int loci = 0;
        long copies = 0;
        for (int locus = 0; locus < table.loci().size(); locus++) {
            int[] counts = sample.alleleCounts(locus);
            statistics.add(counts);
            int typed = Arrays.stream(counts).sum();
            copies += typed;
            loci += Integer.signum(typed);
        }
        int individuals = sample.individuals().size();
        double missing = 1 - copies / (2.0 * individuals * table.loci().size());
        return List.of(
                label,
                String.valueOf(individuals),
                String.valueOf(loci),
                String.format(Locale.ROOT, "%.1f%%", 100 * missing),
                String.valueOf(Math.round(statistics.alleles() * loci)),
                loci == 0 ? "" : String.format(Locale.ROOT, "%.5f", statistics.heterozygosity()));
    }
}
