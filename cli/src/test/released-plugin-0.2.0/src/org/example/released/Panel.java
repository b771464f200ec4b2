package org.example.released;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.foothold.api.Genealogy;
import org.foothold.api.GenotypeTable;
import org.foothold.api.MarkerModel;
import org.foothold.api.Model;
import org.foothold.api.Param;

/** A marker with genotypes and a list of text as parameters. */
@Model(name = "panel", summary = "Each founder copy has the allele of a random copy in a file.")
public record Panel(
        @Param(doc = "Genotypes of the source, none missing")
        GenotypeTable file,

        @Param(doc = "Populations to draw from") List<String> populations)
        implements MarkerModel {
    @Override
    public int[] alleles(Genealogy tree, int locus, RandomGenerator random) {
        GenotypeTable.Sample sample = file.sample(populations);
        int[] founders = random.ints(
                        tree.founderCopies(), 0, 2 * sample.individuals().size())
                .map(copy -> 1 + sample.allele(copy / 2, locus, copy % 2))
                .toArray();
        return IntStream.range(0, tree.tips())
                .map(tip -> tip < tree.tips() - tree.sourceTips()
                        ? founders[tree.founderCopy(tip)]
                        : 1 + sample.allele(random.nextInt(sample.individuals().size()), locus, random.nextInt(2)))
                .toArray();
    }

    @Override
    public List<String> loci() {
        return file.loci();
    }

    @Override
    public boolean needsSource() {
        return false;
    }
}
