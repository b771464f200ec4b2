package org.foothold.core.internal.measure;

import java.util.List;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Tally;

/** How many gene copies of the founders and later arrivals have descendants in the sample. */
public final class FounderCopies implements Measure {
    private static final Column COLUMN = Column.simulated(
            Column.FOUNDER_COPIES,
            "Founder copies",
            "The number of founder gene copies that are ancestral to the sample.");

    @Override
    public List<Column> columns() {
        return List.of(COLUMN);
    }

    @Override
    public Reader reader(Subject subject, Tally tally) {

        return new MeanOverLoci(COLUMN, tally, Genealogy::founderCopies);
    }
}
