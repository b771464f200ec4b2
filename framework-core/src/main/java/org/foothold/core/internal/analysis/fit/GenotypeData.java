package org.foothold.core.internal.analysis.fit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.config.RivalModel;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.data.TableRequest;
import org.foothold.core.internal.data.genotypes.GenotypeFiles;
import org.foothold.core.internal.data.genotypes.StatedLayout;
import org.foothold.core.internal.support.AlleleStatistics;

/**
 * The genotypes of one model of a fit, at the loci that it uses: see {@link ChosenLoci}.
 *
 * @param source for each locus, the copies of each allele in the source's sample
 * @param snps whether the file is a panel of SNPs
 * @param note what the user should know about the choice of loci
 */
public record GenotypeData(
        List<int[]> source,
        boolean snps,
        List<FoundedSample> founded,
        int simulations,
        String note,
        List<String> warnings) {
    public static final String GENOTYPES = "genotypes";

    /**
     * The sample of a founded population.
     *
     * @param typed for each locus, the individuals whose genotype is known
     * @param summaries see {@link GenotypeData#summaries}
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record FoundedSample(
            String name, RivalModel.Founded model, int individuals, List<BitSet> typed, double[] summaries) {}

    /** Returns what a fit compares: heterozygosity, alleles, and Fst against the source's sample. */
    public static double[] summaries(AlleleStatistics statistics) {
        return new double[] {statistics.heterozygosity(), statistics.alleles(), statistics.fst()};
    }

    /** Returns the genotypes of a model, unless it has none, or they cannot be used and a problem was added. */
    public static Optional<GenotypeData> read(RivalModel model, GenotypeFiles files, Problems problems) {
        try {
            return Optional.ofNullable(model.observed().get(GENOTYPES)).map(keys -> read(keys, model, files));
        } catch (IllegalArgumentException e) {
            problems.add(model.placeOf(GENOTYPES), "observed.genotypes: " + Names.sentence(e.getMessage()));
            return Optional.empty();
        }
    }

    private static GenotypeData read(JsonNode keys, RivalModel model, GenotypeFiles files) {
        GenotypeTable table = files.open(
                new GenotypeFiles.Source(
                        keys.path("file").asText(),
                        Optional.ofNullable(keys.path("sheet").textValue()),
                        new StatedLayout(keys.path("layout"))),
                Optional.ofNullable(keys.path("population_table").textValue()));
        List<List<String>> populations = Stream.concat(
                        Stream.of(keys.path("source")), keys.path("founded").valueStream())
                .map(TableRequest::texts)
                .toList();
        if (populations.size() < 2 || populations.stream().anyMatch(List::isEmpty)) {
            throw new IllegalArgumentException("'source' and 'founded' must each name a population");
        }
        // This refuses a population that is named twice.
        GenotypeTable.Sample unused =
                table.sample(populations.stream().flatMap(List::stream).toList());
        List<GenotypeTable.Sample> samples =
                populations.stream().map(table::sample).toList();
        int largestSample = samples.stream()
                .skip(1)
                .mapToInt(sample -> sample.individuals().size())
                .max()
                .orElseThrow();
        ChosenLoci chosen = ChosenLoci.of(table, samples.get(0), largestSample);
        int[] loci = chosen.indices();
        List<int[]> source =
                Arrays.stream(loci).mapToObj(samples.get(0)::alleleCounts).toList();
        List<FoundedSample> founded = new ArrayList<>();
        List<UnseenAlleles> unseen = new ArrayList<>();
        for (int i = 1; i < samples.size(); i++) {
            String name = String.join(" and ", populations.get(i));
            founded.add(sampleOf(name, model.founded().get(i - 1), samples.get(i), loci, source));
            unseen.add(UnseenAlleles.of(
                    name, samples.get(i), samples.get(0), table.loci().size()));
        }
        int simulations = keys.path("simulations").intValue();
        List<String> warnings = UnseenAlleles.warnings(unseen);
        return new GenotypeData(source, chosen.snps(), founded, simulations, chosen.note(), warnings);
    }

    private static FoundedSample sampleOf(
            String name, RivalModel.Founded model, GenotypeTable.Sample sample, int[] loci, List<int[]> source) {
        int individuals = sample.individuals().size();
        AlleleStatistics statistics = new AlleleStatistics();
        List<BitSet> typed = new ArrayList<>();
        for (int i = 0; i < loci.length; i++) {
            statistics.add(sample.alleleCounts(loci[i]), source.get(i));
            typed.add(new BitSet());
            for (int individual = 0; individual < individuals; individual++) {
                typed.get(i).set(individual, sample.allele(individual, loci[i], 0) != GenotypeTable.MISSING);
            }
        }
        if (Double.isNaN(statistics.fst())) {
            throw new IllegalArgumentException(
                    "the population " + name + " has no genotype at any of the loci that are used");
        }
        return new FoundedSample(name, model, individuals, typed, summaries(statistics));
    }
}
