package org.foothold.core.internal.measure;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Tally;

/** The usual summaries of variable sites, and their frequency spectrum. They need nothing but genotypes. */
public final class SequenceVariation implements Measure {
    private static final Column SITES =
            Column.simulated("segregating_sites", "Segregating sites", "Variable sites in the sample, per locus.");
    private static final Column DIFFERENCES = Column.byBothMethods(
            "pairwise_differences", "Pairwise differences", "Sites at which two sampled copies differ, per locus.");
    private static final Column TAJIMAS_D = Column.simulated(
            "tajimas_d", "Tajima’s D", "Above 0 where rare variants are fewer than in a population of constant size.");

    @Override
    public List<Column> columns() {
        return List.of(SITES, DIFFERENCES, TAJIMAS_D);
    }

    @Override
    public boolean appliesTo(Cell cell) {
        return cell.hasSites();
    }

    @Override
    public Reader reader(Subject subject, Tally tally) {
        return new SiteReader(2 * subject.replicate().sampledIndividuals(), tally);
    }

    @Override
    public void solve(Cell cell, ExactMeans exact, ObjDoubleConsumer<Column> values) {
        if (!Double.isNaN(cell.mutationRate())) {
            exact.givenSuccess()
                    .ifPresent(means -> values.accept(DIFFERENCES, 2 * cell.mutationRate() * means.pairwiseTime()));
        }
    }

    private static final class SiteReader implements Reader {
        private final Tally tally;
        private final TajimasD tajimasD;
        private int loci;
        private long sites;
        private double differences;
        private int lociWithD;
        private double sumOfD;

        // Of the locus that is being read.
        private long locusSites;
        private double differingPairs;

        SiteReader(int copies, Tally tally) {
            this.tally = tally;
            tajimasD = new TajimasD(copies);
        }

        @Override
        public void read(Genotypes genotypes) {
            double copies = genotypes.copies();
            locusSites = 0;
            differingPairs = 0;
            genotypes.forEachVariableSite((derived, count) -> {
                locusSites += count;
                differingPairs += (copies - derived) * derived * count;
                tally.spectrum().add(derived, count);
            });
            double locusDifferences = differingPairs / (copies * (copies - 1) / 2);
            tajimasD.of(locusSites, locusDifferences).ifPresent(d -> {
                lociWithD++;
                sumOfD += d;
            });
            loci++;
            sites += locusSites;
            differences += locusDifferences;
        }

        @Override
        public void finish() {
            tally.add(SITES, (double) sites / loci);
            tally.add(DIFFERENCES, differences / loci);
            if (lociWithD > 0) {
                tally.add(TAJIMAS_D, sumOfD / lociWithD);
            }
        }
    }
}
