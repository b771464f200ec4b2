package org.foothold.core.internal.data.genotypes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.config.syntax.GenotypeLayout;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.data.TableFiles;
import org.foothold.core.internal.data.YamlReader;

/** Writes files of genotypes, and reads them as an experiment would. */
final class GenotypeSamples {
    private final Path folder;
    private TableFiles files;

    GenotypeSamples(Path folder) {
        this.folder = folder;
        files = new TableFiles(folder.resolve("experiment.yaml"));
    }

    GenotypeTable read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    GenotypeTable read(byte[] bytes) {
        return open(bytes, Optional.empty());
    }

    GenotypeTable read(String text, String populationTable) {
        write("populations", populationTable.getBytes(StandardCharsets.UTF_8));
        return open(text.getBytes(StandardCharsets.UTF_8), Optional.of("populations"));
    }

    /** Reads with the mapping of the key {@code layout}, as it is written in an experiment file. */
    GenotypeTable readWithLayout(String text, String layout) {
        write("data", text.getBytes(StandardCharsets.UTF_8));
        Problems problems = new Problems();
        JsonNode keys = GenotypeLayout.field("layout", "file")
                .shape()
                .read(YamlReader.readValue("layout", layout, problems), "layout", problems);
        problems.throwIfAny();
        files = new TableFiles(folder.resolve("experiment.yaml"));
        return new GenotypeFiles(files)
                .open(new GenotypeFiles.Source("data", Optional.empty(), new StatedLayout(keys)), Optional.empty());
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private GenotypeTable open(byte[] bytes, Optional<String> populationTable) {
        write("data", bytes);
        files = new TableFiles(folder.resolve("experiment.yaml"));
        return new GenotypeFiles(files)
                .open(
                        new GenotypeFiles.Source("data", Optional.empty(), new StatedLayout(MissingNode.getInstance())),
                        populationTable);
    }

    /** Returns the notes on the last reading. */
    List<String> notes() {
        return files.notes();
    }

    /** Returns a line such as "9/12 -" for each individual of the populations, where a dash is a missing genotype. */
    static List<String> genotypes(GenotypeTable table, String... populations) {
        GenotypeTable.Sample sample = table.sample(List.of(populations));
        return IntStream.range(0, sample.individuals().size())
                .mapToObj(individual -> IntStream.range(0, table.loci().size())
                        .mapToObj(locus -> sample.allele(individual, locus, 0) == GenotypeTable.MISSING
                                ? "-"
                                : table.alleles(locus).get(sample.allele(individual, locus, 0)) + "/"
                                        + table.alleles(locus).get(sample.allele(individual, locus, 1)))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private void write(String name, byte[] bytes) {
        try {
            Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
