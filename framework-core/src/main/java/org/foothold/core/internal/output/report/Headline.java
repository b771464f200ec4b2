package org.foothold.core.internal.output.report;

import java.util.List;

/**
 * The answer with which a page begins.
 *
 * @param sentence the answer itself
 * @param lines one for each of a few cells
 * @param remarks paragraphs on how to read it
 */
record Headline(String sentence, List<String> lines, List<String> remarks) {
    /** Says which column is the heterozygosity that planners mean. */
    static final String ON_GENE_DIVERSITY =
            "Gene diversity (the column gene_diversity) is the heterozygosity that planners mean, as in a goal of keeping"
                    + " 90%: the share of the source’s expected heterozygosity that the population keeps.";
}
