package org.foothold.models.internal.markers;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.GenotypeTable;
import org.foothold.api.MarkerModel;
import org.foothold.api.Model;
import org.foothold.api.ModelNotes;
import org.foothold.api.Param;
import org.foothold.models.internal.support.Memo;

/** Gene dropping from real allele frequencies (MacCluer and others 1986). */
@Model(
        name = "observed",
        summary =
                "The loci of a file: each founder copy draws its allele from the source's frequencies, and none mutates.")
public record Observed(
        @Param(doc = "Genotypes of the source: a GENEPOP, STRUCTURE, GenAlEx or VCF file")
        GenotypeTable file,

        @Param(doc = "The populations that are pooled as the source, by name or number from 1; all if left out")
        List<String> populations)
        implements MarkerModel, ModelNotes {
    private static final Memo<Observed, AlleleFrequencies> FREQUENCIES =
            new Memo<>(model -> new AlleleFrequencies(model.file, model.populations));

    @Override
    public int[] alleles(Genealogy genealogy, int locus, RandomGenerator random) {
        AlleleFrequencies source = FREQUENCIES.get(this);
        int[] ofFounders = new int[genealogy.founderCopies()];
        Arrays.setAll(ofFounders, copy -> source.draw(locus, random));
        int[] alleles = new int[genealogy.tips()];
        for (int tip = 0; tip < alleles.length; tip++) {
            int founderCopy = genealogy.founderCopy(tip);
            alleles[tip] = founderCopy < 0 ? source.draw(locus, random) : ofFounders[founderCopy];
        }
        return alleles;
    }

    @Override
    public List<String> loci() {
        return FREQUENCIES.get(this).loci();
    }

    @Override
    public boolean needsSource() {
        return false;
    }

    @Override
    public List<String> notes() {
        int untyped = file.loci().size() - loci().size();
        int pooled = populations.isEmpty() ? file.populations().size() : populations.size();
        return List.of("The source's allele frequencies are those of "
                + FREQUENCIES.get(this).individuals() + " individuals in " + file.name()
                + (pooled > 1 ? ", pooled from " + pooled + " populations" : "") + ". Loci used: " + loci().size()
                + (untyped > 0 ? "; left out, since none of them is typed there: " + untyped : "") + ".");
    }
}
