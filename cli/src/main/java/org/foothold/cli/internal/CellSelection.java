package org.foothold.cli.internal;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses a few cells that stand for a large experiment. The key with the most values keeps only some, evenly spread, and
 * then the next, until few enough are left. The first cells alone would all be of one scenario.
 */
final class CellSelection {
    private final List<Set<String>> values;
    private final int most;

    CellSelection(int keys, int most) {
        values = Stream.<Set<String>>generate(LinkedHashSet::new).limit(keys).toList();
        this.most = most;
    }

    /** Adds a cell by its value of each key. All combinations of the values are cells. */
    void add(List<String> labels) {
        IntStream.range(0, labels.size()).forEach(key -> values.get(key).add(labels.get(key)));
    }

    long cells() {
        return values.stream().mapToLong(Set::size).reduce(1, Math::multiplyExact);
    }

    /** Returns a test of whether the cell with some labels is chosen. */
    Predicate<List<String>> choose() {
        List<Set<String>> kept = new ArrayList<>(values);
        Comparator<Integer> byLength =
                Comparator.comparingInt(key -> values.get(key).size());
        List<Integer> shortestFirst =
                IntStream.range(0, values.size()).boxed().sorted(byLength).toList();
        long cells = cells();
        for (int key : Lists.reverse(shortestFirst)) {
            if (cells > most) {
                long others = cells / values.get(key).size();
                kept.set(key, spread(List.copyOf(values.get(key)), (int) Math.max(1, most / others)));
                cells = others * kept.get(key).size();
            }
        }
        return labels ->
                IntStream.range(0, labels.size()).allMatch(key -> kept.get(key).contains(labels.get(key)));
    }

    /** Returns the middle value alone, or several from the first to the last. */
    private static Set<String> spread(List<String> all, int count) {
        int last = all.size() - 1;
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(count == 1 ? last / 2 : i * last / (count - 1)))
                .collect(Collectors.toSet());
    }
}
