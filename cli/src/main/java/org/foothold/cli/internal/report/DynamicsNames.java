package org.foothold.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.foothold.cli.internal.report.plot.Legend;
import org.foothold.cli.internal.report.plot.Style;
import org.foothold.core.internal.io.Numbers;

/** Names and styles for growth curves. Curves of one model are told apart by the parameters in which they differ. */
final class DynamicsNames {
    private static final Pattern PARAMETER = Pattern.compile("(\\w+)=([^,()]+)(?=[,)])");

    private static final Pattern LONG_NUMBER = Pattern.compile("\\d+\\.\\d{10,}");

    private final List<String> dynamics;

    /** For each curve, the parameters that not all curves share; none if the models differ. */
    private final List<List<String>> differences = new ArrayList<>();

    private final List<String> shared = new ArrayList<>();

    DynamicsNames(List<String> dynamics) {
        this.dynamics = dynamics;
        boolean oneModel = dynamics.stream()
                        .map(each -> PARAMETER.matcher(each).replaceAll("$1"))
                        .distinct()
                        .count()
                == 1;
        List<List<String>> parameters = dynamics.stream()
                .map(each -> PARAMETER
                        .matcher(each)
                        .results()
                        .map(found -> words(found.group()))
                        .toList())
                .toList();
        dynamics.forEach(each -> differences.add(new ArrayList<>()));
        for (int i = 0; oneModel && i < parameters.get(0).size(); i++) {
            int position = i;
            List<String> values =
                    parameters.stream().map(each -> each.get(position)).toList();
            if (Set.copyOf(values).size() == 1) {
                shared.add(values.get(0));
            } else {
                IntStream.range(0, values.size())
                        .forEach(curve -> differences.get(curve).add(values.get(curve)));
            }
        }
    }

    private static String words(String dynamics) {
        return LONG_NUMBER
                .matcher(dynamics)
                .replaceAll(found -> Numbers.rounded(Double.parseDouble(found.group()), 6))
                .replace('_', ' ')
                .replace("=", " ")
                .replace("(", " (");
    }

    /** Returns words on what the curves have in common, to continue a sentence. */
    String clause() {
        if (dynamics.size() == 1) {
            return " under the dynamics " + words(dynamics.get(0));
        }
        return shared.isEmpty()
                ? ""
                : " under the dynamics " + dynamics.get(0).replaceFirst("\\(.*", "") + " (" + String.join(", ", shared)
                        + ")";
    }

    /** Where the styles suffice, colour follows the last parameter that differs, and line style the others. */
    Style style(int curve) {
        if (differences.get(0).size() > 1) {
            int last = differences.get(0).size() - 1;
            List<String> colours =
                    differences.stream().map(each -> each.get(last)).distinct().toList();
            List<List<String>> lines = differences.stream()
                    .map(each -> each.subList(0, last))
                    .distinct()
                    .toList();
            if (colours.size() <= Style.COLOURS && lines.size() <= Style.PATTERNS) {
                List<String> own = differences.get(curve);
                return Style.of(colours.indexOf(own.get(last)), lines.indexOf(own.subList(0, last)));
            }
        }
        return Style.of(curve % Style.COLOURS, curve / Style.COLOURS % Style.PATTERNS);
    }

    List<Legend> legends() {
        List<Legend.Entry> entries = IntStream.range(0, dynamics.size())
                .mapToObj(i -> new Legend.Entry(
                        differences.get(i).isEmpty() ? words(dynamics.get(i)) : String.join(", ", differences.get(i)),
                        style(i),
                        true,
                        false))
                .toList();
        return entries.size() == 1 ? List.of() : List.of(new Legend("", entries));
    }
}
