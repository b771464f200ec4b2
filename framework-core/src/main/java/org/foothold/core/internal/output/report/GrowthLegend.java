package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.report.plot.Legend;
import org.foothold.core.internal.output.report.plot.Style;
import org.foothold.core.internal.support.Numbers;

/** Names and styles for growth curves. Curves of one model are told apart by the parameters in which they differ. */
final class GrowthLegend {
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d+\\.\\d{10,}");

    private final List<RunRecord.GrowthCurve> curves;

    /** The keys of the parameters that differ between the curves; none if the models do. */
    private final List<String> differing;

    GrowthLegend(List<RunRecord.GrowthCurve> curves) {
        this.curves = curves;
        RunRecord.GrowthCurve first = curves.get(0);
        boolean oneModel = curves.stream()
                .allMatch(curve -> curve.model().equals(first.model())
                        && curve.parameters().keySet().equals(first.parameters().keySet()));
        differing = first.parameters().keySet().stream()
                .filter(key -> oneModel && values(List.of(key)).size() > 1)
                .toList();
    }

    /** Returns the distinct combinations of values that the curves have for some keys. */
    private List<String> values(List<String> keys) {
        return curves.stream().map(curve -> words(curve, keys)).distinct().toList();
    }

    private static String words(RunRecord.GrowthCurve curve, Collection<String> keys) {
        return keys.stream()
                .map(key -> Wording.ofKey(key) + " "
                        + LONG_NUMBER
                                .matcher(curve.parameters().getOrDefault(key, ""))
                                .replaceAll(found -> Numbers.rounded(Double.parseDouble(found.group()), 6)))
                .collect(Collectors.joining(", "));
    }

    private static String named(RunRecord.GrowthCurve curve, Collection<String> keys) {
        return curve.model() + (keys.isEmpty() ? "" : " (" + words(curve, keys) + ")");
    }

    /** Returns words on what the curves have in common, to continue a sentence. */
    String clause() {
        List<String> shared = new ArrayList<>(curves.get(0).parameters().keySet());
        shared.removeAll(differing);
        return curves.size() > 1 && differing.isEmpty() ? "" : " under the dynamics " + named(curves.get(0), shared);
    }

    /** Where the styles suffice, colour follows the last parameter that differs, and line style the others. */
    Style style(int curve) {
        if (differing.size() > 1) {
            List<String> byLine = differing.subList(0, differing.size() - 1);
            List<String> byColour = differing.subList(byLine.size(), differing.size());
            if (values(byColour).size() <= Style.COLOURS && values(byLine).size() <= Style.LINETYPES) {
                return Style.of(
                        values(byColour).indexOf(words(curves.get(curve), byColour)),
                        values(byLine).indexOf(words(curves.get(curve), byLine)));
            }
        }
        return Style.of(curve % Style.COLOURS, curve / Style.COLOURS % Style.LINETYPES);
    }

    List<Legend> legends() {
        List<Legend.Entry> entries = IntStream.range(0, curves.size())
                .mapToObj(i -> Legend.Entry.ofLine(name(curves.get(i)), style(i)))
                .toList();
        return entries.size() == 1 ? List.of() : List.of(new Legend("", entries));
    }

    private String name(RunRecord.GrowthCurve curve) {
        return differing.isEmpty() ? named(curve, curve.parameters().keySet()) : words(curve, differing);
    }
}
