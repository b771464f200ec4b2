package org.foothold.core.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.api.Genealogy;
import org.foothold.api.History;
import org.foothold.core.internal.model.SourceTimes;

/**
 * Finds the founders' identical gene copies in the genealogies of a sampler that does not draw their inbreeding. Selfing
 * merges the two copies of an individual within a few generations, where others take about 2 Ne.
 */
final class RecentMergers {
    private final SourceTimes source;

    /** How many arrived, by the time before the sample. */
    private final NavigableMap<Double, Integer> arrivals = new TreeMap<>();

    RecentMergers(History history, SourceTimes source) {
        this.source = source;

        IntStream.rangeClosed(0, history.lastGeneration())
                .filter(generation -> history.arrivals(generation) > 0)
                .forEach(generation ->
                        arrivals.put((double) history.lastGeneration() - generation, history.arrivals(generation)));
    }

    /** Returns the same tree, in which two founder copies are one if selfing seems to have merged them. */
    Genealogy join(Genealogy tree) {
        List<List<Integer>> children = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(tree.nodes())
                .toList();
        int[] founderCopy = new int[tree.nodes()];
        for (int node = 0; node < tree.nodes(); node++) {
            int[] below = children.get(node).stream()
                    .mapToInt(child -> founderCopy[child])
                    .distinct()
                    .toArray();
            founderCopy[node] = node < tree.tips() ? tree.founderCopy(node) : below.length == 1 ? below[0] : -1;
            if (tree.parent(node) >= 0) {
                children.get(tree.parent(node)).add(node);
            }
        }
        Genealogy.Builder joined = Genealogy.ofSamples((tree.tips() - tree.sourceTips()) / 2, tree.sourceTips() / 2);
        // Nodes are made in the order of their times, and so keep their numbers.
        for (int node = tree.tips(); node < tree.nodes(); node++) {
            List<Integer> entering = founderCopy[node] >= 0
                    ? List.of()
                    : children.get(node).stream()
                            .filter(child -> founderCopy[child] >= 0)
                            .toList();
            if (entering.size() == 2 && isDueToSelfing(tree.time(node), tree.time(entering.get(1)))) {
                joined.enterSourceAsOne(entering.get(0), entering.get(1));
            } else {
                entering.forEach(joined::enterSource);
            }

            int merged = children.get(node).get(0);
            for (int child : children.get(node).subList(1, children.get(node).size())) {
                merged = joined.merge(merged, child, tree.time(node));
            }
        }
        if (founderCopy[tree.nodes() - 1] >= 0) {
            joined.enterSource(tree.nodes() - 1);
        }
        return joined.build();
    }

    /**
     * Tells whether selfing is the likelier cause of a merger. Among n arrivals a copy has one partner, with which it merges
     * t generations earlier with the chance (s/2)^t, and 2n - 2 others, each with about 1 over the pairwise time.
     */
    private boolean isDueToSelfing(double merger, double olderLineage) {
        Map.Entry<Double, Integer> arrival = arrivals.lowerEntry(merger);
        return arrival != null
                && arrival.getKey() >= olderLineage
                && Math.pow(source.selfing() / 2, Math.ceil(merger - arrival.getKey()))
                        > Math.max(1, 2.0 * arrival.getValue() - 2) / source.apart();
    }
}
