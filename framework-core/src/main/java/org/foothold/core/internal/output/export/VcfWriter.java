package org.foothold.core.internal.output.export;

import java.io.IOException;
import java.io.Writer;

/** VCF 4.2 with phased diploid genotypes, a contig for each locus, and the ancestral allele as the reference. */
final class VcfWriter implements LocusWriter {
    /** A VCF's reader takes a column for one individual, and the file is often read far from the manual. */
    private static final String INDIVIDUALS_NOTE = "##note=A sample is one individual within a locus (a contig)."
            + " It is the same individual across loci only if all loci were traced through one pedigree,"
            + " as they are with a life history or inbreeding depression."
            + " Otherwise, to compare loci within individuals, as for relatedness or linkage disequilibrium,"
            + " use: genealogy: {model: family-aware, shared_pedigree: true}\n";

    private final Writer out;

    VcfWriter(Writer out, Sample sample) throws IOException {
        this.out = out;
        out.write("##fileformat=VCFv4.2\n##source=Foothold\n" + INDIVIDUALS_NOTE);
        out.write("##FILTER=<ID=PASS,Description=\"All filters passed\">\n");
        for (int locus = 0; locus < sample.loci(); locus++) {
            out.write("##contig=<ID=" + contig(locus) + ",length=" + Locus.LENGTH + ">\n");
        }
        out.write("##INFO=<ID=AA,Number=1,Type=String,Description=\"Ancestral allele\">\n");
        out.write("##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">\n");
        out.write("#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT");
        for (int individual = 0; individual < sample.size(); individual++) {
            out.write("\t" + sample.individualName(individual));
        }
        out.write('\n');
    }

    private static String contig(int locus) {
        return "locus" + (locus + 1);
    }

    @Override
    public void write(Locus locus) throws IOException {
        String contig = contig(locus.index());
        for (int site = 0; site < locus.sites(); site++) {
            int position = locus.position(site);
            out.write(contig + "\t" + position + "\t" + contig + ":" + position + "\t" + Locus.ANCESTRAL + "\t"
                    + Locus.DERIVED + "\t.\tPASS\tAA=" + Locus.ANCESTRAL + "\tGT");
            for (int tip = 0; tip < locus.tree().tips(); tip++) {
                out.write(tip % 2 == 0 ? '\t' : '|');
                out.write(locus.allele(site, tip));
            }
            out.write('\n');
        }
    }
}
