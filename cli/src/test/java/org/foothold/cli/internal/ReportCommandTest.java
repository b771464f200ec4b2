package org.foothold.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.foothold.core.internal.output.Layout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report as run, merge and report write it. What it shows is tested in framework-core. */
class ReportCommandTest {
    @TempDir
    Path temp;

    @Test
    void mergedShardsAndARedrawingGiveTheSameBytes() throws IOException {
        Path whole = ReportRuns.run(temp, ReportRuns.ONE_CELL);
        String page = ReportRuns.page(whole);
        for (int shard = 1; shard <= 2; shard++) {
            Outcome.foothold(
                    "run",
                    ReportRuns.file(temp, ReportRuns.ONE_CELL),
                    "--shard",
                    shard + "/2",
                    "--out",
                    temp.resolve("s" + shard));
        }
        Path merged = temp.resolve("merged");
        assertThat(Outcome.foothold("merge", temp.resolve("s1"), temp.resolve("s2"), "--out", merged)
                        .status())
                .isZero();
        Files.delete(whole.resolve(Layout.REPORT));
        Files.delete(whole.resolve(Layout.JOURNAL));
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(Outcome.foothold("report", whole).status()).isZero();
        } finally {
            Locale.setDefault(before);
        }

        assertThat(ReportRuns.page(merged)).isEqualTo(page);
        assertThat(ReportRuns.page(whole)).isEqualTo(page);
        assertThat(merged.resolve("figures/results.png")).hasSameBinaryContentAs(whole.resolve("figures/results.png"));
        Outcome.foothold("report", temp.resolve("s1")).failed(2, "only shard 1/2");
    }

    @Test
    void aFileInThePlaceOfTheFiguresFailsOnlyARedrawing() throws IOException {
        Path folder = Files.createDirectory(temp.resolve("out"));
        Files.writeString(folder.resolve(Layout.FIGURES), "in the way");

        Outcome run = Outcome.foothold("run", ReportRuns.file(temp, ReportRuns.ONE_CELL), "--out", folder, "--quiet");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("warning: Cannot write the figures");
        assertThat(ReportRuns.page(folder)).contains("<svg");
        assertThat(Outcome.foothold("report", folder).status()).isEqualTo(1);
        assertThat(Outcome.foothold("report", folder, "--debug").err()).contains("Caused by: java.nio.file");
        assertThat(Outcome.foothold("run", ReportRuns.file(temp, ReportRuns.ONE_CELL), "--out", folder, "--debug")
                        .err())
                .contains("Caused by: java.nio.file");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "Other systems do not find their fonts through fontconfig.")
    @Tag("slow")
    void aMachineWithoutFontsStillRuns() throws Exception {
        Path folder = temp.resolve("out");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + temp,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                ReportRuns.file(temp, ReportRuns.ONE_CELL).toString(),
                "--out",
                folder.toString());
        java.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(temp.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());

        Outcome outcome = ReportRuns.process(java, temp);

        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.err())
                .contains("warning: The PNG figures could not be drawn", "apt install")
                .doesNotContain("\tat ");
        assertThat(folder.resolve(Layout.SUMMARY)).isNotEmptyFile();
        assertThat(ReportRuns.page(folder)).contains("<svg");
        assertThat(ReportRuns.figureFiles(folder)).containsExactly("growth.svg", "results.svg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            horizon: 3                               | success_probability final_size gene_diversity
            horizon: 3, source_size: 50              | success_probability final_size gene_diversity
            horizon: 3, suitable_sites: 0            | success_probability
            target_size: 12                          | success_probability generations gene_diversity
            target_size: 12, source_size: 50         | success_probability generations diversity gene_diversity
            """)
    void theShortTableHasTheColumnsThatTheRunHas(String keys, String columns) throws IOException {
        Path file = ReportRuns.file(
                temp,
                "{method: exact, founders: 5, dynamics: {model: ricker, growth_rate: 0.2, capacity: 30}, " + keys
                        + "}");

        String out = Outcome.foothold("run", file, "--out", temp.resolve("out"), "--quiet")
                .succeeded()
                .out();

        assertThat(out.lines().findFirst().orElseThrow()).isEqualToNormalizingWhitespace("method " + columns);
    }
}
