package org.foothold.api.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.foothold.api.Genealogy;

/** Summary statistics of a genealogy. */
final class TreeStatistics {
    private TreeStatistics() {}

    /**
     * Returns the mean coalescence time over all pairs of tips. A branch above k of the n tips lies on the path between
     * k (n - k) pairs, and a pair's path is twice as long as its coalescence time.
     */
    static double pairwiseTime(Genealogy tree) {
        double sum = 0;
        for (int node = 0; node < tree.nodes() - 1; node++) {
            double branch = tree.time(tree.parent(node)) - tree.time(node);
            sum += branch * tree.tipsBelow(node) * (tree.tips() - tree.tipsBelow(node));
        }
        return sum / (tree.tips() * (tree.tips() - 1.0));
    }

    /** Returns the mean coalescence time of one of the tips in a range with another tip that was sampled in the source. */
    static double timeToSource(Genealogy tree, int from, int to) {
        double sum = 0;
        int pairs = 0;
        for (int tip = from; tip < to; tip++) {
            for (int other = Math.max(tip + 1, tree.tips() - tree.sourceTips()); other < tree.tips(); other++) {
                sum += coalescenceTime(tree, tip, other);
                pairs++;
            }
        }
        return sum / pairs;
    }

    /** A parent has a higher number than its children, so the lower of two nodes is not their common ancestor. */
    private static double coalescenceTime(Genealogy tree, int one, int other) {
        return one == other
                ? tree.time(one)
                : coalescenceTime(tree, tree.parent(Math.min(one, other)), Math.max(one, other));
    }

    /** Returns the share of pairs of tips, in one individual or in two, that descend from the same founder copy. */
    static double sameFounderCopy(Genealogy tree, boolean inOneIndividual) {
        int pairs = 0;
        int same = 0;
        for (int tip = 0; tip < tree.tips(); tip++) {
            for (int other = 0; other < tip; other++) {
                if ((tip / 2 == other / 2) == inOneIndividual) {
                    pairs++;
                    same += tree.founderCopy(tip) == tree.founderCopy(other) ? 1 : 0;
                }
            }
        }
        return (double) same / pairs;
    }

    /** Returns a value that is equal for equal genealogies. */
    static List<Object> contents(List<Genealogy> trees) {
        List<Object> contents = new ArrayList<>();
        for (Genealogy tree : trees) {
            contents.add(IntStream.range(0, tree.nodes()).mapToObj(tree::parent).toList());
            contents.add(IntStream.range(0, tree.nodes()).mapToObj(tree::time).toList());
            contents.add(
                    IntStream.range(0, tree.tips()).mapToObj(tree::founderCopy).toList());
        }
        return contents;
    }
}
