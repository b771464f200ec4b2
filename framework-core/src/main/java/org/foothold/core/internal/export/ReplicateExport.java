package org.foothold.core.internal.export;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.experiment.Settings;
import org.foothold.core.internal.io.AtomicFile;

/** The files of one replicate. They get their names on {@link #commit}. */
public final class ReplicateExport implements Closeable {
    private final Closer closer = Closer.create();
    private final List<AtomicFile> files = new ArrayList<>();
    private final List<LocusWriter> writers = new ArrayList<>();
    private final RandomGenerator positions;
    private int loci;

    public ReplicateExport(RandomGenerator positions) {
        this.positions = positions;
    }

    /** Starts the files of one format. All formats are opened before the first locus is written. */
    public void open(Settings.ExportFormat format, Path folder, int cell, int replicate, Sample sample)
            throws IOException {
        Files.createDirectories(folder);
        List<Writer> texts = new ArrayList<>();
        for (String name : ExportFiles.names(cell, replicate, format)) {
            AtomicFile file = closer.register(new AtomicFile(folder.resolve(name)));
            files.add(file);
            texts.add(file.text());
        }
        writers.add(
                switch (format) {
                    case NEWICK -> new NewickWriter(texts.get(0));
                    case MS -> new MsWriter(texts.get(0), sample);
                    case VCF -> new VcfWriter(texts.get(0), sample);
                    case TSKIT -> new TskitWriter(texts, sample);
                });
    }

    /** Writes the next locus, given the number of mutations on the branch above each node. */
    public void write(Genealogy tree, int[] mutationsAbove) throws IOException {
        Locus locus = new Locus(loci++, tree, mutationsAbove, positions);
        for (LocusWriter writer : writers) {
            writer.write(locus);
        }
    }

    public void commit() throws IOException {
        for (AtomicFile file : files) {
            file.commit();
        }
    }

    @Override
    public void close() throws IOException {
        closer.close();
    }
}
