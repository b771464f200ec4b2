package org.foothold.core.internal.analysis.plan;

import java.util.Optional;
import java.util.function.Function;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.output.PlanRecord;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.Numbers;

/** Tells whether a plan's answer owes more to the later releases than to the founders, by trying each without the other. */
final class LaterReleases {
    private LaterReleases() {}

    /**
     * Returns a note, in lower case, if the releases meet the goals without any founder, or if they alone give over half of
     * the answer's chance of success and the founders alone do not.
     *
     * @param evaluate gives the findings of a cell, by the method of {@code answer}
     */
    static Optional<String> note(Answer answer, Thresholds goals, Function<Cell, Findings> evaluate) {
        if (answer.founders().isEmpty() || answer.cell().settings().releases().isEmpty()) {
            return Optional.empty();
        }
        int founders = answer.founders().getAsInt();
        Cell planned = answer.cell().withFounders(founders);
        double half = success(answer.findings()) / 2;
        // Chances far below that half need not be known, and would take long to simulate.
        long attempts = (long) Math.ceil(Planner.HOPELESS / half);
        Cell cell = planned.withSettings(settings -> settings.forPlanning(attempts));
        Findings ofReleases = evaluate.apply(cell.withSettings(Settings::withReleasesAlone));
        boolean suffice = goals.margin(ofReleases, 0) >= 0;
        if (!suffice && success(ofReleases) <= half) {
            return Optional.empty();
        }
        double ofFounders = success(evaluate.apply(cell.withSettings(Settings::withFoundersAlone)));
        if (!suffice && ofFounders >= half) {
            return Optional.empty();
        }
        return Optional.of(PlanRecord.RELEASES_DO_THE_WORK
                + (suffice ? ": they meet the goals without any founder." : ", or most of it.")
                + " The chance of success is " + words(success(ofReleases)) + " with the releases alone, and "
                + words(ofFounders)
                + " with " + Numbers.counted(founders, "founder")
                + " alone. To find how many it takes to found the population,"
                + " plan without 'releases'.");
    }

    private static double success(Findings findings) {
        return findings.get(Column.SUCCESS_PROBABILITY).map(Estimate::value).orElse(0.0);
    }

    private static String words(double chance) {
        return chance < 0.001 ? "about 0" : Numbers.rounded(chance, 3);
    }
}
