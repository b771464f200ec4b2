package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.foothold.core.internal.inspect.SuccessCriterion;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Numbers;

/** Puts the answer of a run into words: the numbers of one cell, or the range of several with its two ends. */
final class RunHeadline {
    private final RunRecord run;
    private final CellIndex cells;
    private final Summary summary;
    private final Outcomes outcomes;
    private final List<SuccessCriterion> criteria;

    private RunHeadline(ReportData data) {
        run = data.run();
        cells = data.cells();
        summary = data.summary();
        outcomes = summary.outcomes();
        criteria =
                run.cells().stream().map(RunRecord.CellInfo::success).distinct().toList();
    }

    static Headline of(ReportData data) {
        RunHeadline headline = new RunHeadline(data);
        return new Headline(headline.sentence(), headline.lines(), headline.remarks());
    }

    private String sentence() {
        String subject = "The " + SuccessWording.chance(criteria) + (SuccessWording.differ(criteria) ? "," : "");
        if (outcomes.count() == 0) {
            return subject + " could not be found; the reasons are under “Cells without a result”.";
        }
        Outcomes.Outcome best = outcomes.best();
        Outcomes.Outcome worst = outcomes.worst();
        if (run.cells().size() == 1) {
            return subject + " is " + chance(best) + "." + details(best);
        } else if (outcomes.count() == 1) {
            return subject + " is " + chance(best) + " for " + name(best) + ".";
        } else if (percent(best).equals(percent(worst))) {
            return subject + " is " + percent(best) + " in each of " + compared()
                    + (outcomes.count() < run.cells().size() ? " that have a result." : ".");
        }
        return subject + " ranges from " + percent(worst) + " to " + percent(best) + " across " + compared() + ".";
    }

    private List<String> lines() {
        if (run.cells().size() == 1 || outcomes.count() == 0) {
            return List.of();
        } else if (outcomes.count() <= Outcomes.MOST_LISTED) {
            return outcomes.first().stream()
                    .map(each -> Wording.capitalised(name(each)) + result(each))
                    .toList();
        }
        return outcomes.best().equals(outcomes.worst())
                ? List.of()
                : List.of(
                        "The best is " + name(outcomes.best()) + result(outcomes.best()),
                        "The worst is " + name(outcomes.worst()) + result(outcomes.worst()));
    }

    private String result(Outcomes.Outcome outcome) {
        String criterion = cells.get(outcome.labels())
                .filter(cell -> SuccessWording.differ(criteria))
                .map(cell -> " that " + SuccessWording.clause(cell.success()))
                .orElse("");
        return ": the chance" + criterion + " is " + chance(outcome) + "." + details(outcome);
    }

    /** Returns sentences on the range of the chance, on the successful populations and on the time to extinction, each after a space. */
    private String details(Outcomes.Outcome outcome) {
        SuccessCriterion criterion =
                cells.get(outcome.labels()).map(RunRecord.CellInfo::success).orElse(criteria.get(0));
        List<String> means = Stream.of(
                        outcome.givenSuccess(criterion.timeColumn())
                                .filter(time -> time > 0)
                                .map(time -> "take " + amount(time, criterion.unit()) + " to reach the target"),
                        outcome.givenSuccess(Column.FINAL_SIZE).map(size -> "have " + amount(size, "individual")),
                        outcome.givenSuccess(Column.GENE_DIVERSITY)
                                .map(share -> "keep " + Wording.percent(share) + " of the source’s gene diversity"))
                .flatMap(Optional::stream)
                .toList();
        Optional<String> range = SuccessWording.range(outcome.row()::estimate);
        Optional<Estimate> median = outcome.row().estimate(Column.MEDIAN_EXTINCTION_TIME);
        return range.map(sentence -> " " + sentence + ".").orElse("")
                + (means.isEmpty() ? "" : " On average, successful populations " + Wording.and(means) + ".")
                + median.map(time -> " At least half of all populations have died out by " + criterion.unit() + " "
                                + Math.round(time.value()) + ".")
                        .orElse("");
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (SuccessWording.differ(criteria) && outcomes.count() > Outcomes.MOST_LISTED) {
            remarks.add(SuccessWording.alternatives(criteria));
        }
        DoubleSummaryStatistics kept = outcomes.geneDiversity();
        if (outcomes.count() > Outcomes.MOST_LISTED && kept.getMin() < kept.getMax()) {
            remarks.add("Across the cells, successful populations keep from " + Wording.percent(kept.getMin()) + " to "
                    + Wording.percent(kept.getMax()) + " of the source’s gene diversity.");
        }
        if (outcomes.count() > 0 && outcomes.count() < run.cells().size()) {
            remarks.add("This leaves out " + Numbers.counted(run.cells().size() - outcomes.count(), "cell")
                    + " without a result.");
        }
        if (summary.has(Column.GENE_DIVERSITY) || criteria.stream().anyMatch(each -> each.horizon() != null)) {
            remarks.add(Headline.ON_GENE_DIVERSITY + " The column diversity"
                    + (summary.has(Column.DIVERSITY)
                            ? ", the “proportion of variation maintained”,"
                            : ", which needs a source_size,")
                    + " differs in that it also counts the variation that mutation adds after the founding.");
        }
        return remarks;
    }

    private String compared() {
        return Wording.cells(outcomes.count(), run.labelColumns());
    }

    private String name(Outcomes.Outcome outcome) {
        return Wording.ofCell(run.labelColumns(), outcome.labels());
    }

    private static String percent(Outcomes.Outcome outcome) {
        return Wording.percent(outcome.chance().value());
    }

    private static String chance(Outcomes.Outcome outcome) {
        double error = outcome.chance().standardError();
        return percent(outcome)
                + (error > 0 ? " (simulated, with a standard error of " + Numbers.rounded(100 * error, 2) + "%)" : "");
    }

    private static String amount(double mean, String thing) {
        return mean >= 10 || mean == 1
                ? Numbers.counted(Math.round(mean), thing)
                : Numbers.rounded(mean, 2) + " " + thing + "s";
    }
}
