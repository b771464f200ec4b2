package org.foothold.core.internal.data.genotypes;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The line of names of a STRUCTURE file. The format names only the loci, but people name the columns before them too.
 *
 * @param described the first names, as far as they are those of usual columns such as "ID" and "Pop"
 * @param loci the other names
 */
record StructureHeader(List<String> described, List<String> loci) {
    static final StructureHeader NONE = new StructureHeader(List.of(), List.of());

    private static final Pattern DESCRIBING = Pattern.compile(
            "(?i)#?(id|(ind|indiv|individual|sample)s?([._]?(id|name))?|label|name|(pop[._]?)?flag|loc(data|ation|prior)|site|region|group|cluster|sex|year|phenotype)");

    static StructureHeader of(List<String> names) {
        int described =
                (int) names.stream().takeWhile(StructureHeader::describes).count();
        return new StructureHeader(names.subList(0, described), names.subList(described, names.size()));
    }

    /** Tells whether {@code words} are names, given the words {@code below} them and the {@code width} of a row. */
    static boolean isHeader(List<String> words, List<String> below, int width) {
        // A line that starts like the next is an individual's, unless it may be the numbers of the loci.
        boolean firstOfTwoRows = words.get(0).equals(below.get(0))
                && (isText(words.get(0)) || Set.copyOf(words).size() < words.size());
        return !firstOfTwoRows
                && (words.size() != width
                        || describes(words.get(0))
                        || words.stream().allMatch(StructureHeader::isText));
    }

    static boolean isText(String word) {
        return StructureTable.number(word) == StructureTable.TEXT;
    }

    /** Tells whether the names give the number of loci, in rows of {@code width} words. */
    boolean countsLoci(int width) {
        return !loci.isEmpty() && loci.size() != width;
    }

    /** Tells whether each of the {@code width} columns has a name. */
    boolean namesAll(int width) {
        return described.size() + loci.size() == width;
    }

    /** Tells whether there is just one name for each locus of {@code layout}, or for each of their columns. */
    boolean namesJust(StructureLayout layout) {
        return loci.size() == layout.loci() || loci.size() == layout.end() - layout.first();
    }

    /** Returns the column whose name says that it holds populations, if the loci start at the column {@code first}. */
    OptionalInt populationColumn(int first, int width) {
        // R writes no name above the names of its rows.
        int shift = namesAll(width) ? 0 : Math.min(1, first - described.size());
        return IntStream.range(0, described.size())
                .filter(i -> PopulationTable.namesPopulations(described.get(i)))
                .map(i -> i + shift)
                .filter(column -> column >= 0 && column < first)
                .findFirst();
    }

    /** Returns the names of a layout's loci, or their numbers, unless the header contradicts the layout. */
    Optional<List<String>> lociOf(StructureLayout layout, int width) {
        int columns = layout.end() - layout.first();
        if (loci.size() == layout.loci()) {
            return Optional.of(loci);
        }
        List<String> numbers =
                Lists.transform(ContiguousSet.closed(1, layout.loci()).asList(), String::valueOf);
        int skipped = layout.first() - (width - loci.size());
        if (skipped >= 0 && loci.size() <= width && (namesAll(width) || skipped == 0)) {
            List<String> names = loci.subList(skipped, skipped + columns);
            return columns == layout.loci()
                    ? Optional.of(names)
                    : halved(names).or(() -> Optional.of(numbers).filter(all -> !countsLoci(width)));
        }
        if (!described.isEmpty()
                && described.size() + loci.size() == layout.first() + layout.loci()
                && loci.size() > layout.loci()) {
            return Optional.of(loci.subList(loci.size() - layout.loci(), loci.size()));
        }
        return Optional.of(numbers).filter(all -> loci.isEmpty() || layout.end() < width);
    }

    /** Returns one name for each two, if all come in pairs that end alike, as in "A.1 A.2 B.1 B.2" or "A A B B". */
    static Optional<List<String>> halved(List<String> names) {
        List<String> stems = new ArrayList<>();
        Set<List<String>> endings = new HashSet<>();
        for (int i = 0; i + 1 < names.size(); i += 2) {
            String stem = Strings.commonPrefix(names.get(i), names.get(i + 1));
            endings.add(List.of(
                    names.get(i).substring(stem.length()), names.get(i + 1).substring(stem.length())));
            stems.add(CharMatcher.anyOf("._-").trimTrailingFrom(stem));
        }
        return names.size() % 2 == 0 && endings.size() == 1 && !stems.contains("")
                ? Optional.of(stems)
                : Optional.empty();
    }

    private static boolean describes(String name) {
        return DESCRIBING.matcher(name).matches() || PopulationTable.namesPopulations(name);
    }
}
