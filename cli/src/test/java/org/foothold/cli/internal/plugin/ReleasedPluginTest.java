package org.foothold.cli.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.foothold.cli.internal.Outcome.foothold;
import static org.foothold.cli.internal.Release.V0_1_0;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.Kind;
import org.foothold.core.internal.catalog.ModelType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A jar that was built against release 0.1.0 works as it did then. Its README says how it was made. */
class ReleasedPluginTest {
    private static final Path JAR = V0_1_0.jar();
    private static final Path STORED = V0_1_0.stored("whole");

    private static final List<String> COLUMNS = List.of(
            "drift_strength",
            "success_probability",
            "generations",
            "pairwise_time",
            "gene_diversity",
            "inbreeding",
            "founders_given_success",
            "founder_copies");

    @TempDir
    static Path results;

    private static List<Map<String, String>> released;
    private static List<Map<String, String>> found;

    @BeforeAll
    static void runTheStoredExperiment() throws IOException {
        foothold("run", V0_1_0.file("experiment.yaml"), "--plugins", JAR, "--out", results)
                .succeeded();
        released = Summary.of(STORED).rows();
        found = Summary.of(results).rows();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void itsModelsLoadUnderTheirOwnNames() throws IOException {
        try (Catalog catalog = Catalog.load(List.of(JAR));
                Catalog builtIn = Catalog.load(List.of())) {
            List<ModelType> models = catalog.modelsAt(JAR);
            assertThat(models)
                    .hasSize(9)
                    .extracting(ModelType::kind)
                    .contains(Kind.DYNAMICS, Kind.OFFSPRING, Kind.COUNT_DISTRIBUTION, Kind.GENEALOGY);
            assertThat(models).extracting(ModelType::name).contains("self-fertilising", "table");
            for (ModelType model : models) {
                assertThat(catalog.find(model.kind(), model.name())).contains(model);
                assertThat(catalog.replacesBuiltIn(model))
                        .as(model.name())
                        .isEqualTo(builtIn.find(model.kind(), model.name()).isPresent());
            }
        }
    }

    /** The built-in model of that name has weights, and no file. */
    @Test
    void itsOwnTableTakesThePlaceOfTheBuiltInOne() {
        assertThat(foothold("models", "table").succeeded().out()).contains("which need not sum to 1");
        assertThat(foothold("models", "table", "--plugins", JAR).succeeded().out())
                .contains("table (count distribution, from released-plugin.jar)", "takes the place of the built-in")
                .doesNotContain("which need not sum to 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "random-births",
                "{model: self-fertilising, own_pollen: 0.3}",
                "{model: territories, family: {model: geometric, mean: 2}}",
                "{model: territories, faithful: true, family: {model: geometric, mean: 2}}",
                "{model: unsolved, base: random-births}"
            })
    void itsOffspringModelsRunAsBeforeWithoutALoadAndDoWorseWithOne(String offspring, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(folder.resolve("e.yaml"), """
                seed: 1
                replicates: 600
                loci: 1
                founders: 6
                horizon: 6
                dynamics: {model: harvested, base: {model: ricker, growth_rate: 0.3, capacity: 50}, share: 0.05}
                offspring: %s
                scenarios:
                  plain: {}
                  no load: {inbreeding_depression: {model: lethal-equivalents, lethal_equivalents: 0}}
                  load: {inbreeding_depression: {model: lethal-equivalents, lethal_equivalents: 6}}
                """.formatted(offspring));

        Summary summary = Summary.ofRun(file, JAR);
        for (String column : List.of("final_size", "gene_diversity", "inbreeding")) {
            assertThat(summary.standardErrorsBetween(column, 0, 1)).as(column).isBetween(-4.0, 4.0);
        }
        assertThat(summary.standardErrorsBetween("final_size", 0, 2)).isGreaterThan(4);
    }

    @Test
    @Tag("slow")
    void itPassesTheCheck() {
        assertThat(foothold("plugin", "check", JAR, "--set", "table.file=" + V0_1_0.file("litters.csv"))
                        .succeeded()
                        .out())
                .contains("9 of 9 models passed");
    }

    @Test
    void itGivesTheExactValuesOfTheRelease() {
        assertThat(new Summary(found).assertAgreesWith(new Summary(released), "exact", COLUMNS))
                .isEqualTo(17);
    }

    /** The release divided by the time of two copies in different individuals, which is right only without selfing. */
    @Test
    void itGivesTheDiversityOfTheReleaseButForTheCorrectionWithSelfing() {
        // Of the pairs in a sample of 4, a seventh lie within an individual. With selfing at 0.3, their time is 1.4 N,
        // and that of the others 1.7 N.
        Map<String, Double> correction =
                Map.of("selfing", 1.7 / ((6 * 1.7 + 1.4) / 7), "counted founders", 1.0, "topped up", 1.0);
        List<Integer> exact = IntStream.range(0, released.size())
                .filter(i -> "exact".equals(released.get(i).get("method")))
                .boxed()
                .toList();

        assertThat(exact)
                .hasSize(3)
                .allSatisfy(i -> assertThat(number(found.get(i), "diversity"))
                        .isCloseTo(
                                number(released.get(i), "diversity")
                                        * correction.get(released.get(i).get("scenario")),
                                within(1e-5)));
    }

    @Test
    void itsSimulationsAgreeWithThoseOfTheRelease() {
        assertThat(new Summary(found).assertAgreesWith(new Summary(released), "simulate", COLUMNS))
                .isEqualTo(41);
    }

    @Test
    void theRunRecordsItsJarAndItsWords() throws IOException {
        JsonNode then = new ObjectMapper().readTree(STORED.resolve("run.json").toFile());
        JsonNode run = new ObjectMapper().readTree(results.resolve("run.json").toFile());

        assertThat(then.path("plugins"))
                .filteredOn(jar -> jar.path("name").asText().equals("released-plugin.jar"))
                .hasSize(1)
                .isSubsetOf(run.path("plugins"));
        assertThat(run.path("data_files")).isEqualTo(then.path("data_files"));
        assertThat(run.path("citations")).map(JsonNode::asText).contains("The plugin's own citation.");
        assertThat(run.path("notes")).map(JsonNode::asText).contains("The harvest spares 10 individuals.");
    }

    @Test
    void itsSamplerIsRefusedASampleOfTheSourceBeforeTheRun() {
        Path out = results.resolve("refused");
        foothold("run", V0_1_0.file("experiment.yaml"), "--plugins", JAR, "--out", out, "--set", "source_sample_size=5")
                .failed(
                        2,
                        "source_sample_size: the genealogy model 'pedigree' from released-plugin.jar cannot sample the source");
        assertThat(out).doesNotExist();
    }
}
