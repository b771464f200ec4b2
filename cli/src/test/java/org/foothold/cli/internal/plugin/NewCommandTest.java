package org.foothold.cli.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foothold.cli.internal.Outcome.foothold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.foothold.core.internal.catalog.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewCommandTest {
    @TempDir
    Path folder;

    private static Path build(Path project) throws IOException {
        return PluginJar.ofProject(project, project.resolve("lib/framework-api.jar"), project.resolve("target"));
    }

    @Test
    void twoProjectsLoadTogetherAndRunByBothMethods() throws IOException {
        Path voles = folder.resolve("field voles");
        Path shrews = Files.createDirectory(folder.resolve("shrews"));
        assertThat(foothold("plugin", "new", voles).succeeded().out())
                .contains("field-voles-allee", "mvn -f \"" + voles.resolve("pom.xml") + "\" package", "foothold run");
        foothold("plugin", "new", shrews).succeeded();
        assertThat(voles.resolve("pom.xml"))
                .content()
                .contains("<Foothold-Api-Version>" + Catalog.API_VERSION + "<", "field-voles-plugin");
        assertThat(voles.resolve(".gitignore")).content().contains("target/");

        Path results = folder.resolve("results");
        foothold(
                        "run",
                        voles.resolve("experiment.yaml"),
                        "--out",
                        results,
                        "--plugins",
                        build(voles),
                        "--plugins",
                        build(shrews))
                .succeeded();

        Summary.of(results).assertMethodsAgree(4);
        // Two copies of the source differ if a mutation lies between them and gave another allele: (3/4) θ / (1 + θ).
        Summary summary = Summary.of(results);
        double theta =
                4 * 10_000 * 1e-4 / summary.column("simulate", "drift_strength").get(0);
        summary.assertSimulated(
                "heterozygosity",
                summary.column("exact", "diversity").stream()
                        .mapToDouble(kept -> kept * 0.75 * theta / (1 + theta))
                        .toArray());
        assertThat(foothold("plugin", "check", voles.resolve("target"))
                        .succeeded()
                        .out())
                .contains("5 of 5 models passed");
    }

    @Test
    void itsExperimentInYearsShowsTheCostOfInbreeding() throws IOException {
        Path voles = folder.resolve("voles");
        Path results = folder.resolve("results");
        assertThat(foothold("plugin", "new", voles).succeeded().out())
                .contains("voles-perennial", "voles-depression", "years.yaml");

        foothold(
                        "run",
                        voles.resolve("years.yaml"),
                        "--out",
                        results,
                        "--plugins",
                        build(voles),
                        "--set",
                        "sweep={founders: [6]}",
                        "--set",
                        "loci=1")
                .succeeded();

        assertThat(Summary.of(results).standardErrorsBetween("success_probability", 0, 1))
                .isGreaterThan(4);
    }

    @Test
    void theSourcesOfTheApiLieApartFromItsClasses() throws IOException {
        foothold("plugin", "new", folder).succeeded();

        assertThat(folder.resolve("lib").toFile().list()).containsExactlyInAnyOrder("framework-api.jar", "sources");
        try (JarFile sources = new JarFile(
                folder.resolve("lib/sources/framework-api-sources.jar").toFile())) {
            assertThat(sources.stream().map(JarEntry::getName)).contains("org/foothold/api/LifeHistory.java");
        }
    }

    @Test
    void overwritesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("pom.xml"), "mine");

        foothold("plugin", "new", folder).failed(2, "not empty");
        foothold("plugin", "new", file).failed(2, "is a file");

        assertThat(folder.toFile().list()).containsExactly("pom.xml");
        assertThat(file).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "Red_Squirrel, red-squirrel",
        "2027 trial!, species-2027-trial",
        "voles/., voles",
        "___, species-[0-9a-f]+"
    })
    void namesModelsAfterTheFolder(String typed, String name) {
        assertThat(ProjectTemplate.namedAfter(Path.of(typed)).name()).matches(name);
    }
}
