package org.foothold.core.internal.config;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.foothold.core.internal.data.Decimals;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.support.Numbers;

/** Keeps the probabilities of an environment's entries adding up to 1, where a fit or a table gives only some of them. */
final class EnvironmentChances {
    private static final String ENVIRONMENT = "environment";
    private static final String PROBABILITY = "probability";

    private EnvironmentChances() {}

    /** Tells whether some dotted keys name every probability, so that none is left to make up the sum. */
    static boolean areAllAmong(Collection<String> keys, Node.Mapping root) {
        return keys.contains(ENVIRONMENT + "." + PROBABILITY)
                || IntStream.range(0, Math.max(1, entries(root).size())).allMatch(entry -> keys.contains(keyOf(entry)));
    }

    /** Returns the keys of a cell in which the probabilities that were not given share the rest, in their proportions. */
    static Node.Mapping completed(Place place, Collection<String> given, Node.Mapping root) {
        List<Node> entries = entries(root);
        int[] others = IntStream.range(0, entries.size())
                .filter(entry -> !given.contains(keyOf(entry)))
                .toArray();
        double all =
                entries.stream().mapToDouble(EnvironmentChances::probability).sum();
        double ofOthers = IntStream.of(others)
                .mapToDouble(entry -> probability(entries.get(entry)))
                .sum();
        if (others.length == entries.size() || !Double.isFinite(all)) {
            return root;
        }
        double rest = Math.max(0, 1 - (all - ofOthers));
        Node.Mapping changed = root;
        for (int entry : others) {
            double share = ofOthers > 0 ? probability(entries.get(entry)) / ofOthers : 1.0 / others.length;
            changed = Change.of(place, keyOf(entry), Numbers.full(rest * share)).applyTo(changed);
        }
        return changed;
    }

    private static List<Node> entries(Node.Mapping root) {
        return root.get(ENVIRONMENT).map(Node::asItems).orElse(List.of());
    }

    private static String keyOf(int entry) {
        return ENVIRONMENT + "." + (entry + 1) + "." + PROBABILITY;
    }

    /** Returns NaN for what is no number. Reading the cell then says what is wrong. */
    private static double probability(Node entry) {
        if (!(entry instanceof Node.Mapping mapping)) {
            return Double.NaN;
        }
        return mapping.get(PROBABILITY)
                .map(value -> value instanceof Node.Scalar scalar
                        ? Decimals.parse(scalar.text()).map(Number::doubleValue).orElse(Double.NaN)
                        : Double.NaN)
                .orElse(1.0);
    }
}
