package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.foothold.core.Runs.assertAgrees;
import static org.foothold.core.Runs.assertDigits;
import static org.foothold.core.Runs.value;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foothold.core.internal.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results against values from an independent solver. */
class ReferenceValuesTest {
    private static final Map<String, Double> RELATIVE_ERRORS = Map.of(
            "success_probability",
            1e-6,
            "generations",
            1e-6,
            "gene_diversity",
            1e-6,
            "pairwise_time",
            1e-6,
            "diversity",
            1e-6);
    private static final String OFFSPRING = "sweep.offspring=[binomial, poisson, poisson-poisson, poisson-geometric]";

    @TempDir
    Path folder;

    @Test
    void bothMethodsMatchEveryReferenceRow() throws Exception {
        Results results = Foothold.experiment(Runs.example("paper.yaml"))
                .set("founders", "[2, 5, 15, 40, 80]")
                .set("replicates", "2000")
                .run(folder);
        Map<List<String>, Results.Row> rows = results.summary().stream()
                .collect(Collectors.toMap(
                        row -> Stream.of("scenario", "offspring", "dynamics.critical_size", "founders", "method")
                                .map(row::text)
                                .toList(),
                        row -> row));
        List<Table.Row> references = new CsvMapper()
                        .readerForMapOf(String.class)
                        .with(CsvSchema.emptySchema().withHeader())
                        .<Map<String, String>>readValues(getClass().getResourceAsStream("/reference-values.csv"))
                        .readAll()
                        .stream()
                        .map(Table.Row::new)
                        .toList();
        assertThat(references).hasSize(112);
        List<String> compared = new ArrayList<>();
        for (Table.Row reference : references) {
            Function<String, Results.Row> row = method -> rows.get(Stream.concat(
                            reference.texts(List.of("scenario", "offspring", "critical_size", "founders")).stream(),
                            Stream.of(method))
                    .toList());
            RELATIVE_ERRORS.forEach((column, error) -> reference
                    .estimate(column)
                    .ifPresent(expected -> {
                        assertThat(value(row.apply("exact"), column))
                                .as("%s in %s", column, reference)
                                .isCloseTo(expected.value(), withinPercentage(100 * error));
                        assertAgrees(row.apply("simulate"), column, expected.value(), 0);
                        compared.add(column);
                    }));
        }
        // Every row has a diversity, and the 80 that are not rescaled have all five columns.
        assertThat(compared).hasSize(112 + 4 * 80);
    }

    @Test
    void theLargestStandardErrorOfThePaperIsReproduced() {
        Results.Row row = Runs.run(
                        folder,
                        Runs.PAPER,
                        "offspring=poisson-poisson",
                        "dynamics.critical_size=0",
                        "founders=20",
                        "replicates=20000")
                .summary()
                .get(0);
        assertThat(value(row, "diversity_se")).isCloseTo(0.0019, within(0.0001));
    }

    @Test
    void theAlleeEffectRaisesDiversityUpToAFounderNumberAndLowersItAbove() {
        Map<String, Integer> lastRaised =
                Map.of("binomial", 12, "poisson", 19, "poisson-poisson", 50, "poisson-geometric", 96);
        List<Results.Row> rows = Runs.run(
                        folder,
                        Runs.PAPER,
                        "method=exact",
                        OFFSPRING,
                        "sweep.dynamics.critical_size=[0, 50]",
                        "sweep.founders={from: 2, to: 99}",
                        "compare.dynamics.critical_size=0")
                .summary();
        assertThat(rows)
                .filteredOn(row -> row.text("dynamics.critical_size").equals("50"))
                .hasSize(4 * 98)
                .allSatisfy(row -> assertThat(value(row, "diversity_change_percent") > 0)
                        .isEqualTo(value(row, "founders") <= lastRaised.get(row.text("offspring"))));
    }

    private void assertBothMethods(List<Results.Row> rows, Map<String, Double> expected) {
        expected.forEach((column, value) -> {
            assertDigits(rows.get(0), column, value);
            assertAgrees(rows.get(1), column, value(rows.get(0), column), 0);
        });
    }

    private List<Results.Row> paper(String... assignments) {
        return Runs.run(folder, Runs.PAPER + "method: both\nreplicates: 5000\n", assignments)
                .summary();
    }

    @Test
    void redSquirrels() {
        List<Results.Row> rows = Foothold.experiment(Runs.example("red-squirrel/experiment.yaml"))
                .set("founders", "20")
                .set("replicates", "5000")
                .run(folder)
                .summary();
        assertDigits(rows.get(0), "drift_strength", 6.97862);
        assertBothMethods(
                rows, Map.of("success_probability", 0.268361, "generations", 4.22043, "gene_diversity", 0.690164));
        assertThat(rows.get(2).text("drift_strength")).isEqualTo("1.5");
    }

    @Test
    void negativeBinomialFamilies() {
        List<Results.Row> rows = paper(
                "founders=15",
                "offspring={model: random-pairs, family: {model: negative-binomial, mean: 2, dispersion: 0.5}}");
        assertThat(rows.get(0).text("drift_strength")).isEqualTo("4");
        assertBothMethods(rows, Map.of("success_probability", 0.0378279, "gene_diversity", 0.595133));
    }

    @Test
    void aDistributionOfFounders() {
        assertBothMethods(
                paper("founders={model: poisson, mean: 20}"),
                Map.of(
                        "success_probability",
                        0.00604907,
                        "founders_given_success",
                        26.0548,
                        "gene_diversity",
                        0.766034));
    }

    @Test
    void goodAndBadGenerations() {
        assertBothMethods(
                paper(
                        "founders=15",
                        "environment=[{probability: 0.9, growth_factor: 1.05}, {probability: 0.1, growth_factor: 0.55}]"),
                Map.of("success_probability", 0.000807590, "generations", 21.2225, "gene_diversity", 0.744113));
    }
}
