package org.foothold.core.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.engine.replicate.DescentCounts;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.OverTime;
import org.foothold.core.internal.support.Tally;
import org.foothold.core.internal.support.TimeColumn;
import org.foothold.core.internal.support.TimeTally;
import org.jspecify.annotations.Nullable;

/** With a horizon: whether the population is alive at each time until then, and how large and diverse it is if so. */
public final class Persistence implements Measure {
    private static final Column FINAL_SIZE =
            Column.byBothMethods(Column.FINAL_SIZE, "Final size", "The number of individuals at the horizon.");

    /** It follows from the curve of all populations, and so is filled in when the tables are written. */
    private static final Column MEDIAN_EXTINCTION_TIME = Column.byBothMethods(
            Column.MEDIAN_EXTINCTION_TIME,
            "Median extinction time",
            "The generation or year from which at most half of all populations are alive until the horizon, if there is one.");

    private static final TimeColumn ALIVE = TimeColumn.byBothMethods(
                    OverTime.ALIVE, "Chance of being alive", "The chance that the population is alive.")
            .withPanels();
    private static final TimeColumn SIZE = TimeColumn.byBothMethods(
                    OverTime.SIZE,
                    "Population size",
                    "The mean size of the populations that are alive, in a band that holds 95% of them.")
            .withPanels();
    private static final TimeColumn GENE_DIVERSITY = TimeColumn.byBothMethods(
                    Column.GENE_DIVERSITY,
                    "Gene diversity",
                    "Their mean gene diversity: the share of the source’s expected heterozygosity that they keep.")
            .withPanels();
    private static final TimeColumn INBREEDING = TimeColumn.byBothMethods(
            "inbreeding", "Inbreeding", "The chance that an individual’s two copies descend from one founder copy.");
    private static final TimeColumn FOUNDER_COPIES = TimeColumn.simulated(
            Column.FOUNDER_COPIES, "Founder copies", "The founder copies that still have descendants.");
    private static final TimeColumn LETHALS =
            TimeColumn.byBothMethods("lethals", "Lethals", "The recessive lethals in an individual.");

    @Override
    public List<Column> columns() {
        return List.of(FINAL_SIZE, MEDIAN_EXTINCTION_TIME);
    }

    /** The chance of being alive, and the mean and quantiles of the size, follow from {@link TimeTally#addAlive}. */
    @Override
    public List<TimeColumn> columnsOverTime() {
        return List.of(
                ALIVE,
                SIZE,
                GENE_DIVERSITY,
                INBREEDING,
                FOUNDER_COPIES,
                LETHALS,
                quantile(OverTime.SIZE_LOW, "2.5%"),
                quantile(OverTime.SIZE_MEDIAN, "50%"),
                quantile(OverTime.SIZE_HIGH, "97.5%"));
    }

    private static TimeColumn quantile(String name, String share) {
        return new TimeColumn(
                name, "Population size, " + share, "The " + share + " point of the sizes.", true, false, false);
    }

    @Override
    public boolean appliesTo(Cell cell) {
        return cell.has(Feature.HORIZON);
    }

    @Override
    public Reader reader(Subject subject, Tally tally) {
        Replicate replicate = subject.replicate();
        int horizon = replicate.lastTime();
        DescentCounts sample = new DescentCounts(replicate.sampledIndividuals());
        return new Reader() {
            @Override
            public void read(Genealogy tree) {
                sample.add(tree);
            }

            @Override
            public void finish() {
                if (replicate.succeeded()) {
                    tally.add(FINAL_SIZE, replicate.size(horizon));
                }
                List<DescentCounts> descent = new ArrayList<>();
                if (!subject.cell().settings().forPlan()) {
                    descent.addAll(replicate.descentOverTime());
                    // Where the sample is the whole population, the curves end in the very values of summary.csv.
                    if (replicate.succeeded() && replicate.sampledIndividuals() == replicate.size(horizon)) {
                        descent.set(horizon, sample);
                    }
                }
                for (int time = 0; time <= horizon; time++) {
                    add(tally.at(time), replicate, time, time < descent.size() ? descent.get(time) : null);
                }
            }
        };
    }

    private static void add(TimeTally tally, Replicate replicate, int time, @Nullable DescentCounts descent) {
        if (replicate.isAlive(time)) {
            tally.addAlive(replicate.size(time));
            tally.add(LETHALS, replicate.lethals(time));
            if (descent != null) {
                tally.add(GENE_DIVERSITY, descent.geneDiversity());
                tally.add(INBREEDING, descent.inbreeding());
                tally.add(FOUNDER_COPIES, descent.founderCopies());
            }
        }
    }

    @Override
    public void solve(Cell cell, ExactMeans exact, ObjDoubleConsumer<Column> values) {
        exact.givenSuccess().ifPresent(means -> values.accept(FINAL_SIZE, means.size()));
    }

    @Override
    public void solveAt(Cell cell, ExactMeans.AtTime exact, ObjDoubleConsumer<TimeColumn> values) {
        values.accept(SIZE, exact.size());
        values.accept(GENE_DIVERSITY, exact.geneDiversity());
        values.accept(INBREEDING, exact.inbreeding());
        values.accept(LETHALS, 0);
    }
}
