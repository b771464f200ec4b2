package org.foothold.core.internal.data.genotypes;

import java.util.List;
import java.util.function.Supplier;

/**
 * What a file of genotypes holds.
 *
 * @param file its name, for messages
 * @param populations as the file itself gives them. They are checked, and noted on, only if no table takes their place.
 */
record Panel(String file, List<Locus> loci, List<String> individuals, Supplier<PopulationIndex> populations) {
    record Locus(String name, List<String> alleles, PackedGenotypes genotypes) {}
}
