package org.foothold.core.internal.data.genotypes;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.genotypes.GenotypeText.Line;
import org.foothold.core.internal.data.genotypes.StatedLayout.Alleles;

/**
 * Reads the format of STRUCTURE (Pritchard, Stephens and Donnelly 2000), and tables like it: one or two rows for each
 * individual, mostly with its name and its population, and its alleles as whole numbers.
 */
final class StructureReader {
    private static final CharMatcher BETWEEN_ALLELES = CharMatcher.anyOf("/|:");
    private static final int BASE_OF_ONE_DIGIT = 10;

    private final GenotypeText text;
    private final StatedLayout stated;
    private final StructureTable table;
    private final StructureLayout layout;
    private final List<String> loci;

    /** For each locus in one column, the number by which a genotype divides into its alleles. */
    private final int[] bases;

    /** Receives an individual: the words of its last row, and two alleles for each locus in an array that is used again. */
    @FunctionalInterface
    private interface IndividualAction {
        void accept(Place place, List<String> words, int[] alleles);
    }

    StructureReader(GenotypeText text, StatedLayout stated) {
        this.text = text;
        this.stated = stated;
        table = StructureTable.read(text, stated);
        layout = new StructureLayoutChoice(table, stated).choose();
        loci = table.header.lociOf(layout, table.width).orElseThrow();
        bases = layout.alleles() == Alleles.ONE_COLUMN ? bases() : new int[0];
    }

    Panel read() {
        int count = table.rows() / layout.alleles().rows;
        PanelLimits.check(table.firstRow.place(), loci.size(), count);
        int least = layout.alleles() == Alleles.ONE_COLUMN || zeroIsMissing() ? 1 : 0;
        List<String> individuals = new ArrayList<>();
        PopulationLabels populations = new PopulationLabels(text.name(), text.notes());
        PanelBuilder panel = new PanelBuilder(text, count);
        List<PanelBuilder.Column> columns = loci.stream().map(panel::newColumn).toList();
        forEachIndividual((place, words, alleles) -> {
            for (int locus = 0; locus < columns.size(); locus++) {
                int one = alleles[2 * locus];
                int other = alleles[2 * locus + 1];
                columns.get(locus).set(place, individuals.size(), one < least ? -1 : one, other < least ? -1 : other);
            }
            populations.add(
                    layout.populationColumn() < 0 ? "1" : words.get(layout.populationColumn()),
                    place.line() - layout.alleles().rows + 1,
                    List.of(individuals.size()));
            individuals.add(
                    layout.nameColumn() < 0 ? String.valueOf(individuals.size() + 1) : words.get(layout.nameColumn()));
        });
        columns.forEach(column -> column.finish(String::valueOf));
        boolean scattered = layout.populationColumn() > 0 && !table.isInBlocks(layout.populationColumn());
        if (!stated.has(StatedLayout.FIRST_COLUMN)
                && (table.header.loci().isEmpty() || layout.first() != 2 || scattered)) {
            text.note("it was read with " + layout.description() + ". If that is wrong, state its 'layout'.");
        }
        return panel.build(individuals, populations::index);
    }

    /** Refuses the file if it is not clear what stands for a missing allele. */
    private boolean zeroIsMissing() {
        if (stated.has(StatedLayout.MISSING)) {
            return false;
        }
        MissingCodes codes = new MissingCodes();
        forEachIndividual((place, words, alleles) -> codes.add(place, alleles));
        codes.doubtful().ifPresent(code -> {
            String number = String.valueOf(code.number);
            boolean zero = codes.zeroIsMissing();
            String asMissing = offer("a missing allele", zero ? List.of("0", number) : List.of(number));
            String asAllele = offer("an allele", List.of(zero ? "0" : "-9"));
            throw StructureLayout.refusal(
                    code.first,
                    number + " may be an allele, or stand for a missing one",
                    Stream.of(asMissing, asAllele));
        });
        if (codes.zeroIsMissing()) {
            text.note("0 was read as a missing allele.");
        }
        return codes.zeroIsMissing();
    }

    /** An allele has one digit if no genotype has more than two, and otherwise as many as in GENEPOP. */
    private int[] bases() {
        if (table.locusColumns(layout).allMatch(column -> column.greatest < BASE_OF_ONE_DIGIT * BASE_OF_ONE_DIGIT)) {
            return IntStream.generate(() -> BASE_OF_ONE_DIGIT)
                    .limit(loci.size())
                    .toArray();
        }
        GenepopDigits digits = new GenepopDigits(text.name(), loci.size());
        table.forEachRow((line, words) -> IntStream.range(0, loci.size())
                .filter(locus -> table.allele(words.get(layout.first() + locus)) > 0)
                .forEach(locus -> digits.add(line.place(), locus, words.get(layout.first() + locus))));
        return IntStream.range(0, loci.size())
                .map(locus -> digits.base(locus, loci.get(locus)))
                .toArray();
    }

    private void forEachIndividual(IndividualAction action) {
        int[] alleles = new int[2 * loci.size()];
        AtomicInteger rowsRead = new AtomicInteger();
        table.forEachRow((line, words) -> {
            int copy = rowsRead.getAndIncrement() % layout.alleles().rows;
            for (int i = 0; i < layout.end() - layout.first(); i++) {
                String word = words.get(layout.first() + i);
                switch (layout.alleles()) {
                    case TWO_ROWS -> alleles[2 * i + copy] = allele(line, word);
                    case TWO_COLUMNS -> alleles[i] = allele(line, word);
                    case ONE_COLUMN -> divide(line, word, i, alleles);
                }
            }
            if (copy == layout.alleles().rows - 1) {
                action.accept(line.place(), words, alleles);
            }
        });
    }

    /** Sets the two alleles of a locus from a genotype such as 12, 120124 or 120/124. */
    private void divide(Line line, String word, int locus, int[] alleles) {
        int between = BETWEEN_ALLELES.indexIn(word);
        if (between >= 0 && table.allele(word) == StructureTable.TEXT) {
            alleles[2 * locus] = allele(line, word.substring(0, between));
            alleles[2 * locus + 1] = allele(line, word.substring(between + 1));
            if (Math.min(alleles[2 * locus], alleles[2 * locus + 1]) == 0
                    && alleles[2 * locus] + alleles[2 * locus + 1] == 1) {
                throw line.refusal(Names.quoted(word)
                        + " has the allele 0, which here means a missing one. Number the alleles from 1");
            }
            return;
        }
        int genotype = allele(line, word);
        if (genotype > 0 && (bases[locus] == GenepopDigits.HAPLOID || word.length() == 1)) {
            throw unreadable(line, word, "is no genotype of two alleles, such as 12, 0102, 120124 or 120/124");
        }
        alleles[2 * locus] = genotype <= 0 ? GenotypeTable.MISSING : genotype / bases[locus];
        alleles[2 * locus + 1] = genotype <= 0 ? GenotypeTable.MISSING : genotype % bases[locus];
    }

    private int allele(Line line, String word) {
        int allele = table.allele(word);
        if (allele == StructureTable.TEXT) {
            throw unreadable(line, word, "is no allele, which is a whole number");
        }
        return allele;
    }

    /** Offers to read {@code word} as missing, unless it is too long for such a code or looks like a mistyped number. */
    private IllegalArgumentException unreadable(Line line, String word, String finding) {
        String problem = Names.quoted(word) + " " + finding;
        List<String> codes = new ArrayList<>(stated.missing());
        codes.add(word);
        return word.matches("[\\p{Graph}&&\\D]{1,9}|9+")
                ? StructureLayout.refusal(line.place(), problem, Stream.of(offer("a missing allele", codes)))
                : line.refusal(problem + ". Correct it, or give it as 'missing' in the 'layout' beside 'file'");
    }

    private String offer(String meaning, List<String> missing) {
        return layout.offer(meaning, table.width, stated, missing);
    }
}
