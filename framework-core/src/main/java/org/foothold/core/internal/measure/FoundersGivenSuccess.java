package org.foothold.core.internal.measure;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Founders;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Tally;

/** The number of founders of the populations that succeed, where that number varies. */
public final class FoundersGivenSuccess implements Measure {
    private static final Column FOUNDERS = Column.byBothMethods(
            "founders_given_success",
            "Founders given success",
            "The mean number of founders of the populations that succeed.");

    @Override
    public List<Column> columns() {
        return List.of(FOUNDERS);
    }

    @Override
    public boolean appliesTo(Cell cell) {
        return cell.founders() instanceof Founders.Drawn;
    }

    @Override
    public Reader reader(Subject subject, Tally tally) {
        return () -> tally.add(FOUNDERS, subject.replicate().founders());
    }

    @Override
    public void solve(Cell cell, ExactMeans exact, ObjDoubleConsumer<Column> values) {
        exact.givenSuccess().ifPresent(means -> values.accept(FOUNDERS, means.founders()));
    }
}
