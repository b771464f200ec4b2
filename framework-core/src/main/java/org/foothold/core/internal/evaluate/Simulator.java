package org.foothold.core.internal.evaluate;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.engine.SharedPedigree;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.measure.Genotypes;
import org.foothold.core.internal.measure.MarkerPanel;
import org.foothold.core.internal.measure.Measure;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.output.export.ReplicateExport;
import org.foothold.core.internal.output.export.Sample;
import org.foothold.core.internal.support.CellStreams;
import org.foothold.core.internal.support.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Shows the replicates of one cell to its markers, measures and exports. Threads may share it.
 *
 * @param exported gives the cell with a shared pedigree, for exports that request one
 */
record Simulator(Cell cell, Simulation simulation, List<Measure> measures, CellStreams streams, Supplier<Cell> exported)
        implements CellSimulator {

    private static final Measure.Reader[] NO_READERS = {};

    Simulator(Cell cell, Simulation simulation, List<Measure> measures, CellStreams streams) {
        this(cell, simulation, measures, streams, Suppliers.memoize(() -> SharedPedigree.request(cell)));
    }

    @Override
    public void simulate(int index, Tally tally, @Nullable Path exports) throws IOException {
        measure(index, simulation.draw(streams.forPopulation(index), tally::addAttempts), tally, exports);
    }

    /** Does the same with a replicate that has been drawn. */
    void measure(int index, Replicate replicate, Tally tally, @Nullable Path exports) throws IOException {
        if (!replicate.succeeded()) {
            Measure.Subject subject = new Measure.Subject(cell, simulation, replicate);
            measures.stream()
                    .filter(Measure::countsFailures)
                    .forEach(measure -> measure.reader(subject, tally).finish());
            if (index < cell.settings().exportedReplicates()) {
                tally.skipExport(index);
            }
            tally.endFailure();
            return;
        }
        Measure.Reader[] readers = readers(replicate, tally);
        Path folder = index < cell.settings().exportedReplicates() ? exports : null;
        boolean resamples = folder != null && SharedPedigree.isRequestedByExport(cell);
        if (folder != null && !resamples) {
            export(index, replicate, readers, folder);
        } else {
            readLoci(index, replicate, readers, null);
        }
        for (Measure.Reader reader : readers) {
            reader.finish();
        }
        if (folder != null && resamples) {
            // This sample is drawn last, and so moves no random number of what was measured.
            Tally ofFiles = new Tally();
            Replicate again = replicate.resampled(exported.get());
            Measure.Reader[] describing = readers(again, ofFiles);
            export(index, again, describing, folder);
            Arrays.stream(describing).forEach(Measure.Reader::finish);
            tally.describeBy(ofFiles);
        }
        tally.endReplicate(2 * replicate.sampledIndividuals());
    }

    private Measure.Reader[] readers(Replicate replicate, Tally tally) {
        Measure.Subject subject = new Measure.Subject(cell, simulation, replicate);
        Measure.Reader[] readers = new Measure.Reader[measures.size()];
        Arrays.setAll(readers, i -> measures.get(i).reader(subject, tally));
        return readers;
    }

    private void export(int index, Replicate replicate, Measure.Reader[] readers, Path folder) throws IOException {
        try (ReplicateExport export = new ReplicateExport(sample(replicate), streams.forPositions(index))) {
            for (Settings.ExportFormat format : EnumSet.copyOf(cell.settings().export())) {
                export.open(format, folder, cell.index(), index);
            }
            readLoci(index, replicate, readers, export);
            export.commit();
        }
    }

    private Sample sample(Replicate replicate) {
        return new Sample(
                streams.seed(),
                replicate.sampledIndividuals(),
                cell.sourceSample(),
                cell.settings().loci(),
                cell.markers().map(spec -> spec.model().loci()).orElse(List.of()),
                cell.mutationRate(),
                simulation.coalescentTimeScale(),
                cell.models().inYears());
    }

    private void readLoci(int index, Replicate replicate, Measure.Reader[] readers, @Nullable ReplicateExport export) {
        MarkerPanel panel = new MarkerPanel(cell, simulation.sourceTimes().inbreeding(), streams.forMutations(index));
        boolean typed = cell.markers().isPresent();
        int[] drawn = {0};
        replicate.genealogies(panel.genealogies(), genealogy -> {
            // The statistics of genealogies are those of any loci, and not of the ones that a panel chooses.
            if (drawn[0]++ < cell.settings().loci()) {
                Genealogy ofPopulation = genealogy.withoutSource();
                for (Measure.Reader reader : readers) {
                    reader.read(ofPopulation);
                }
            }
            if (typed || export != null) {
                panel.offer(genealogy).ifPresent(locus -> show(locus, typed ? readers : NO_READERS, export));
            }
        });
    }

    private static void show(Genotypes locus, Measure.Reader[] readers, @Nullable ReplicateExport export) {
        for (Measure.Reader reader : readers) {
            reader.read(locus);
        }
        try {
            if (export != null) {
                export.write(locus);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
