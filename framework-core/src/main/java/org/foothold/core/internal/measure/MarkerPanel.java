package org.foothold.core.internal.measure;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.MarkerModel;
import org.foothold.api.SiteMarkerModel;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ModelSpec;
import org.jspecify.annotations.Nullable;

/** Types the loci of one replicate as their genealogies come, and holds the marker model to its contract. */
public final class MarkerPanel {
    private final @Nullable ModelSpec<MarkerModel> markers;
    private final @Nullable LengthBiasedSampler ascertainment;
    private final int loci;
    private final double sourceInbreeding;
    private final RandomGenerator random;
    private int typed;

    /** Makes the panel of one replicate, whose source has the inbreeding coefficient {@code sourceInbreeding}. */
    public MarkerPanel(Cell cell, double sourceInbreeding, RandomGenerator random) {
        this.sourceInbreeding = sourceInbreeding;
        this.random = random;
        markers = cell.markers().orElse(null);
        loci = cell.settings().loci();

        ascertainment = markers != null && markers.model() instanceof SiteMarkerModel sites && sites.isAscertained()
                ? new LengthBiasedSampler(random)
                : null;
    }

    /** Returns how many genealogies it must be offered: one for each locus, or more if it chooses among them. */
    public int genealogies() {
        return ascertainment == null ? loci : LengthBiasedSampler.candidatesFor(loci);
    }

    /** Takes the next genealogy, and returns the next locus if there is one yet. Without markers, that is untyped. */
    public Optional<Genotypes> offer(Genealogy genealogy) {
        return (ascertainment == null ? Optional.of(genealogy) : ascertainment.offer(genealogy)).map(this::type);
    }

    private Genotypes type(Genealogy tree) {
        if (markers == null) {
            return Genotypes.untyped(tree);
        }
        if (markers.model() instanceof SiteMarkerModel sites) {
            int[] mutations = sites.mutations(tree, random);
            if (!fit(mutations, tree)) {
                throw new BrokenContract(
                        "markers",
                        markers,
                        "its mutations must be a number of 0 or more for each of the " + tree.nodes()
                                + " nodes, and 0 for the root");
            }
            return new Genotypes(tree, SiteMarkerModel.haplotypes(tree, mutations), mutations);
        }
        int[] alleles = markers.model().alleles(tree, typed++, random);
        if (alleles.length != tree.tips()) {
            throw new BrokenContract(
                    "markers", markers, "it gave " + alleles.length + " alleles for " + tree.tips() + " gene copies");
        }
        // A marker that ignores the times cannot see that the two copies of an individual of the source are one.
        if (sourceInbreeding > 0 && !markers.model().needsSource()) {
            for (int tip = tree.tips() - tree.sourceTips(); tip < tree.tips(); tip += 2) {
                alleles[tip + 1] = random.nextDouble() < sourceInbreeding ? alleles[tip] : alleles[tip + 1];
            }
        }
        return new Genotypes(tree, alleles, new int[0]);
    }

    private static boolean fit(int[] mutations, Genealogy tree) {
        int signs = 0;
        for (int count : mutations) {
            signs |= count;
        }
        return signs >= 0 && mutations.length == tree.nodes() && mutations[tree.nodes() - 1] == 0;
    }
}
