package org.foothold.cli.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The rows of a result folder's summary.csv. No label in it may hold a comma. */
record Summary(List<Map<String, String>> rows) {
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

    List<Double> column(String method, String name) {
        return rows.stream()
                .filter(row -> row.get("method").equals(method))
                .map(row -> Double.valueOf(row.get(name)))
                .toList();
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
