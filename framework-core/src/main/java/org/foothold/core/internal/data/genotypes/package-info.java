/**
 * Reads observed genotypes from GENEPOP, STRUCTURE, GenAlEx and VCF files. Whatever could be read in two ways is refused, with
 * its line. {@link org.foothold.core.internal.data.genotypes.GenotypeFiles} is the way in.
 */
@NullMarked
package org.foothold.core.internal.data.genotypes;

import org.jspecify.annotations.NullMarked;
