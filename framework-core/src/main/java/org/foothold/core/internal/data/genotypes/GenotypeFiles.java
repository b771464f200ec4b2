package org.foothold.core.internal.data.genotypes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.data.Table;
import org.foothold.core.internal.data.TableFiles;
import org.foothold.core.internal.data.genotypes.GenotypeText.Line;
import org.foothold.core.internal.support.IoFailures;

/** Opens the files of genotypes that one experiment file names, each once. Their checksums and notes join those of its tables. */
public final class GenotypeFiles {
    /** The first two bytes of a zip archive such as an .xlsx workbook, and of an .xls workbook. */
    private static final Set<String> WORKBOOKS = Set.of("504b", "d0cf");

    /** The first two bytes of PLINK's .bed and .pgen files. */
    private static final String BINARY_PLINK = "6c1b";

    private final TableFiles files;
    private final Map<Source, Panel> panels = new HashMap<>();
    private final Map<Request, GenotypeTable> opened = new LinkedHashMap<>();

    /**
     * A file of genotypes, and how to read it.
     *
     * @param path as typed: relative to the experiment file
     * @param sheet the sheet to read, if the file is a workbook with several
     */
    public record Source(String path, Optional<String> sheet, StatedLayout layout) {}

    private record Request(Source source, Optional<String> populationTable) {}

    public GenotypeFiles(TableFiles files) {
        this.files = files;
    }

    /**
     * Returns the genotypes, or throws an IllegalArgumentException that says why they cannot be read.
     *
     * @param populationTable the path of a table that gives each individual's population, in place of the file's own
     */
    public GenotypeTable open(Source source, Optional<String> populationTable) {
        return opened.computeIfAbsent(new Request(source, populationTable), this::read);
    }

    /** Returns all that were opened so far. */
    public List<GenotypeTable> opened() {
        return List.copyOf(opened.values());
    }

    private GenotypeTable read(Request request) {
        Panel panel = panels.computeIfAbsent(
                request.source(),
                source -> files.read(source.path(), file -> read(text(file, source), source.layout())));
        PopulationIndex populations = request.populationTable()
                .map(path -> new PopulationTable(files.open(path, Optional.empty()), panel, files::note).read())
                .orElseGet(panel.populations());
        return new ObservedGenotypes(panel, populations);
    }

    private GenotypeText text(Path file, Source source) {
        GenotypeText text = new GenotypeText(file, Optional.empty(), files::note);
        String start = firstBytes(file);
        if (start.equals(BINARY_PLINK)) {
            throw text.refusal(OtherFormats.PLINK);
        }
        return WORKBOOKS.contains(start) || source.sheet().isPresent()
                ? GenotypeText.of(file, Table.open(file, source.sheet()), files::note)
                : text;
    }

    private static String firstBytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return HexFormat.of().formatHex(in.readNBytes(2));
        } catch (IOException e) {
            throw new IllegalArgumentException(IoFailures.reason(e), e);
        }
    }

    /** The format is told from the content, since files go by many endings. STRUCTURE is the one without a sign of its own. */
    private static Panel read(GenotypeText text, StatedLayout layout) {
        List<Line> top = text.top();
        if (top.isEmpty()) {
            throw text.refusal("is empty");
        }
        Line first = top.get(0);
        if (first.text().startsWith("##")
                ? text.firstLine(VcfReader::isHeaderLine).isPresent()
                : VcfReader.isHeaderLine(first)) {
            refuseLayout(layout, text, "VCF");
            return VcfReader.read(text);
        }
        Optional<String> otherFormat = OtherFormats.refusal(text.name(), top);
        if (GenepopRecords.hasPopulation(text)) {
            refuseLayout(layout, text, "GENEPOP");
            try {
                return new GenepopReader(text).read();
            } catch (IllegalArgumentException e) {
                throw otherFormat
                        .map(reason -> text.refusal(reason + ". Read as GENEPOP: " + e.getMessage()))
                        .orElse(e);
            }
        }
        // A stated layout makes a plain table of any other file.
        if (layout.isEmpty() && otherFormat.isPresent()) {
            throw text.refusal(otherFormat.get());
        }
        Optional<List<Line>> genalex = GenalexReader.heading(top);
        if (genalex.isPresent() && !layout.has(StatedLayout.FIRST_LINE)) {
            refuseLayout(layout, text, "GenAlEx");
            return new GenalexReader(text, genalex.get()).read();
        }
        return new StructureReader(text, layout).read();
    }

    private static void refuseLayout(StatedLayout layout, GenotypeText text, String format) {
        if (!layout.isEmpty()) {
            throw text.refusal(
                    "is in the format " + format
                            + ", which has a layout of its own. Remove the key 'layout', which is for tables like those of STRUCTURE");
        }
    }
}
