package org.foothold.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands print, where they print it, and their exit status. */
class CommandsTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("foothold.root"), "examples");
    private static final String EXPERIMENT = """
            replicates: 20
            source_size: 10000
            founders: 15
            target_size: 100
            dynamics: {model: ricker, growth_rate: 0.1, capacity: 1000, critical_size: 50}
            """;

    @TempDir
    Path folder;

    private String file;
    private String results;

    @BeforeEach
    void writeExperiment() throws IOException {
        file = Files.writeString(folder.resolve("my experiment.yaml"), EXPERIMENT)
                .toString();
        results = folder.resolve("out").toString();
    }

    @Test
    void runPrintsItsTableOnStandardOutputAndItsMessagesOnStandardError() {
        Outcome run = Outcome.foothold("run", file, "--out", results, "--set", "method=both");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("exact     0.000212", "report.html").doesNotContain("seed", "%");
        assertThat(run.err()).contains("The seed is", "100%");
    }

    @Test
    void notesConcernOnlyWhatWasAsked() {
        assertThat(Outcome.foothold("run", file, "--out", results, "--set", "method=exact")
                        .succeeded()
                        .err())
                .containsOnlyOnce("note")
                .contains("replicates has no effect on the exact method");
        String[] retention = {"validate", file, "--set", "rare_allele_frequency=0.1", "--set", "method=exact"};
        assertThat(Outcome.foothold((Object[]) retention).out()).contains("only 'simulate' gives allele_retention.");
        retention[retention.length - 1] = "method=both";
        assertThat(Outcome.foothold((Object[]) retention).succeeded().out()).doesNotContain("only 'simulate'");
    }

    @Test
    void theBarOfAContinuedRunStartsWhereItWas() throws IOException {
        Object[] command = {
            "run", file, "--out", results, "--set", "method=exact", "--set", "sweep.founders=[5, 6, 7, 8]"
        };
        Outcome.foothold(command).succeeded();
        Path journal = Path.of(results, "cells.jsonl");
        Files.write(journal, Files.readAllLines(journal).subList(0, 3));
        Files.delete(Path.of(results, "summary.csv"));

        assertThat(Outcome.foothold(command).succeeded().err().lines().filter(line -> line.contains("% [")))
                .first()
                .asString()
                .startsWith(" 75%");
    }

    @Test
    void quietLeavesOnlyWarnings() {
        Outcome run = Outcome.foothold(
                "run",
                file,
                "--out",
                results,
                "--quiet",
                "--set",
                "offspring=binomial",
                "--set",
                "sweep.founders=[1, 2]");
        assertThat(run.status()).isZero();
        assertThat(run.err()).hasLineCount(1).contains("founders=1", "cannot succeed");
    }

    @Test
    void badInputHasStatusTwoAndLeavesNoFolder() throws IOException {
        Files.writeString(Path.of(file), EXPERIMENT.replace("founders", "fonders"));
        Outcome run = Outcome.foothold("run", file, "--out", results);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(file + ", line 3", "'fonders'", "Did you mean 'founders'?");
        assertThat(run.out()).isEmpty();
        assertThat(Path.of(results)).doesNotExist();
        assertThat(Outcome.foothold("run", file, "--debug").err()).contains("\tat org.foothold");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run                       | FILE
            run nowhere.yaml          | no such file
            run FILE --threads 0      | threads
            run FILE --shard 3/2      | I/N
            run FILE --overwrit       | --overwrite
            help rnu                  | no command 'rnu'.
            valdate FILE              | validate
            plan FILE                 | needs a goal
            plan FILE --success 90    | from 0 to 1
            models riker              | Did you mean 'ricker'
            merge nowhere --out there | no result folder
            """)
    void aWrongCommandHasStatusTwo(String command, String message) {
        Outcome outcome = Outcome.foothold(Stream.of(command.split(" "))
                .map(word -> word.equals("FILE") ? file : word)
                .toArray());
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void aTableThatASpreadsheetRewroteGivesNoReport() throws IOException {
        Outcome.foothold("run", file, "--out", results).succeeded();
        Path summary = Path.of(results, "summary.csv");
        Files.writeString(summary, Files.readString(summary).replace(',', ';'));
        Outcome.foothold("report", results).failed(2, "summary.csv is damaged");
    }

    @Test
    void validateDescribesCellsAndModels() {
        assertThat(Outcome.foothold("validate", EXAMPLES.resolve("paper.yaml").toString())
                        .out())
                .contains(
                        "480 cells",
                        "critical size: 50; equilibrium: 1000",
                        "c = 0.75; Ne/N = 1.33333; variance-to-mean ratio = 0.5",
                        "no rescaled Poisson model can match");
    }

    @Test
    void validateAllowsForSelfingAndTheEnvironment() {
        assertThat(Outcome.foothold(
                                "validate",
                                file,
                                "--set",
                                "offspring={model: self-fertilising, selfing_rate: 0.9}",
                                "--set",
                                "environment={probability: 1, growth_factor: 0.8}")
                        .out())
                .contains("Ne/N = 0.55 ", "equilibrium: none", "decline at every size");
        assertThat(Outcome.foothold("validate", file).out()).contains("is not ruled out", "rescale: effective-size");
    }

    @Test
    void planPrintsCsv() {
        assertThat(Outcome.foothold("plan", file, "--success", "0.9", "--gene-diversity", "0.9")
                        .out())
                .hasLineCount(2)
                .startsWith("method,status,founders,success_probability,")
                .contains("\nexact,ok,77,0.90");
    }

    @Test
    void modelsGivesParametersDefaultsCitationAndJar() {
        assertThat(Outcome.foothold("models", "Ricker").out())
                .contains("ricker (dynamics, from ", "critical_size  default 0", "doi:10.1534")
                .doesNotContain("ricker-weak");
    }

    @Test
    void helpVersionAndCompletion() {
        assertThat(Outcome.foothold("--help").out()).contains("Examples:", "plan", "plugin");
        assertThat(Outcome.foothold("run", "--help").out()).contains("--shard", "foothold run examples/paper.yaml");
        assertThat(Outcome.foothold("--version").out()).matches("foothold \\d+\\.\\d+\\.\\d+\\s*");
        assertThat(Outcome.foothold("completion").out()).contains("complete -F", "--gene-diversity");
    }
}
