package org.foothold.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.internal.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan's folder, and its table for a terminal. */
class PlanCommandTest {
    private static final String TERMINAL = "foothold.terminal.out";
    private static final String EXPERIMENT = """
            seed: 1
            horizon: 5
            dynamics: {model: ricker, growth_rate: 0.2, capacity: 40, critical_size: 5}
            scenarios:
              "=good <b>": {}
              unsuitable: {suitable_sites: 0.5}
            """;

    @TempDir
    Path temp;

    private Path folder() {
        return temp.resolve("plan");
    }

    private Outcome plan(String yaml, Object... options) throws IOException {
        return Outcome.foothold(
                Stream.concat(Stream.of("plan", ReportRuns.file(temp, yaml), "--success", "0.9"), Stream.of(options))
                        .toArray());
    }

    private String atTerminal(String yaml, Object... options) throws IOException {
        System.setProperty(TERMINAL, "true");
        try {
            return plan(yaml, options).succeeded().out();
        } finally {
            System.clearProperty(TERMINAL);
        }
    }

    @Test
    void theFolderHoldsThePlanItsSearchAndAReport() throws IOException {
        Outcome outcome = plan(EXPERIMENT, "--out", folder()).succeeded();

        assertThat(outcome.out())
                .isEqualTo(plan(EXPERIMENT).out())
                .isEqualTo(Files.readString(folder().resolve("plan.csv")));
        assertThat(outcome.err()).contains("Report: " + folder().resolve("report.html"));
        Table.Row answer = Table.read(folder().resolve("plan.csv")).get(0);
        int founders = Integer.parseInt(answer.text("founders"));
        assertThat(Table.read(folder().resolve("search.csv")))
                .allSatisfy(row -> assertThat(row.text("meets_goals"))
                        .isEqualTo(String.valueOf(Integer.parseInt(row.text("founders")) >= founders)))
                .anyMatch(row -> row.text("founders").equals(String.valueOf(founders - 1)))
                .anyMatch(row -> row.text("success_probability").equals(answer.text("success_probability")));
        assertThat(folder().resolve("search.csv")).content().contains("'=good");
        assertThat(ReportRuns.page(folder()))
                .contains(
                        "It takes " + founders
                                + " founders to have a chance of success of at least 90%; in 1 of the 2 scenarios, no number will do. Success means that the population is alive after 5 generations.",
                        "critical size of 5",
                        "no inbreeding depression",
                        "=good &lt;b&gt;")
                .doesNotContain("<b>", "founders: 1");
        assertThat(ReportRuns.figureFiles(folder())).containsExactly("search.png", "search.svg");
    }

    @Test
    void aPlanReplacesAnEarlierOneAndLeavesOtherFiles() throws IOException {
        plan(EXPERIMENT, "--out", folder()).succeeded();
        Files.writeString(folder().resolve("figures/mine.svg"), "mine");

        Outcome again = plan(EXPERIMENT, "--out", folder(), "--set", "suitable_sites=0.1")
                .succeeded();

        assertThat(folder().resolve("plan.csv")).hasContent(again.out());
        assertThat(ReportRuns.page(folder())).contains("No number of founders");
        assertThat(ReportRuns.figureFiles(folder())).containsExactly("mine.svg");
    }

    @ParameterizedTest
    @CsvSource({
        "run.json, holds a run",
        "plan.csv, holds plan.csv",
        "search.csv, holds search.csv",
        "plan.json, holds plan.json",
        "report.html, holds report.html",
        "figures/search.png, no known plan"
    })
    void aFolderWithFilesOfOthersIsRefusedBeforeTheSearch(String name, String reason) throws IOException {
        Path file = folder().resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "{}");

        Outcome outcome = plan(EXPERIMENT, "--out", folder()).failed(2, reason, "another folder");

        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).doesNotContain("0%");
        try (Stream<Path> files = Files.walk(folder())) {
            assertThat(files.filter(Files::isRegularFile)).containsExactly(file);
        }
        assertThat(file).hasContent("{}");
    }

    @Test
    void aFileIsNoFolder() throws IOException {
        Files.writeString(folder(), "mine");

        assertThat(plan(EXPERIMENT, "--out", folder().resolve("within"))
                        .failed(2, "is a file")
                        .out())
                .isEmpty();
    }

    @Test
    void reportDrawsAPlanAgainAndARunStaysOut() throws IOException {
        plan(EXPERIMENT, "--out", folder()).succeeded();
        String page = ReportRuns.page(folder());
        Path run = ReportRuns.file(temp, ReportRuns.ONE_CELL);

        Files.delete(folder().resolve("report.html"));
        Outcome.foothold("report", folder()).succeeded();
        Outcome.foothold("run", run, "--out", folder()).failed(2, "holds a plan");
        Outcome.foothold("run", run, "--out", folder(), "--overwrite").failed(2, "holds a plan");

        assertThat(ReportRuns.page(folder())).isEqualTo(page);
    }

    @Test
    void aTerminalGetsATableWithTheStatusesBelowIt() throws IOException {
        List<String> lines = atTerminal(EXPERIMENT).lines().toList();

        assertThat(lines.get(0)).isEqualTo("scenario    method  founders  success  gene diversity");
        assertThat(lines.get(1)).matches("=good <b> +exact +\\d+ +0\\.9\\d{3} +0\\.\\d{4}");
        assertThat(lines.get(2)).matches("unsuitable +exact +none +- +-");
        assertThat(lines.get(4)).startsWith("scenario=unsuitable: no founder number");
        assertThat(lines).allMatch(line -> line.length() <= 80);
    }

    @Test
    void longNamesAndSimulatedValuesFitEightyColumnsUncut() throws IOException {
        String name = "a release with a long name, ".repeat(4) + "end";
        String table = atTerminal(
                EXPERIMENT.replace("=good <b>", name) + "rare_allele_frequency: 0.1\nreplicates: 20\nloci: 1",
                "--allele-retention",
                "0.3");

        assertThat(table.lines()).allMatch(line -> line.length() <= 80);
        assertThat(table.replaceAll("\\s+", " "))
                .contains(name, "allele kept", "±")
                .containsPattern("simulate +\\d+ \\(\\d+");
    }
}
