package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.support.Numbers;

/** The report.html of a run. */
final class RunPage {
    private RunPage() {}

    /** Returns the page, with a remark above its figures unless that is empty. */
    static String of(ReportData data, List<RenderedFigure> figures, String remark) throws IOException {
        RunRecord run = data.run();
        Page page = new Page(run.name(), facts(run));
        ResultTables tables = new ResultTables(page.html(), run, data.summary());
        page.answer(RunHeadline.of(data));
        page.assumptions(run.assumptions());
        tables.failures();
        page.figures(figures, remark);
        tables.results();
        tables.agreement();
        return page.finish(run.notes(), run.experiment(), run.plugins(), run.dataFiles(), run.citations());
    }

    private static List<String> facts(RunRecord run) {
        List<String> facts =
                new ArrayList<>(List.of(Wording.cellsExplained(run.cells().size())));
        if (run.cells().stream().anyMatch(RunRecord.CellInfo::exact)) {
            facts.add("exact values");
        }
        IntSummaryStatistics replicates = run.cells().stream()
                .mapToInt(RunRecord.CellInfo::replicates)
                .filter(count -> count > 0)
                .summaryStatistics();
        if (replicates.getCount() > 0) {
            facts.add((replicates.getMin() < replicates.getMax() ? Numbers.grouped(replicates.getMin()) + " to " : "")
                    + Numbers.counted(replicates.getMax(), "simulated population") + " per cell");
        }
        facts.addAll(List.of("seed " + run.seed(), "Foothold " + run.footholdVersion()));
        return facts;
    }
}
