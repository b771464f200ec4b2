package org.foothold.core.internal.data.genotypes;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.data.DittoMarks;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Table;
import org.foothold.core.internal.support.Numbers;

/**
 * Reads a table that gives the population of each individual, with a header or, like the population map of Stacks, without.
 * The column of individuals is the one that holds the names from the file of genotypes.
 */
final class PopulationTable {
    private static final Pattern POPULATION = Pattern.compile("(?i)#?(pop|population)s?([._ ]?(id|name|code|data))?");
    private static final int MOST_COLUMNS = 1_000;

    private final String name;
    private final Panel panel;
    private final Consumer<String> notes;
    private final SortedMap<Integer, List<String>> rows;
    private final ListMultimap<String, Integer> individuals = ArrayListMultimap.create();

    PopulationTable(Table table, Panel panel, Consumer<String> notes) {
        this.name = table.name();
        this.panel = panel;
        this.notes = notes;
        rows = table.cellsByLine();
        for (int i = 0; i < panel.individuals().size(); i++) {
            individuals.put(panel.individuals().get(i), i);
        }
    }

    /** Tells whether the name of a column says that it holds populations. */
    static boolean namesPopulations(String column) {
        return POPULATION.matcher(column).matches();
    }

    PopulationIndex read() {
        int names = columnOfIndividuals();
        Set<Integer> listed = Sets.filter(rows.keySet(), line -> individuals.containsKey(cell(line, names)));
        int firstLine = Collections.min(listed);
        int populations = columnOfPopulations(names, firstLine);
        PopulationLabels members = new PopulationLabels(name, notes);
        Map<String, Integer> lines = new HashMap<>();
        List<String> strangers = new ArrayList<>();
        Set<String> inUse = listed.stream().map(line -> cell(line, populations)).collect(Collectors.toSet());
        for (int line : rows.keySet()) {
            Place place = new Place(name, line);
            String individual = cell(line, names);
            String population = cell(line, populations);
            if (inUse.contains(population)) {
                // Its first row gives a population its number, even if that individual is not in the file.
                members.add(population, line, List.of());
            } else if (line < firstLine) {
                continue; // a title or the header
            }
            if (!individuals.containsKey(individual)) {
                strangers.add(individual);
                continue;
            }
            if (population.isEmpty() || DittoMarks.isDitto(population)) {
                throw place.refusal(
                        Names.quoted(individual)
                                + " has no population. Write it out in every row, or remove the row to leave the individual out");
            }
            Integer earlier = lines.putIfAbsent(individual, line);
            if (earlier == null) {
                members.add(population, line, individuals.get(individual));
            } else if (!cell(earlier, populations).equals(population)) {
                throw place.refusal(Names.quoted(individual) + " has another population on line " + earlier
                        + ". Keep one of the two rows");
            }
        }
        List<String> unlisted = new ArrayList<>(panel.individuals());
        unlisted.removeAll(lines.keySet());
        note("individuals of " + panel.file() + " that it does not list were left out", unlisted);
        note("some of its individuals are not in " + panel.file(), strangers);
        return members.index();
    }

    private int columnOfIndividuals() {
        List<Set<String>> found =
                Stream.<Set<String>>generate(HashSet::new).limit(MOST_COLUMNS).toList();
        for (List<String> cells : rows.values()) {
            IntStream.range(0, Math.min(cells.size(), MOST_COLUMNS))
                    .filter(column -> individuals.containsKey(cells.get(column)))
                    .forEach(column -> found.get(column).add(cells.get(column)));
        }
        Set<String> most = Collections.max(found, Comparator.comparingInt(Set::size));
        if (most.isEmpty()) {
            throw new IllegalArgumentException(name + " names no individual of " + panel.file() + ", such as "
                    + Names.quoted(panel.individuals().get(0))
                    + ". Give it a row for each, with its name and its population");
        }
        return found.indexOf(most);
    }

    private int columnOfPopulations(int names, int firstLine) {
        for (List<String> cells : rows.headMap(firstLine).values()) {
            int[] named = IntStream.range(0, cells.size())
                    .filter(i -> i != names && namesPopulations(cells.get(i)))
                    .toArray();
            if (named.length == 1) {
                return named[0];
            }
        }
        int[] others = rows.tailMap(firstLine).values().stream()
                .flatMapToInt(cells -> IntStream.range(0, cells.size())
                        .filter(i -> i != names && !cells.get(i).isEmpty()))
                .distinct()
                .sorted()
                .toArray();
        // A population map of Stacks has no header, and may have a group of populations in its third column.
        boolean stacks = names == 0
                && rows.headMap(firstLine).keySet().stream().allMatch(line -> isNoHeader(line, firstLine))
                && Arrays.equals(others, new int[] {1, 2})
                && rows.tailMap(firstLine).keySet().stream()
                        .noneMatch(line -> cell(line, 0).equals(cell(line, 1)));
        if (stacks) {
            notes.accept(name + ": its second column was read as the populations, and its third was not read.");
        } else if (others.length != 1) {
            throw new Place(name, rows.firstKey())
                    .refusal(
                            "it is not clear which column holds the populations. Call it 'population' in a header, and put tabs or commas between the columns");
        }
        return others[0];
    }

    /** Tells whether a line above the first individual is a comment, or names a population that is used below. */
    private boolean isNoHeader(int line, int firstLine) {
        return (cell(line, 0).startsWith("#") && cell(line, 2).isEmpty())
                || rows.tailMap(firstLine).keySet().stream()
                        .anyMatch(below -> cell(below, 1).equals(cell(line, 1)));
    }

    private String cell(int line, int column) {
        List<String> cells = rows.getOrDefault(line, List.of());
        return column < cells.size() ? cells.get(column) : "";
    }

    private void note(String finding, List<String> names) {
        if (!names.isEmpty()) {
            notes.accept(name + ": " + finding + " (" + Numbers.grouped(names.size()) + " in all, first "
                    + Names.quoted(names.get(0)) + ").");
        }
    }
}
