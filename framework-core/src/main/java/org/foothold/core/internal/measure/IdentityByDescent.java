package org.foothold.core.internal.measure;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.engine.replicate.DescentCounts;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Tally;

/** How often sampled gene copies descend from the same gene copy of a founder or a later arrival. */
public final class IdentityByDescent implements Measure {
    private static final Column GENE_DIVERSITY = Column.byBothMethods(
            Column.GENE_DIVERSITY,
            "Gene diversity",
            "The share of the source’s expected heterozygosity that is kept: the chance that two sampled copies descend"
                    + " from different founder copies.");
    private static final Column INBREEDING = Column.byBothMethods(
            "inbreeding", "Inbreeding", "The chance that an individual’s two copies descend from one founder copy.");

    @Override
    public List<Column> columns() {
        return List.of(GENE_DIVERSITY, INBREEDING);
    }

    @Override
    public Reader reader(Subject subject, Tally tally) {
        DescentCounts counts = new DescentCounts(subject.replicate().sampledIndividuals());
        return new Reader() {
            @Override
            public void read(Genealogy tree) {
                counts.add(tree);
            }

            @Override
            public void finish() {
                tally.add(GENE_DIVERSITY, counts.geneDiversity());
                tally.add(INBREEDING, counts.inbreeding());
            }
        };
    }

    @Override
    public void solve(Cell cell, ExactMeans exact, ObjDoubleConsumer<Column> values) {
        exact.givenSuccess().ifPresent(means -> {
            values.accept(GENE_DIVERSITY, means.geneDiversity());
            values.accept(INBREEDING, means.inbreeding());
        });
    }
}
