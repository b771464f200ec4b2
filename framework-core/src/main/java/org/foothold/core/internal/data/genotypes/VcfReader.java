package org.foothold.core.internal.data.genotypes;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.genotypes.GenotypeText.Line;
import org.foothold.core.internal.support.Numbers;

/**
 * Reads the calls (GT) of the Variant Call Format (Danecek et al. 2011). It names no populations. Sites that failed a
 * filter, or have a haploid call or no calls, are left out with a note. A call is missing, with a note, if it
 * has no reads, failed its own filter, or has the allele * of an overlapping deletion.
 */
final class VcfReader {
    private static final int ID = 2;
    private static final int REF = 3;
    private static final int ALT = 4;
    private static final int FILTER = 6;
    private static final int FORMAT = 8;
    private static final int FIRST_CALL = 9;

    private static final Splitter BY_TABS = Splitter.on('\t').trimResults(CharMatcher.anyOf(" \"\u00A0"));
    private static final Splitter BY_SPACES = Splitter.on(' ').omitEmptyStrings();
    private static final Splitter BY_COLONS = Splitter.on(':');

    private final GenotypeText text;
    private final Splitter fields;
    private final List<String> individuals;

    private final PanelBuilder panel;

    /** The lines of the sites that were left out, by the reason. */
    private final Map<String, IntSummaryStatistics> leftOut = new LinkedHashMap<>();

    /** The lines of the calls that were taken as missing, by the reason. */
    private final Map<String, IntSummaryStatistics> discarded = new LinkedHashMap<>();

    private VcfReader(GenotypeText text, Line header) {
        this.text = text;
        fields = header.text().indexOf('\t') >= 0 ? BY_TABS : BY_SPACES;

        List<String> names = split(header, FIRST_CALL + PanelLimits.INDIVIDUALS + 1);
        if (names.size() <= FIRST_CALL || !names.get(FORMAT).equalsIgnoreCase("FORMAT")) {
            throw header.refusal(
                    "there are no individuals. A VCF needs tabs between its columns, FORMAT as the ninth, and then one for each individual");
        }
        individuals = names.subList(FIRST_CALL, names.size());
        PanelLimits.check(header.place(), 1, individuals.size());
        Set<String> seen = new HashSet<>();
        for (String name : individuals) {
            if (!seen.add(name)) {
                throw header.refusal("two individuals are called " + Names.quoted(name) + ". Rename or remove one");
            }
        }
        panel = new PanelBuilder(text, individuals.size());
    }

    /** Tells whether a line is one that only a VCF has. */
    static boolean isHeaderLine(Line line) {
        return startsWith(line, "##fileformat=VCF") || startsWith(line, "#CHROM");
    }

    static Panel read(GenotypeText text) {
        Line header = text.firstLine(line -> !startsWith(line, "##"))
                .orElseThrow(() -> text.refusal("has no line that starts with #CHROM, and no sites"));
        if (!startsWith(header, "#CHROM")) {
            throw header.refusal(
                    "a VCF needs a line that starts with #CHROM and names the individuals, above its sites");
        }
        return new VcfReader(text, header).readSites(header.number() + 1);
    }

    private static boolean startsWith(Line line, String start) {
        return line.text()
                .regionMatches(true, GenotypeText.PADDING.negate().indexIn(line.text()), start, 0, start.length());
    }

    private Panel readSites(int firstLine) {
        text.forEachLineFrom(firstLine, this::readSite);
        if (panel.loci() == 0 && !leftOut.isEmpty()) {
            throw text.refusal("has only sites that " + String.join(", or that ", leftOut.keySet())
                    + ". Foothold reads diploid calls whose FILTER is PASS or a point");
        }
        leftOut.forEach((reason, lines) -> text.note("sites that " + reason + " were left out ("
                + Numbers.grouped(lines.getCount()) + " in all, first on line " + lines.getMin() + ")."));
        discarded.forEach((reason, lines) -> text.note("calls that " + reason + " count as missing ("
                + Numbers.grouped(lines.getCount()) + " in all, first on line " + lines.getMin() + ")."));
        if (!discarded.isEmpty() && !panel.hasGenotypes()) {
            throw text.refusal(
                    "has only calls that are missing, or that " + String.join(", or that ", discarded.keySet()));
        }
        List<Integer> all = IntStream.range(0, individuals.size()).boxed().toList();
        return panel.build(individuals, () -> new PopulationIndex(Map.of("1", all)));
    }

    private void readSite(Line line) {
        int width = FIRST_CALL + individuals.size();
        List<String> site = split(line, width + 1);
        if (site.size() != width) {
            throw line.refusal("the site has " + (site.size() < width ? "only " + site.size() : "more")
                    + " columns, but the line #CHROM has " + width
                    + ". Is the file cut short, or are two files joined?");
        }
        VcfFormat format = new VcfFormat(BY_COLONS.splitToList(site.get(FORMAT)));
        if (format.call < 0) {
            count(leftOut, "have no calls (GT)", line);
        } else if (!site.get(FILTER).equals(".") && !site.get(FILTER).equalsIgnoreCase("PASS")) {
            count(leftOut, "failed a FILTER", line);
        } else {
            readCalls(line, site, format);
        }
    }

    private void readCalls(Line line, List<String> site, VcfFormat format) {
        PanelLimits.check(line.place(), panel.loci() + 1, individuals.size());
        List<String> alleles = new ArrayList<>(List.of(site.get(REF)));
        if (!site.get(ALT).equals(".")) {
            alleles.addAll(Splitter.on(',').splitToList(site.get(ALT)));
        }
        VcfCalls calls = new VcfCalls(line, alleles.size(), individuals.size());
        int deletion = alleles.indexOf("*");
        List<String> reasons = new ArrayList<>();
        for (int i = 0; i < individuals.size(); i++) {
            String sample = site.get(FIRST_CALL + i);
            calls.add(format.call == 0 ? sample : VcfFormat.field(sample, format.call));
            boolean deleted = deletion >= 0 && (calls.allele(i, 0) == deletion || calls.allele(i, 1) == deletion);
            String reason = deleted ? "have the allele * of an overlapping deletion" : format.whyMissing(sample);
            if (reason != null && calls.discardLast()) {
                reasons.add(reason);
            }
        }
        if (calls.anyHaploid()) {
            count(leftOut, "have haploid calls", line);
            return;
        }
        reasons.forEach(reason -> count(discarded, reason, line));
        String name = site.get(ID).equals(".") ? site.get(0) + ":" + site.get(1) : site.get(ID);
        PanelBuilder.Column column = panel.newColumn(name);
        for (int i = 0; i < individuals.size(); i++) {
            column.set(line.place(), i, calls.allele(i, 0), calls.allele(i, 1));
        }
        column.finish(alleles::get);
    }

    private static void count(Map<String, IntSummaryStatistics> lines, String reason, Line line) {
        lines.computeIfAbsent(reason, first -> new IntSummaryStatistics()).accept(line.number());
    }

    private List<String> split(Line line, int most) {
        return fields.limit(most).splitToList(CharMatcher.whitespace().trimFrom(line.text()));
    }
}
