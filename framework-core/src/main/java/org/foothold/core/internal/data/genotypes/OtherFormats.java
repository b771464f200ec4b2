package org.foothold.core.internal.data.genotypes;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.foothold.core.internal.data.genotypes.GenotypeText.Line;

/** Recognises formats that Foothold does not read, so that it can name them, and does not take them for STRUCTURE. */
final class OtherFormats {
    static final String PLINK = advice("PLINK", "Write a VCF with 'plink --recode vcf'");

    private static final String TO_GENEPOP = "Convert it to GENEPOP, as with PGDSpider";
    private static final Pattern PLINK_ENDING = Pattern.compile("(?i).*\\.(bim|map|t?fam|t?ped|traw)(\\.gz)?");
    private static final Pattern DIYABC_MARK =
            Pattern.compile("<NM=[\\d.]++NF>|<[AHXYM]>\\s*+$|^IND\\s++SEX\\s++POP\\s++[AHXYM]\\b");

    /** A .ped file has a family, an individual, two parents, a sex and a phenotype before the alleles. */
    private static final int PED_LEADING = 6;

    private OtherFormats() {}

    /** Returns the reason to refuse a file, if its name or its first lines are those of another format. */
    static Optional<String> refusal(String name, List<Line> top) {
        List<List<String>> lines = top.stream()
                .filter(line -> !line.text().startsWith("#") && !line.text().startsWith("/"))
                .map(Line::words)
                .toList();
        if (isFstat(lines)) {
            return Optional.of(advice("FSTAT", TO_GENEPOP));
        } else if (isGenetix(lines)) {
            return Optional.of(advice("GENETIX", TO_GENEPOP));
        } else if (PLINK_ENDING.matcher(name).matches() || isPlink(lines)) {
            return Optional.of(PLINK);
        }
        // DIYABC's files of microsatellites are GENEPOP with marks such as <A>, and may well be readable.
        return top.stream().anyMatch(line -> DIYABC_MARK.matcher(line.text()).find())
                ? Optional.of(advice("DIYABC", "Give its diploid autosomal loci as GENEPOP or VCF"))
                : Optional.empty();
    }

    /** Counts of populations, loci, alleles and digits, and then a locus on each line. */
    private static boolean isFstat(List<List<String>> lines) {
        return lines.size() > 2
                && String.join(" ", lines.get(0)).matches("\\d+ \\d+ (?!1 )\\d+ [123]")
                && lines.get(1).size() == 1;
    }

    /** Counts of loci and of populations, and then a locus with its alleles below it, after their count. */
    private static boolean isGenetix(List<List<String>> lines) {
        return lines.size() > 3
                && Ints.tryParse(lines.get(0).get(0)) != null
                && Ints.tryParse(lines.get(1).get(0)) != null
                && lines.get(2).size() == 1
                && lines.get(3).get(0).equals(String.valueOf(lines.get(3).size() - 1));
    }

    private static boolean isPlink(List<List<String>> lines) {
        if (lines.isEmpty() || lines.stream().anyMatch(words -> words.size() < PED_LEADING)) {
            return false;
        }
        List<String> first = lines.get(0);
        boolean letters = first.stream().skip(PED_LEADING).anyMatch(word -> word.matches("[ACGT]{1,2}"));
        boolean founders = lines.size() > 2
                && first.subList(2, 4).equals(List.of("0", "0"))
                && lines.stream().map(words -> words.get(1)).distinct().count() == lines.size();
        boolean pedigree = lines.stream()
                .allMatch(words -> words.size() % 2 == 0 && words.get(4).matches("[012]|-9"));
        return first.subList(0, 4).equals(List.of("FID", "IID", "PAT", "MAT")) || ((letters || founders) && pedigree);
    }

    private static String advice(String format, String remedy) {
        return "is in the format of " + format + ", which Foothold does not read. " + remedy;
    }
}
