package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.internal.inspect.SuccessCriterion;
import org.foothold.core.internal.output.CellSearch;
import org.foothold.core.internal.output.PlanRecord;
import org.foothold.core.internal.support.Numbers;

/** Puts the answer of a plan into words: how many founders are needed, and for what. */
final class PlanHeadline {
    private final PlanRecord plan;
    private final List<CellSearch> searches;
    private final List<SuccessCriterion> criteria;

    /** The searches that found a number, from the fewest founders to the most. */
    private final List<CellSearch> answered;

    private PlanHeadline(PlanRecord plan) {
        this.plan = plan;
        searches = plan.searches();
        criteria = searches.stream().map(CellSearch::success).distinct().toList();
        answered = searches.stream()
                .filter(search -> search.founders().isPresent())
                .sorted(Comparator.comparingInt(PlanHeadline::founders))
                .toList();
    }

    static Headline of(PlanRecord plan) {
        PlanHeadline headline = new PlanHeadline(plan);
        return new Headline(
                headline.sentence(),
                Stream.concat(headline.lines().stream(), headline.caveats()).toList(),
                List.of(Headline.ON_GENE_DIVERSITY + " It is a mean over the populations that succeed."));
    }

    private String sentence() {
        String goals = Wording.and(Goal.of(plan).entrySet().stream()
                .map(goal -> "a " + goal.getKey().words() + " of at least " + Numbers.rounded(100 * goal.getValue(), 10)
                        + "%")
                .toList());
        String success = SuccessWording.differ(criteria)
                ? SuccessWording.alternatives(criteria)
                : "Success means that " + SuccessWording.clause(criteria.get(0)) + ".";
        if (answered.isEmpty()) {
            return "No number of founders that was tried gives " + goals + ". " + success;
        }
        CellSearch fewest = answered.get(0);
        CellSearch most = answered.get(answered.size() - 1);
        String needed = (founders(fewest) < founders(most) ? "from " + Numbers.grouped(founders(fewest)) + " to " : "")
                + Numbers.counted(founders(most), "founder");
        int unanswered = searches.size() - answered.size();
        return "It takes " + needed + " to have " + goals
                + (unanswered == 0
                        ? ""
                        : "; in " + Numbers.grouped(unanswered) + " of the "
                                + Wording.cells(searches.size(), plan.labelColumns()) + ", no number will do")
                + ". " + success;
    }

    private List<String> lines() {
        if (searches.size() <= Outcomes.MOST_LISTED) {
            return searches.stream()
                    .map(search -> Wording.capitalised(line(search)))
                    .toList();
        }
        return answered.isEmpty()
                ? List.of()
                : List.of(
                        "The fewest are needed for " + line(answered.get(0)),
                        "The most are needed for " + line(answered.get(answered.size() - 1)));
    }

    private Stream<String> caveats() {
        return plan.notes().stream()
                .filter(note -> note.contains(PlanRecord.RELEASES_DO_THE_WORK))
                .limit(Outcomes.MOST_LISTED);
    }

    private String line(CellSearch search) {
        String name = Wording.ofCell(plan.labelColumns(), search.labels());
        return (search.labels().isEmpty() ? "" : name + ": ") + result(search) + ".";
    }

    private static String result(CellSearch search) {
        if (search.founders().isEmpty()) {
            return search.status();
        }
        List<String> reached = new ArrayList<>();
        for (Goal goal : Goal.ALL) {
            search.reached(goal.column())
                    .ifPresent(value -> reached.add("the " + goal.words() + " is " + Wording.percent(value.value())));
        }
        return "with " + Numbers.counted(founders(search), "founder") + ", " + Wording.and(reached)
                + SuccessWording.range(search::reached)
                        .map(range -> ". " + range)
                        .orElse("")
                + (search.range().isEmpty()
                        ? ""
                        : ". This is simulated; within two standard errors, the answer is " + search.range());
    }

    private static int founders(CellSearch search) {
        return search.founders().orElseThrow();
    }
}
