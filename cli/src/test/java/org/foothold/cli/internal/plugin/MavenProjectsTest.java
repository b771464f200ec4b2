package org.foothold.cli.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foothold.cli.internal.Outcome.foothold;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.foothold.cli.internal.Outcome;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.support.Version;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds plugins as their authors do, with the {@code mvn} on the PATH. */
@Tag("interop")
class MavenProjectsTest {
    private static final Path ROOT = Path.of(System.getProperty("foothold.root"));
    private static final String MAVEN = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";

    @TempDir
    Path folder;

    private static Outcome maven(Path project, String... arguments) throws IOException, InterruptedException {
        return Outcome.program(
                project,
                Map.of(),
                Stream.concat(Stream.of(MAVEN, "-B", "-ntp"), Stream.of(arguments))
                        .toArray());
    }

    private void copyFromCheckout(String path) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(path))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path relative = ROOT.relativize(file);
                if (!relative.startsWith(Path.of(path, "target"))) {
                    Files.createDirectories(folder.resolve(relative).getParent());
                    Files.copy(file, folder.resolve(relative));
                }
            }
        }
    }

    @Test
    void theExampleIsCleanAndRunsFromItsJar() throws Exception {
        copyFromCheckout(".mvn");
        copyFromCheckout("examples/plugin");
        ApiJar.writeTo(Files.createDirectories(folder.resolve("framework-api/target"))
                .resolve("framework-api-" + Version.current() + ".jar"));
        Path project = folder.resolve("examples/plugin");
        Path target = project.resolve("target");
        Path experiment = project.resolve("experiment.yaml");
        Path results = folder.resolve("results");

        assertThat(maven(project, "-Plint", "package").succeeded().out()).contains("spotless", "Tests run: 2");

        assertThat(foothold("plugin", "check", target).succeeded().out()).contains("8 of 8 models passed");
        foothold("run", experiment, "--plugins", target, "--out", results).succeeded();
        List<Double> success = Summary.of(results).column("simulate", "success_probability");
        assertThat(success).hasSize(12);
        assertThat(success.get(0))
                .as("10 founders who search little, against 10 who search far")
                .isLessThan(success.get(3) / 4);

        String plan = foothold("plan", experiment, "--plugins", target, "--success", "0.5")
                .succeeded()
                .out();
        List<String> lines = plan.lines().toList();
        int column = List.of(lines.get(0).split(",")).indexOf("founders");
        assertThat(lines).hasSize(5);
        assertThat(success.subList(0, 2))
                .satisfiesExactly(
                        ten -> assertThat(ten).isLessThan(0.5),
                        twenty -> assertThat(twenty).isGreaterThan(0.5));
        assertThat(Integer.parseInt(lines.get(1).split(",", -1)[column])).isBetween(11, 20);

        foothold(
                        "run",
                        experiment,
                        "--plugins",
                        target,
                        "--out",
                        results,
                        "--overwrite",
                        "--set",
                        "method=both",
                        "--set",
                        "offspring=poisson",
                        "--set",
                        "sweep={founders: [10]}",
                        "--set",
                        "releases=[{generation: 2, individuals: 5}]")
                .succeeded();
        Summary.of(results).assertMethodsAgree(2);

        foothold("run", project.resolve("years.yaml"), "--plugins", target, "--out", results, "--overwrite")
                .succeeded();
        List<Double> size = Summary.of(results).column("simulate", "final_size");
        List<Double> diversity = Summary.of(results).column("simulate", "gene_diversity");
        assertThat(size.get(1)).as("with territories, against without").isLessThan(size.get(0) / 2);
        assertThat(diversity.get(2)).as("with a lek, against without").isLessThan(diversity.get(0) - 0.05);
    }

    @Test
    void aNewProjectBuildsRunsAndBundlesALibrary() throws Exception {
        Path project = folder.resolve("mes espèces").resolve("Écureuil roux");
        Path target = project.resolve("target");
        Path jar = target.resolve("ecureuil-roux-plugin.jar");
        Path results = folder.resolve("results");
        Object[] run = {"run", project.resolve("experiment.yaml"), "--plugins", target, "--out", results};
        foothold("plugin", "new", project).succeeded();

        assertThat(maven(project, "package").succeeded().out())
                .contains("Tests run: 5")
                .doesNotContain("[WARNING]");

        try (JarFile file = new JarFile(jar.toFile())) {
            assertThat(file.getManifest().getMainAttributes().getValue("Foothold-Api-Version"))
                    .isEqualTo(String.valueOf(Catalog.API_VERSION));
        }
        foothold("plugin", "check", target).succeeded();
        foothold(run).succeeded();
        Summary.of(results).assertMethodsAgree(4);

        bundleAsTheTutorialSays(project);
        maven(project, "package").succeeded();
        assertThat(foothold("plugin", "check", target).succeeded().out()).contains("5 of 5 models passed");
        foothold(run).failed(2, "--overwrite");

        // Had Maven kept a copy of the API, it would not notice this.
        new JarOutputStream(Files.newOutputStream(project.resolve("lib/framework-api.jar")), new Manifest()).close();
        Outcome withoutApi = maven(project, "package");
        assertThat(withoutApi.status()).isNotZero();
        assertThat(withoutApi.out()).contains("COMPILATION ERROR", "org.foothold.api");
    }

    private static void bundleAsTheTutorialSays(Path project) throws IOException {
        List<String> xml = TutorialTest.blocks("xml");
        replace(project.resolve("pom.xml"), "</dependencies>", xml.get(0) + "</dependencies>");
        replace(project.resolve("pom.xml"), "</plugins>", xml.get(1) + "</plugins>");
        replace(
                project.resolve("src/main/java/org/example/Allee.java"),
                "Math.exp",
                "org.apache.commons.math3.util.FastMath.exp");
    }

    private static void replace(Path file, String old, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).containsOnlyOnce(old);
        Files.writeString(file, text.replace(old, replacement));
    }
}
