package org.foothold.core.internal.measure;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Tally;

/** The mean time back to the common ancestor of two sampled gene copies, to which neutral diversity is proportional. */
public final class CoalescenceTime implements Measure {
    private static final Column PAIRWISE_TIME = Column.byBothMethods(
            "pairwise_time",
            "Pairwise time",
            "Generations or years back to the common ancestor of two sampled gene copies.");
    private static final Column DIVERSITY = Column.byBothMethods(
            Column.DIVERSITY,
            "Proportion of variation maintained",
            "The pairwise time as a share of that in an equal sample from the source.");

    /** It compares two cells, so it is filled in when the tables are written. */
    private static final Column CHANGE = Column.byBothMethods(
            Column.DIVERSITY_CHANGE_PERCENT,
            "Change in diversity (%)",
            "In the variation maintained, against the cell that ‘compare’ names.");

    @Override
    public List<Column> columns() {
        return List.of(PAIRWISE_TIME, DIVERSITY, CHANGE);
    }

    @Override
    public boolean appliesTo(Cell cell) {
        return cell.settings().hasSource();
    }

    @Override
    public Reader reader(Subject subject, Tally tally) {
        return new Reader() {
            private double times;
            private double pairs;

            @Override
            public void read(Genealogy tree) {
                // A branch above k of the n tips is on the paths of k(n - k) pairs. A path is twice a pair's time.
                int tips = tree.tips();
                double paths = 0;
                for (int node = 0, root = tree.nodes() - 1; node < root; node++) {
                    double below = tree.tipsBelow(node);
                    paths += (tree.time(tree.parent(node)) - tree.time(node)) * below * (tips - below);
                }
                times += paths / 2;
                pairs += tips * (tips - 1.0) / 2;
            }

            @Override
            public void finish() {
                double inSource = subject.simulation()
                        .sourceTimes()
                        .inSample(subject.replicate().sampledIndividuals());
                tally.add(PAIRWISE_TIME, times / pairs);
                tally.add(DIVERSITY, times / pairs / inSource);
            }
        };
    }

    @Override
    public void solve(Cell cell, ExactMeans exact, ObjDoubleConsumer<Column> values) {
        exact.givenSuccess().ifPresent(means -> {
            values.accept(PAIRWISE_TIME, means.pairwiseTime());
            values.accept(DIVERSITY, means.diversity());
        });
    }
}
