package org.foothold.core.internal.output.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.jspecify.annotations.Nullable;

/** What the answer of a report needs of summary.csv: the first cells, and the best and the worst of all. */
final class Outcomes {
    /** The most cells that each get a line in the answer. */
    static final int MOST_LISTED = 8;

    private final List<Outcome> first = new ArrayList<>();
    private final DoubleSummaryStatistics geneDiversity = new DoubleSummaryStatistics();
    private @Nullable Outcome latest;
    private @Nullable Outcome best;
    private @Nullable Outcome worst;
    private int count;

    /** A cell's chance of success, and the row that gives it. */
    record Outcome(List<String> labels, Estimate chance, Table.Row row) {
        /** Returns a mean over the successful populations, unless the cell is doomed. */
        Optional<Double> givenSuccess(String column) {
            return isDoomed(row) ? Optional.empty() : row.estimate(column).map(Estimate::value);
        }
    }

    /** Tells whether a row's populations so rarely last until its horizon that means over them would mislead. */
    static boolean isDoomed(Table.Row row) {
        return row.estimate(Column.FINAL_SIZE).isPresent()
                && row.estimate(Column.SUCCESS_PROBABILITY)
                        .filter(chance -> chance.value() < TimeCurves.RAREST_SURVIVAL)
                        .isPresent();
    }

    /** Takes the next row. A cell's exact row comes first, and so is the one that counts if it has a chance. */
    void add(List<String> labels, Table.Row row) {
        if (latest == null || !latest.labels().equals(labels)) {
            row.estimate(Column.SUCCESS_PROBABILITY).ifPresent(chance -> add(new Outcome(labels, chance, row)));
        }
    }

    private void add(Outcome outcome) {
        latest = outcome;
        if (++count <= MOST_LISTED) {
            first.add(outcome);
        }
        if (best == null || outcome.chance().value() > best.chance().value()) {
            best = outcome;
        }
        if (worst == null || outcome.chance().value() < worst.chance().value()) {
            worst = outcome;
        }
        outcome.givenSuccess(Column.GENE_DIVERSITY).ifPresent(geneDiversity::accept);
    }

    /** Returns how many cells have a chance of success. There is a best and a worst unless that is 0. */
    int count() {
        return count;
    }

    List<Outcome> first() {
        return first;
    }

    Outcome best() {
        return requireNonNull(best);
    }

    Outcome worst() {
        return requireNonNull(worst);
    }

    DoubleSummaryStatistics geneDiversity() {
        return geneDiversity;
    }
}
