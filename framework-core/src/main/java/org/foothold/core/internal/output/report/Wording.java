package org.foothold.core.internal.output.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Numbers;

/** Names of keys, cells and numbers, as a reader would say them. */
final class Wording {

    /** Shares that are nearer to 0 or 1 than this are given only as a bound. */
    private static final double FINEST_SHARE = 1e-4;

    private Wording() {}

    static String ofKey(String key) {
        return key.replaceFirst("^dynamics\\.", "").replace('.', ' ').replace('_', ' ');
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Counts cells, which are called scenarios if they differ in nothing else. */
    static String cells(long count, List<String> keys) {
        return Numbers.counted(count, keys.equals(List.of(Experiment.SCENARIO)) ? "scenario" : "cell");
    }

    /** Counts cells for the head of a page, where the word is explained. */
    static String cellsExplained(int count) {
        return Numbers.counted(count, "cell") + (count == 1 ? " (one combination" : " (combinations") + " of settings)";
    }

    /** Names a cell for the middle of a sentence, such as: “two releases”, founders 20. */
    static String ofCell(List<String> keys, List<String> labels) {
        return IntStream.range(0, keys.size())
                .mapToObj(i -> keys.get(i).equals(Experiment.SCENARIO)
                        ? "“" + labels.get(i) + "”"
                        : ofKey(keys.get(i)) + " " + labels.get(i))
                .collect(Collectors.joining(", "));
    }

    /** Returns a share in per cent. Only exactly 0 and 1 become 0% and 100%. */
    static String percent(double share) {
        if (share > 0 && share < FINEST_SHARE) {
            return "below " + percent(FINEST_SHARE);
        } else if (share < 1 && share > 1 - FINEST_SHARE) {
            return "above " + percent(1 - FINEST_SHARE);
        }
        return Numbers.rounded(100 * share, share > 0.999 ? 4 : share < 0.1 ? 2 : 3) + "%";
    }

    /** Joins items as in "a, b and c". */
    static String and(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Returns a value with any standard error, or a dash. */
    static String inTable(Optional<Estimate> value) {
        return value.map(estimate -> Numbers.rounded(estimate.value(), 5)
                        + (estimate.standardError() > 0 ? " ± " + Numbers.rounded(estimate.standardError(), 2) : ""))
                .orElse("–");
    }
}
