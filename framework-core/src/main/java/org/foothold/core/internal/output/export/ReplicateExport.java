package org.foothold.core.internal.output.export;

import static java.util.Objects.requireNonNull;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.foothold.core.internal.measure.Genotypes;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.AtomicFile;
import org.jspecify.annotations.Nullable;

/** The files of one replicate. They get their names on {@link #commit}. */
public final class ReplicateExport implements Closeable {
    private final Closer closer = Closer.create();
    private final List<AtomicFile> files = new ArrayList<>();
    private final List<LocusWriter> writers = new ArrayList<>();
    private final Map<Settings.ExportFormat, Writer> byIndividual = new EnumMap<>(Settings.ExportFormat.class);
    private final Sample sample;
    private final RandomGenerator positions;
    private @Nullable GenotypeMatrix matrix;
    private int loci;

    public ReplicateExport(Sample sample, RandomGenerator positions) {
        this.sample = sample;
        this.positions = positions;
    }

    /** Starts the files of one format. All formats are opened before the first locus is written. */
    public void open(Settings.ExportFormat format, Path folder, int cell, int replicate) throws IOException {
        Files.createDirectories(folder);
        List<Writer> texts = new ArrayList<>();
        for (String name : ExportFiles.names(cell, replicate, format)) {
            AtomicFile file = closer.register(new AtomicFile(folder.resolve(name)));
            files.add(file);
            texts.add(file.text());
        }
        switch (format) {
            case NEWICK -> writers.add(new NewickWriter(texts.get(0), sample));
            case MS -> writers.add(new MsWriter(texts.get(0), sample));
            case VCF -> writers.add(new VcfWriter(texts.get(0), sample));
            case TSKIT -> writers.add(new TskitWriter(texts, sample));
            case GENEPOP, STRUCTURE -> {
                matrix = new GenotypeMatrix(sample);
                byIndividual.put(format, texts.get(0));
            }
        }
    }

    /** Writes the next locus. */
    public void write(Genotypes genotypes) throws IOException {
        if (matrix != null) {
            matrix.add(genotypes);
        }
        if (!writers.isEmpty()) {
            Locus locus = new Locus(loci++, genotypes.genealogy(), genotypes.mutations(), positions);
            for (LocusWriter writer : writers) {
                writer.write(locus);
            }
        }
    }

    public void commit() throws IOException {
        for (Map.Entry<Settings.ExportFormat, Writer> file : byIndividual.entrySet()) {
            if (file.getKey() == Settings.ExportFormat.GENEPOP) {
                requireNonNull(matrix).writeGenepop(file.getValue());
            } else {
                requireNonNull(matrix).writeStructure(file.getValue());
            }
        }
        for (AtomicFile file : files) {
            file.commit();
        }
    }

    @Override
    public void close() throws IOException {
        closer.close();
    }
}
