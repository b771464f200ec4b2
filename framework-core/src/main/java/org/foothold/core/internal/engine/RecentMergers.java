package org.foothold.core.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.api.Genealogy;
import org.foothold.api.History;

/**
 * Finds the founders' identical gene copies in the genealogies of a sampler that does not draw their inbreeding. Selfing
 * merges the two copies of an individual within a few generations, where others take about 2 Ne.
 */
final class RecentMergers {
    /** The share of identical copies that merge too late to be found. */
    private static final double MISSED = 1e-3;

    private final double window;

    /** The times, before the sample, at which somebody arrived. */
    private final NavigableSet<Double> arrivals = new TreeSet<>();

    RecentMergers(History history, double selfing) {
        window = Math.ceil(Math.log(MISSED) / Math.log(selfing / 2));
        IntStream.rangeClosed(0, history.lastGeneration())
                .filter(generation -> history.arrivals(generation) > 0)
                .forEach(generation -> arrivals.add((double) history.lastGeneration() - generation));
    }

    /** Returns the same tree, in which two founder copies are one if they merge with each other soon before an arrival. */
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
            if (entering.size() == 2 && isRecent(tree.time(node), tree.time(entering.get(1)))) {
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

    private boolean isRecent(double merger, double olderLineage) {
        Double arrival = arrivals.lower(merger);
        return arrival != null && arrival >= olderLineage && merger - arrival <= window;
    }
}
