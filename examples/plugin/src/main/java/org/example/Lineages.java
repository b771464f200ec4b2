package org.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;

/** The lineages in the new population, or in the source. Individual i has the gene copies 2i and 2i + 1. */
final class Lineages {
    private final Genealogy.Builder tree;
    private final RandomGenerator random;
    private Map<Integer, Integer> lineageInCopy = new TreeMap<>();

    Lineages(Genealogy.Builder tree, int tips, RandomGenerator random) {
        this.tree = tree;
        this.random = random;
        for (int tip = 0; tip < tips; tip++) {
            lineageInCopy.put(tip, tip);
        }
    }

    boolean isEmpty() {
        return lineageInCopy.isEmpty();
    }

    /** Moves each lineage to a random gene copy of the breeders, and merges those that meet. */
    void stepBack(int breeders, double time) {
        Map<Integer, Integer> earlier = new TreeMap<>();
        for (int lineage : lineageInCopy.values()) {
            earlier.merge(random.nextInt(2 * breeders), lineage, (first, second) -> tree.merge(first, second, time));
        }
        lineageInCopy = earlier;
    }

    /** Draws which carriers are among a generation's arrivals, and moves their lineages to the source. */
    void handOver(Lineages source, int arrivals, int generationSize) {
        List<Integer> carriers =
                lineageInCopy.keySet().stream().map(copy -> copy / 2).distinct().toList();
        int arrivalsLeft = arrivals;
        int placesLeft = generationSize;
        for (int carrier : carriers) {
            if (random.nextInt(placesLeft--) < arrivalsLeft) {
                arrivalsLeft--;
                moveToSource(2 * carrier, source);
                moveToSource(2 * carrier + 1, source);
            }
        }
    }

    private void moveToSource(int copy, Lineages source) {
        Integer lineage = lineageInCopy.remove(copy);
        if (lineage != null) {
            tree.enterSource(lineage);
            // An arrival is none of the source's breeders, whose copies are numbered from 0.
            source.lineageInCopy.put(-1 - copy, lineage);
        }
    }

    /** Merges all lineages by the coalescent, in which each pair merges at the rate 1 / (2 breeders). */
    void coalesce(int breeders, double start) {
        List<Integer> lineages = new ArrayList<>(lineageInCopy.values());
        double time = start;
        for (int count = lineages.size(); count > 1; count--) {
            time += random.nextExponential() * 4.0 * breeders / (count * (count - 1.0));
            int one = lineages.remove(random.nextInt(count));
            int other = lineages.remove(random.nextInt(count - 1));
            lineages.add(tree.merge(one, other, time));
        }
    }
}
