package org.foothold.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.config.ExperimentReader;
import org.foothold.core.internal.model.Experiment;

/** Runs experiments that tests write as text. */
public final class Runs {
    /** The paper's parameters, without founders or an offspring model. */
    public static final String PAPER = """
            seed: 1
            source_size: 10000
            target_size: 100
            dynamics: {model: ricker, growth_rate: 0.1, capacity: 1000, critical_size: 50}
            """;

    /** A quick experiment whose successes are common. */
    public static final String SMALL = """
            seed: 1
            replicates: 40
            source_size: 1000
            founders: 8
            target_size: 20
            sample_size: 4
            loci: 3
            dynamics: {model: ricker, growth_rate: 0.2, capacity: 100}
            """;

    /** A quick experiment with a life history, without a target or a horizon. */
    public static final String SONGBIRD = """
            seed: 1
            replicates: 40
            loci: 2
            founders: 12
            life_history:
              model: age-structured
              survival: [0.35, 0.7, 0.8]
              first_breeding: 2
              max_age: 12
              breeding_share: 0.8
              brood: {model: poisson, mean: 3}
            """;

    public static final Catalog BUILT_IN = Catalog.load(List.of());

    private Runs() {}

    /** Runs an experiment in a folder of its own within the given one. */
    public static Results run(Path folder, String yaml, String... assignments) {
        try {
            Path file = write(folder, yaml);
            return with(Foothold.experiment(file), assignments)
                    .run(folder.resolve(MoreFiles.getNameWithoutExtension(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes an experiment into a folder, and returns it ready to be validated, run or planned. */
    public static Foothold experiment(Path folder, String yaml, String... assignments) {
        try {
            return with(Foothold.experiment(write(folder, yaml)), assignments);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Foothold with(Foothold experiment, String... assignments) {
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            experiment = experiment.set(parts[0], parts[1]);
        }
        return experiment;
    }

    /** Returns the rows of one of a run's tables. */
    public static List<Results.Row> rows(Results results, String table) {
        List<Results.Row> rows = new ArrayList<>();
        results.forEachRow(table, rows::add);
        return rows;
    }

    public static Experiment read(Path folder, String yaml, String... assignments) throws IOException {
        return ExperimentReader.read(write(folder, yaml), List.of(assignments), BUILT_IN);
    }

    private static Path write(Path folder, String yaml) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "experiment", ".yaml"), yaml);
    }

    public static Path example(String name) {
        return Path.of(System.getProperty("foothold.root"), "examples", name);
    }

    public static double value(Results.Row row, String column) {
        return row.number(column).orElseThrow(() -> new AssertionError("no " + column + " in " + row));
    }

    /** Asserts a value to the six significant digits to which it is known. */
    public static void assertDigits(Results.Row row, String column, double expected) {
        assertThat(value(row, column))
                .as(column)
                .isCloseTo(expected, within(5.1e-6 * Math.pow(10, Math.floor(Math.log10(expected)))));
    }

    /** Asserts a value to 4 standard errors, of both it and what is expected, beside the rounding of eight digits. */
    public static void assertAgrees(Results.Row row, String column, double expected, double expectedError) {
        double allowed = 4 * Math.hypot(value(row, column + "_se"), expectedError) + 1e-7 * Math.abs(expected) + 1e-30;
        assertThat(value(row, column)).as("%s in %s", column, row).isCloseTo(expected, within(allowed));
    }

    /** Asserts that two rows have the same values, to 4 standard errors of both. */
    public static void assertAgree(Results.Row row, Results.Row expected, String... columns) {
        for (String column : columns) {
            assertAgrees(row, column, value(expected, column), value(expected, column + "_se"));
        }
    }

    /** Returns the content of every file in a folder, by its path within it. */
    public static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file).toString(), new String(Files.readAllBytes(file), UTF_8));
            }
        }
        return contents;
    }
}
