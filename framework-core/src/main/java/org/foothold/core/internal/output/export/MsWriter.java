package org.foothold.core.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.foothold.core.internal.support.Numbers;

/**
 * The output of Hudson's {@code ms -t theta -T}, with a block for each locus. It has the same blanks as well, for
 * readers that count lines or fields: a space after every position, and an empty line where there is none.
 */
final class MsWriter implements LocusWriter {
    private final Writer out;
    private final double timeUnit;

    MsWriter(Writer out, Sample sample) throws IOException {
        this.out = out;
        timeUnit = 2 * sample.sourcePairwiseTime();
        double theta = timeUnit * sample.mutationRate();
        String islands = " -I 2 " + 2 * sample.individuals() + " " + 2 * sample.sourceIndividuals();
        out.write("ms " + 2 * sample.size() + " " + sample.loci());
        out.write(Double.isNaN(sample.mutationRate()) ? " -T" : " -t " + Numbers.rounded(theta, 12) + " -T");
        out.write(sample.sourceIndividuals() == 0 ? "" : islands);
        out.write(" # Foothold; times are in units of 4Ne = " + Numbers.rounded(timeUnit, 12));
        out.write((sample.inYears() ? " years\n" : " generations\n") + sample.seed() + "\n");
    }

    @Override
    public void write(Locus locus) throws IOException {
        out.write("\n//\n");
        NewickWriter.writeTree(out, locus.tree(), tip -> String.valueOf(tip + 1), timeUnit);
        out.write(";\nsegsites: " + locus.sites() + "\n");
        if (locus.sites() == 0) {
            out.write('\n');
            return;
        }
        out.write("positions: ");
        for (int site = 0; site < locus.sites(); site++) {
            // The middle of the base, which is never 0 or 1, and is exact in nine decimals.
            out.write(String.format(Locale.ROOT, "%.9f ", (locus.position(site) - 0.5) / Locus.LENGTH));
        }
        out.write('\n');
        for (int tip = 0; tip < locus.tree().tips(); tip++) {
            for (int site = 0; site < locus.sites(); site++) {
                out.write(locus.allele(site, tip));
            }
            out.write('\n');
        }
    }
}
