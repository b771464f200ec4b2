package org.foothold.core.internal.data.genotypes;

import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foothold.core.internal.data.Names;

/**
 * Which individuals belong to which population, and what the user may call each.
 *
 * <p>A population goes by its name or by its position from 1. If the names are numbers that contradict the positions, as
 * 0, 1, 2 or 1, 3, 4 do, only the names count.
 */
final class PopulationIndex {
    static final int MOST_NAMED = 20;

    private final Map<String, List<Integer>> members;
    private final List<String> names;
    private final boolean positionsCount;

    /** Takes the individuals of each population by its name, with the populations in their order. */
    PopulationIndex(Map<String, List<Integer>> members) {
        this.members = members;
        names = List.copyOf(members.keySet());
        positionsCount = IntStream.range(0, names.size()).noneMatch(this::contradictsPosition);
    }

    List<String> names() {
        return names;
    }

    /** Returns the individuals of the populations, or of all if none is given, in the file's order. */
    int[] members(String file, List<String> typed) {
        Set<String> chosen = new HashSet<>(typed.isEmpty() ? names : List.of());
        for (String each : typed) {
            if (!chosen.add(find(each).orElseThrow(() -> unknown(file, each)))) {
                throw new IllegalArgumentException(
                        "the population " + Names.quoted(each) + " of " + file + " is given twice");
            }
        }
        return chosen.stream()
                .map(members::get)
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    private boolean contradictsPosition(int index) {
        Integer number = Ints.tryParse(names.get(index));
        return number != null && number <= names.size() && number != index + 1;
    }

    private Optional<String> find(String typed) {
        if (members.containsKey(typed)) {
            return Optional.of(typed);
        }
        Integer number = Ints.tryParse(typed);
        if (number != null && positionsCount && number >= 1 && number <= names.size()) {
            return Optional.of(names.get(number - 1));
        }
        List<String> alike =
                names.stream().filter(name -> Names.same(name, typed)).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    private IllegalArgumentException unknown(String file, String typed) {
        String known = names.stream().limit(MOST_NAMED).map(Names::quoted).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and more" : "");
        return new IllegalArgumentException(file + " has no population " + Names.quoted(typed) + ". "
                + (names.size() == 1
                        ? "Its individuals are all in one, " + known
                                + ". To divide them, give a table as 'population_table'"
                        : "Give " + (positionsCount ? "a number from 1 to " + names.size() + ", or " : "") + "one of "
                                + known));
    }
}
