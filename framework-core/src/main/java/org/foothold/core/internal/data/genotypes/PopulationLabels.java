package org.foothold.core.internal.data.genotypes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.support.Numbers;

/** Gathers the populations that the rows of a file name, and notes labels that may not mean what they seem to. */
final class PopulationLabels {
    private static final Set<String> MISSING = Set.of("NA", ".", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "?", "-");

    private final String file;
    private final Consumer<String> notes;
    private final Map<String, List<Integer>> members = new LinkedHashMap<>();
    private final Map<String, Integer> firstLines = new LinkedHashMap<>();
    private int leftOut;
    private String firstLeftOut = "";

    PopulationLabels(String file, Consumer<String> notes) {
        this.file = file;
        this.notes = notes;
    }

    /** Puts {@code individuals}, which may be none, into the population that {@code label} names on {@code line}. */
    void add(String label, int line, List<Integer> individuals) {
        if (!MISSING.contains(label)) {
            firstLines.putIfAbsent(label, line);
            members.computeIfAbsent(label, first -> new ArrayList<>()).addAll(individuals);
        } else if (!individuals.isEmpty()) {
            firstLeftOut = leftOut == 0 ? Names.quoted(label) + " on line " + line : firstLeftOut;
            leftOut += individuals.size();
        }
    }

    PopulationIndex index() {
        if (members.isEmpty()) {
            throw new IllegalArgumentException(file + " gives no individual a population, but only " + firstLeftOut
                    + " and below. If that is a population's name, write it another way");
        }
        if (leftOut > 0) {
            notes.accept(file + ": individuals whose population is missing were left out (" + Numbers.grouped(leftOut)
                    + " in all, first " + firstLeftOut + "). If that is a population's name, write it another way.");
        }
        noteLetterCase(file, firstLines, notes);
        return new PopulationIndex(members);
    }

    /** Notes the names that differ only in letter case, given the first line of each. */
    static void noteLetterCase(String file, Map<String, Integer> firstLines, Consumer<String> notes) {
        Map<String, String> earlier = new HashMap<>();
        firstLines.forEach((name, line) -> {
            if (name.equalsIgnoreCase("NA") && !MISSING.contains(name)) {
                notes.accept(file + ": " + Names.quoted(name) + " (line " + line
                        + ") was read as a population. For a missing one, write NA.");
            }
            String alike = earlier.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            if (alike != null) {
                notes.accept(file + ": " + Names.quoted(alike) + " (line " + firstLines.get(alike) + ") and "
                        + Names.quoted(name) + " (line " + line
                        + ") differ only in letter case, and were read as two populations.");
            }
        });
    }
}
