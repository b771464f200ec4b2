package org.foothold.core.internal.measure;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Tally;

/**
 * The chance that an allele with a given frequency p in the source is among the K founder copies that the sample
 * descends from: 1 - (1 - p)^K.
 */
public final class AlleleRetention implements Measure {
    private static final Column COLUMN = Column.simulated(
            Column.ALLELE_RETENTION,
            "Allele retention",
            "The chance that the sample holds an allele that is rare in the source.");

    @Override
    public List<Column> columns() {
        return List.of(COLUMN);
    }

    @Override
    public boolean appliesTo(Cell cell) {
        return cell.settings().rareAlleleFrequency() != null;
    }

    @Override
    public Reader reader(Subject subject, Tally tally) {
        double logOfMissing =
                Math.log1p(-requireNonNull(subject.cell().settings().rareAlleleFrequency()));
        return new MeanOverLoci(COLUMN, tally, tree -> -Math.expm1(tree.founderCopies() * logOfMissing));
    }
}
