package org.foothold.cli.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.foothold.core.Foothold;

/** The rows of a result folder's summary.csv. No label in it may hold a comma. */
record Summary(List<Map<String, String>> rows) {
    /** Releases 0.1.0 and 0.2.0 took the two gene copies of a founder from a selfing source for unrelated. */
    private static final List<String> WRONG_WITH_SELFING = List.of("gene_diversity", "inbreeding");

    static Summary of(Path results) throws IOException {
        List<String> lines = Files.readAllLines(results.resolve("summary.csv"));
        List<String> header = List.of(lines.get(0).split(",", -1));
        return new Summary(lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells ->
                        header.stream().collect(Collectors.toMap(name -> name, name -> cells[header.indexOf(name)])))
                .toList());
    }

    /** Runs an experiment with a plugin into a folder beside it, and spares the time that a report takes. */
    static Summary ofRun(Path experiment, Path jar) throws IOException {
        Path results = experiment.resolveSibling("results");
        Foothold.experiment(experiment).plugins(jar).run(results);
        return of(results);
    }

    List<Double> column(String method, String name) {
        return rows.stream()
                .filter(row -> row.get("method").equals(method))
                .map(row -> Double.valueOf(row.get(name)))
                .toList();
    }

    /** Asserts the simulated mean of each cell, within 4 standard errors. */
    void assertSimulated(String name, double... expected) {
        List<Double> found = column("simulate", name);
        assertThat(found).hasSize(expected.length);
        for (int cell = 0; cell < expected.length; cell++) {
            assertThat(found.get(cell))
                    .as(name + " of cell " + (cell + 1))
                    .isCloseTo(
                            expected[cell],
                            within(4 * column("simulate", name + "_se").get(cell)));
        }
    }

    /** Returns by how many standard errors one cell's simulated mean exceeds another's. */
    double standardErrorsBetween(String name, int cell, int other) {
        List<Double> means = column("simulate", name);
        List<Double> errors = column("simulate", name + "_se");
        return (means.get(cell) - means.get(other)) / Math.hypot(errors.get(cell), errors.get(other));
    }

    /**
     * Asserts that the rows of one method have the values of an earlier release, within 4 standard errors, and returns
     * how many numbers it compared. It leaves out those that the release had wrong.
     */
    int assertAgreesWith(Summary released, String method, List<String> columns) {
        assertThat(rows).hasSameSizeAs(released.rows);
        int compared = 0;
        for (int i = 0; i < rows.size(); i++) {
            Map<String, String> then = released.rows.get(i);
            Map<String, String> row = rows.get(i);
            assertThat(row).containsEntry("scenario", then.get("scenario")).containsEntry("method", then.get("method"));
            for (String column : columns) {
                boolean wasWrong = then.get("scenario").equals("selfing") && WRONG_WITH_SELFING.contains(column);
                if (method.equals(then.get("method")) && !then.get(column).isEmpty() && !wasWrong) {
                    String se = column + "_se";
                    double error = then.containsKey(se)
                            ? Math.hypot(Double.parseDouble(then.get(se)), Double.parseDouble(row.get(se)))
                            : 0;
                    double expected = Double.parseDouble(then.get(column));
                    assertThat(Double.parseDouble(row.get(column)))
                            .as(column + " of " + then.get("scenario"))
                            .isCloseTo(expected, within(4 * error + 1e-9 * Math.abs(expected)));
                    compared++;
                }
            }
        }
        return compared;
    }

    void assertMethodsAgree(int cells) {
        for (String name : List.of("generations", "pairwise_time", "gene_diversity")) {
            List<Double> exact = column("exact", name);
            assertThat(exact).hasSize(cells);
            for (int cell = 0; cell < cells; cell++) {
                assertThat(column("simulate", name).get(cell))
                        .as(name + " of cell " + (cell + 1))
                        .isCloseTo(
                                exact.get(cell),
                                within(4 * column("simulate", name + "_se").get(cell)));
            }
        }
    }
}
