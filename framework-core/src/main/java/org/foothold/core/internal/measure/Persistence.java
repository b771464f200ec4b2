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

    @Override
    public List<Column> columns() {
        return List.of(FINAL_SIZE, MEDIAN_EXTINCTION_TIME);
    }

    @Override
    public boolean appliesTo(Cell cell) {
        return cell.has(Feature.HORIZON);
    }

    @Override
    public boolean countsFailures() {
        return true;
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
            tally.add(OverTime.LETHALS, replicate.lethals(time));
            if (descent != null) {
                tally.add(OverTime.GENE_DIVERSITY, descent.geneDiversity());
                tally.add(OverTime.INBREEDING, descent.inbreeding());
                tally.add(OverTime.FOUNDER_COPIES, descent.founderCopies());
            }
        }
    }

    @Override
    public void solve(Cell cell, ExactMeans exact, ObjDoubleConsumer<Column> values) {
        exact.givenSuccess().ifPresent(means -> values.accept(FINAL_SIZE, means.size()));
    }
}
