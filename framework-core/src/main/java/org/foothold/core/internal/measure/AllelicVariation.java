package org.foothold.core.internal.measure;

import java.util.List;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.support.AlleleStatistics;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Tally;

/** Heterozygosity and the number of alleles and, with a sample of the source, the same there and Fst between the two. */
public final class AllelicVariation implements Measure {
    private static final Column HETEROZYGOSITY = Column.simulated(
            Column.HETEROZYGOSITY,
            "Heterozygosity",
            "The chance that two sampled copies have different alleles, per locus.");
    private static final Column ALLELES =
            Column.simulated(Column.ALLELES, "Alleles", "Different alleles in the sample, per locus.");
    private static final Column SOURCE_HETEROZYGOSITY = Column.simulated(
            Column.SOURCE_HETEROZYGOSITY,
            "Heterozygosity of the source",
            "The heterozygosity of the sample from the source.");
    private static final Column SOURCE_ALLELES = Column.simulated(
            Column.SOURCE_ALLELES,
            "Alleles of the source",
            "Different alleles in the sample from the source, per locus.");
    private static final Column FST = Column.simulated(
            Column.FST, "Fst", "Hudson’s Fst between the new population and its source, over all loci.");

    @Override
    public List<Column> columns() {
        return List.of(HETEROZYGOSITY, ALLELES, SOURCE_HETEROZYGOSITY, SOURCE_ALLELES, FST);
    }

    @Override
    public boolean appliesTo(Cell cell) {
        return cell.markers().isPresent();
    }

    @Override
    public Reader reader(Subject subject, Tally tally) {
        AlleleStatistics statistics = new AlleleStatistics();
        return new Reader() {
            @Override
            public void read(Genotypes genotypes) {
                genotypes.addTo(statistics);
            }

            @Override
            public void finish() {
                tally.add(HETEROZYGOSITY, statistics.heterozygosity());
                tally.add(ALLELES, statistics.alleles());
                if (subject.cell().sourceSample() > 0) {
                    tally.add(SOURCE_HETEROZYGOSITY, statistics.sourceHeterozygosity());
                    tally.add(SOURCE_ALLELES, statistics.sourceAlleles());
                }
                if (!Double.isNaN(statistics.fst())) {
                    tally.add(FST, statistics.fst());
                }
            }
        };
    }
}
