package org.foothold.core.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.foothold.core.internal.measure.Genotypes;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/** The genotypes of a replicate, kept until all loci are there, for the formats that have a row for each individual. */
final class GenotypeMatrix {
    /** GENEPOP has three digits for an allele, and 0 means that it is missing. */
    private static final int LARGEST_CODE = 999;

    private final Sample sample;
    private final List<short[]> loci = new ArrayList<>();

    GenotypeMatrix(Sample sample) {
        this.sample = sample;
        // The check before the run cannot foresee how large a population that is sampled whole will be.
        if ((long) sample.size() * sample.loci() > 2L * Limits.EXPORTED_GENOTYPES) {
            throw new NoResult("too large to export: a sample of " + Numbers.grouped(sample.size())
                    + " times the loci is far beyond the limit of " + Numbers.grouped(Limits.EXPORTED_GENOTYPES)
                    + ". Take fewer of either");
        }
    }

    /** Adds a locus. Its alleles keep their numbers if these fit, or else their differences, or else their order. */
    void add(Genotypes locus) {
        IntSummaryStatistics range = Arrays.stream(locus.alleles()).summaryStatistics();
        boolean fits = range.getMin() >= 1 && range.getMax() <= LARGEST_CODE;
        boolean narrow = (long) range.getMax() - range.getMin() < LARGEST_CODE;
        int[] numbers = narrow ? locus.alleles() : locus.ranks();
        int first = fits ? 1 : narrow ? range.getMin() : 0;
        short[] codes = new short[numbers.length];
        for (int tip = 0; tip < codes.length; tip++) {
            int code = numbers[tip] - first + 1;
            if (code > LARGEST_CODE) {
                throw new NoResult("too many alleles to export: a locus has more than " + LARGEST_CODE
                        + ". Lower the mutation rate, or sample fewer");
            }
            codes[tip] = (short) code;
        }
        loci.add(codes);
    }

    /** Writes a GENEPOP file with three digits for an allele, and a locus on each line of its header. */
    void writeGenepop(Writer out) throws IOException {
        out.write("Simulated by Foothold: the new population"
                + (sample.sourceIndividuals() > 0 ? " and then its source\n" : "\n"));
        out.write(String.join("\n", sample.sanitisedLocusNames()) + "\n");
        for (int individual = 0; individual < sample.size(); individual++) {
            if (individual == 0 || individual == sample.individuals()) {
                out.write("Pop\n");
            }
            out.write(sample.individualName(individual) + ",");
            for (short[] codes : loci) {
                out.write(" " + threeDigits(codes[2 * individual]) + threeDigits(codes[2 * individual + 1]));
            }
            out.write('\n');
        }
    }

    private static String threeDigits(int code) {
        return String.valueOf(1000 + code).substring(1);
    }

    /** Writes a STRUCTURE file: the names of the loci, and two rows for each individual with its name and population. */
    void writeStructure(Writer out) throws IOException {
        out.write(String.join("\t", sample.sanitisedLocusNames()) + "\n");
        for (int tip = 0; tip < 2 * sample.size(); tip++) {
            out.write(sample.individualName(tip / 2) + "\t" + (sample.population(tip / 2) + 1));
            for (short[] codes : loci) {
                out.write("\t" + codes[tip]);
            }
            out.write('\n');
        }
    }
}
