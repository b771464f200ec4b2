package org.foothold.core.internal.measure;

import java.util.function.ToDoubleFunction;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Tally;

/** The reader of a statistic that is the mean, over a replicate's loci, of a number for each genealogy. */
final class MeanOverLoci implements Measure.Reader {
    private final Column column;
    private final Tally tally;
    private final ToDoubleFunction<Genealogy> ofLocus;
    private double sum;
    private int loci;

    MeanOverLoci(Column column, Tally tally, ToDoubleFunction<Genealogy> ofLocus) {
        this.column = column;
        this.tally = tally;
        this.ofLocus = ofLocus;
    }

    @Override
    public void read(Genealogy genealogy) {
        sum += ofLocus.applyAsDouble(genealogy);
        loci++;
    }

    @Override
    public void finish() {
        tally.add(column, sum / loci);
    }
}
