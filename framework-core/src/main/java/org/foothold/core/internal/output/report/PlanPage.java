package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.foothold.core.internal.output.CellSearch;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.PlanRecord;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.support.Numbers;

/** The report.html of a plan. */
final class PlanPage {
    private static final int MOST_ROWS = 2000;

    private PlanPage() {}

    /** Returns the page, with a remark above its figures unless that is empty. */
    static String of(PlanRecord plan, List<RenderedFigure> figures, String remark) throws IOException {
        List<CellSearch> searches = plan.searches();
        List<String> facts = new ArrayList<>(List.of("A plan for " + Wording.cellsExplained(searches.size())));
        facts.add(searches.stream().allMatch(CellSearch::exact) ? "exact values" : "seed " + plan.seed());
        facts.add("Foothold " + plan.footholdVersion());
        Page page = new Page(plan.experiment().path("name").asText(), facts);
        page.answer(PlanHeadline.of(plan));
        page.assumptions(plan.assumptions());
        page.figures(figures, remark);
        table(page.html(), plan, searches);
        return page.finish(plan.notes(), plan.experiment(), plan.plugins(), plan.dataFiles(), plan.citations());
    }

    private static void table(Html html, PlanRecord plan, List<CellSearch> searches) {
        List<Goal> reached = Goal.ALL.stream()
                .filter(goal -> searches.stream()
                        .anyMatch(search -> search.reached(goal.column()).isPresent()))
                .toList();
        List<String> header = new ArrayList<>(ResultTables.titles(plan.labelColumns()));
        header.addAll(List.of("Method", "Status"));
        int wordColumns = header.size();
        header.add("Founders");
        reached.forEach(goal -> header.add(goal.title()));
        html.element("h2", "The plan");
        html.element(
                "p",
                (searches.size() > MOST_ROWS ? "The first " + Numbers.grouped(MOST_ROWS) + " rows of " : "From ")
                        + Layout.PLAN + ". "
                        + Layout.SEARCH + " has every number of founders that was tried."
                        + (searches.stream().allMatch(CellSearch::exact)
                                ? ""
                                : " The number after ± is one standard error, and the range of the founders is the answer two standard errors to either side."));
        html.table(header, wordColumns, searches.stream().limit(MOST_ROWS).map(search -> row(search, reached)));
    }

    private static List<String> row(CellSearch search, List<Goal> reached) {
        List<String> row = new ArrayList<>(search.labels());
        row.addAll(List.of(search.exact() ? Table.EXACT : Table.SIMULATE, search.status()));
        row.add(
                search.founders().isEmpty()
                        ? "–"
                        : Numbers.grouped(search.founders().getAsInt())
                                + (search.range().isEmpty() ? "" : " (" + search.range() + ")"));
        reached.forEach(goal -> row.add(Wording.inTable(search.reached(goal.column()))));
        return row;
    }
}
