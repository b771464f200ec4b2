package org.foothold.core.internal.measure;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Tally;

/** Whether and when the population reaches its target, and the sizes that it passes on the way. */
public final class Establishment implements Measure {
    private static final Column SUCCESS = Column.byBothMethods(
            Column.SUCCESS_PROBABILITY,
            "Success probability",
            "The chance of reaching the target size before extinction, and of being alive when sampled. With a horizon, the chance of having at least that size then.");
    private static final Column GENERATIONS =
            Column.byBothMethods(Column.GENERATIONS, "Generations", "The time taken to reach the target size.");
    private static final Column YEARS = Column.simulated(Column.YEARS, "Years", GENERATIONS.meaning());

    @Override
    public List<Column> columns() {
        return List.of(SUCCESS, GENERATIONS, YEARS);
    }

    /** Where the chance is not known, the totals estimate it from the attempts or the failures. */
    @Override
    public Reader reader(Subject subject, Tally tally) {
        Replicate replicate = subject.replicate();
        if (subject.cell().has(Feature.HORIZON)) {
            return () -> {};
        }
        return () -> {
            subject.simulation().successProbability().ifPresent(chance -> tally.add(SUCCESS, chance));
            tally.add(subject.cell().models().inYears() ? YEARS : GENERATIONS, replicate.timeToTarget());
            for (int time = 0; time < replicate.timeToTarget(); time++) {
                tally.timeAtSize().add(replicate.size(time), 1);
            }
        };
    }

    @Override
    public void solve(Cell cell, ExactMeans exact, ObjDoubleConsumer<Column> values) {
        values.accept(SUCCESS, exact.success());
        if (cell.has(Feature.TARGET)) {
            values.accept(
                    GENERATIONS,
                    exact.timeAtSize().stream().mapToDouble(time -> time).sum());
        }
    }
}
