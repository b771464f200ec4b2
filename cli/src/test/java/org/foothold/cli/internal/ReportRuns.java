package org.foothold.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.foothold.core.internal.output.Layout;

/** What the tests of the report share: small experiments, and ways to run them and read their files. */
final class ReportRuns {
    static final String SMALL = """
            seed: 1
            source_size: 1000
            target_size: 20
            sample_size: 3
            loci: 2
            dynamics: {model: ricker, growth_rate: 0.3, capacity: 200, critical_size: 6}
            """;

    static final String ODD_NAMES = SMALL + """
            name: "</title><script>document.title = 'ran'</script> a & b"
            method: both
            replicates: 5
            founders: 8
            scenarios:
              "<script>": {}
              "a & b": {founders: 9}
              "Größe \\"é\\" 100%s": {founders: 10}
              "bell\\a tab\\t]]>": {founders: 11}
              "</svg><img src=x.png>": {founders: 12}
            """;

    static final String ONE_CELL = SMALL + "name: One cell\nfounders: 8\nreplicates: 10\n";

    private ReportRuns() {}

    static Path file(Path temp, String yaml) throws IOException {
        return Files.writeString(temp.resolve("experiment.yaml"), yaml);
    }

    /** Runs the command, and returns the result folder. */
    static Path run(Path temp, String yaml) throws IOException {
        Path folder = temp.resolve("results");
        Outcome outcome = Outcome.foothold("run", file(temp, yaml), "--out", folder, "--quiet")
                .succeeded();
        assertThat(outcome.out()).contains("Report: " + folder.resolve(Layout.REPORT));
        assertThat(outcome.err()).doesNotContain("could not be drawn");
        return folder;
    }

    static String page(Path folder) throws IOException {
        return Files.readString(folder.resolve(Layout.REPORT));
    }

    static List<String> figureFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(Layout.FIGURES))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    /** Runs a program to its end, with its output in files, so that no pipe can fill. */
    static Outcome process(ProcessBuilder builder, Path temp) throws IOException, InterruptedException {
        Path out = Files.createTempFile(temp, "out", ".txt");
        Path err = Files.createTempFile(temp, "err", ".txt");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("%s ends", builder.command())
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
