package org.foothold.core.internal.data.genotypes;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.genotypes.GenepopRecords.Entry;
import org.foothold.core.internal.data.genotypes.GenotypeText.Line;
import org.jspecify.annotations.Nullable;

/**
 * Reads the format of GENEPOP (Rousset 2008): a title, the names of the loci, and each population after a line "Pop". A
 * first pass finds the individuals and the digits of each locus, and a second reads the genotypes.
 */
final class GenepopReader {
    private static final Splitter NAMES = Splitter.on(CharMatcher.anyOf(",;\t"))
            .trimResults(GenotypeText.PADDING)
            .omitEmptyStrings();

    private final GenotypeText text;
    private final List<String> individuals = new ArrayList<>();
    private final List<List<Integer>> populations = new ArrayList<>();
    private final List<Integer> firstLines = new ArrayList<>();
    private @Nullable Entry first;
    private @Nullable GenepopDigits digits;

    GenepopReader(GenotypeText text) {
        this.text = text;
    }

    Panel read() {
        GenepopRecords records = GenepopRecords.read(text, this::survey);
        if (first == null || digits == null) {
            throw text.refusal("has no individuals below a line 'Pop'");
        }
        List<String> loci = locusNames(records.heading(), first);
        int[] bases = new int[loci.size()];
        for (int locus = 0; locus < bases.length; locus++) {
            bases[locus] = digits.base(locus, loci.get(locus));
        }
        if (digits.restoresZeros()) {
            text.note("its genotypes have lost the zeros in front, as happens in a spreadsheet. They were put back.");
        }
        return readGenotypes(loci, bases).build(individuals, () -> namePopulations(records.populationNames()));
    }

    private void survey(Entry entry) {
        int count = entry.genotypes().size();
        PanelLimits.check(entry.line().place(), count, individuals.size() + 1);
        if (first == null || digits == null) {
            first = entry;
            digits = new GenepopDigits(text.name(), count);
        }
        if (count != first.genotypes().size()) {
            throw entry.line()
                    .refusal(Names.quoted(entry.name()) + " has " + count + " genotypes, but the individual on line "
                            + first.line().number() + " has "
                            + first.genotypes().size()
                            + ". Write zeros for a missing genotype, and one comma after each name");
        }
        for (int locus = 0; locus < count; locus++) {
            digits.add(entry.line().place(), locus, entry.genotypes().get(locus));
        }
        if (entry.population() == populations.size()) {
            firstLines.add(entry.line().number());
            populations.add(new ArrayList<>());
        }
        populations.get(entry.population()).add(individuals.size());
        individuals.add(entry.name());
    }

    /** The number of genotypes decides whether spaces divide names, and whether an empty first line is the title. */
    private static List<String> locusNames(List<Line> heading, Entry first) {
        int count = first.genotypes().size();
        List<Line> belowFirstLine =
                heading.stream().filter(line -> line.number() > 1).toList();
        for (List<Line> lines : List.of(belowFirstLine, heading.stream().skip(1).toList())) {
            if (namesIn(lines).size() == count) {
                return namesIn(lines);
            }
            if (lines.size() == 1 && lines.get(0).words().size() == count) {
                return lines.get(0).words();
            }
        }
        throw first.line()
                .refusal(
                        Names.quoted(first.name()) + " has " + count + " genotypes, but "
                                + namesIn(belowFirstLine).size()
                                + " loci are named. The first line is a title, and the loci follow, one on a line or with commas between them");
    }

    private static List<String> namesIn(List<Line> lines) {
        return lines.stream().flatMap(line -> NAMES.splitToStream(line.text())).toList();
    }

    private PanelBuilder readGenotypes(List<String> loci, int[] bases) {
        PanelBuilder panel = new PanelBuilder(text, individuals.size());
        List<PanelBuilder.Column> columns = loci.stream().map(panel::newColumn).toList();
        int[] diploid = IntStream.range(0, bases.length)
                .filter(locus -> bases[locus] != GenepopDigits.HAPLOID)
                .toArray();
        AtomicInteger next = new AtomicInteger();
        GenepopRecords.read(text, entry -> {
            int individual = next.getAndIncrement();
            for (int locus : diploid) {
                int value = GenepopDigits.value(entry.genotypes().get(locus));
                int one = allele(value / bases[locus]);
                int other = allele(value % bases[locus]);
                columns.get(locus).set(entry.line().place(), individual, one, other);
            }
        });
        for (int locus : diploid) {
            columns.get(locus).finish(String::valueOf);
        }
        panel.noteNines();
        if (diploid.length < bases.length) {
            text.note("haploid loci were left out (" + (bases.length - diploid.length) + " in all, first "
                    + Names.quoted(loci.get(Ints.indexOf(bases, GenepopDigits.HAPLOID))) + ").");
        }
        return panel;
    }

    private static int allele(int number) {
        return number == 0 ? GenotypeTable.MISSING : number;
    }

    /** A population goes by its number if its name is empty, or another has it too. */
    private PopulationIndex namePopulations(List<String> afterPop) {
        List<String> names = IntStream.range(0, populations.size())
                .mapToObj(i -> afterPop.get(i).isEmpty() ? nameOfLast(populations.get(i)) : afterPop.get(i))
                .toList();
        Multiset<String> uses = HashMultiset.create(names);
        Map<String, List<Integer>> named = new LinkedHashMap<>();
        Map<String, List<Integer>> numbered = new LinkedHashMap<>();
        Map<String, Integer> lines = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            lines.putIfAbsent(name, firstLines.get(i));
            String number = String.valueOf(i + 1);
            named.put(name.isEmpty() || uses.count(name) > 1 ? number : name, populations.get(i));
            numbered.put(number, populations.get(i));
        }
        PopulationLabels.noteLetterCase(text.name(), lines, text.notes());
        return new PopulationIndex(named.size() == names.size() ? named : numbered);
    }

    /** GENEPOP names a population after its last individual. A number that only counts the individuals is no such name. */
    private String nameOfLast(List<Integer> members) {
        String last = individuals.get(members.get(members.size() - 1));
        boolean shared =
                members.size() > 1 && members.stream().map(individuals::get).allMatch(last::equals);
        return shared || Ints.tryParse(last) == null ? last : "";
    }
}
