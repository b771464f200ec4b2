package org.foothold.core.internal.output.report;

import java.util.List;
import java.util.stream.Collectors;
import org.foothold.core.internal.inspect.Assumption;
import org.foothold.core.internal.support.Numbers;

/** The assumptions of an experiment on a page: each topic with its cases, and the cells for which each case holds. */
final class AssumptionTable {
    private AssumptionTable() {}

    static void write(Html html, List<Assumption> assumptions) {
        html.markup("<dl>\n");
        for (Assumption assumption : assumptions) {
            html.element("dt", assumption.topic());
            for (Assumption.Case each : assumption.cases()) {
                html.markup("<dd>")
                        .element("em", cells(assumption, each))
                        .text(each.text())
                        .markup("</dd>\n");
            }
            if (assumption.casesLeftOut() > 0) {
                String keys = Wording.and(
                        assumption.keys().stream().map(Wording::ofKey).toList());
                html.element(
                        "dd", "And " + Numbers.counted(assumption.casesLeftOut(), "more case") + ", by " + keys + ".");
            }
        }
        html.markup("</dl>\n");
    }

    /** Returns the words before a case, which are none if it holds for all cells. */
    private static String cells(Assumption assumption, Assumption.Case each) {
        if (assumption.keys().isEmpty()) {
            return "";
        }
        boolean allOthersNamed = assumption.casesLeftOut() == 0
                && assumption.cases().stream().allMatch(other -> other.equals(each) || other.labelsLeftOut() == 0);
        if (each.labelsLeftOut() > 0 && allOthersNamed) {
            return "Unless named here:";
        }
        return Wording.capitalised(each.labels().stream()
                        .map(labels -> Wording.ofCell(assumption.keys(), labels))
                        .collect(Collectors.joining("; ")))
                + (each.labelsLeftOut() > 0 ? "; and " + Numbers.grouped(each.labelsLeftOut()) + " more:" : ":");
    }
}
