package org.foothold.core.internal.measure;

import java.util.List;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Tally;

/** How far the chance of success varies among the parameter sets of a cell with {@code uncertainty}. */
public final class SuccessRange implements Measure {
    private static final Column LOW = Column.byBothMethods(
            Column.SUCCESS_LOW, "Success probability, low", "One parameter set in 40 gives a lower chance than this.");
    private static final Column HIGH = Column.byBothMethods(
            Column.SUCCESS_HIGH,
            "Success probability, high",
            "One parameter set in 40 gives a higher chance than this.");

    @Override
    public List<Column> columns() {
        return List.of(LOW, HIGH);
    }

    @Override
    public boolean countsFailures() {
        return true;
    }

    /** It sees the cell of a single set. The exact method has no such reader, and adds its values as it averages. */
    @Override
    public Reader reader(Subject subject, Tally tally) {
        return () -> subject.simulation().successRange().ifPresent(range -> {
            tally.add(LOW, range.low());
            tally.add(HIGH, range.high());
        });
    }
}
