package org.foothold.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.report.plot.Style;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the report in headless Chromium, in which no host name resolves. */
@Tag("interop")
class BrowserTest {
    @TempDir
    static Path temp;

    private static Path folder;

    @BeforeAll
    static void run() throws IOException {
        folder = ReportRuns.run(temp, ReportRuns.ODD_NAMES);
    }

    @Test
    void thePageHoldsEveryFigureAndOddNamesStayText() throws Exception {
        String page = chromium(folder.resolve(Layout.REPORT), "--dump-dom");

        assertThat(page)
                .contains("<title>&lt;/title&gt;&lt;script&gt;document.title = 'ran'&lt;/script&gt; a &amp; b</title>")
                .contains(
                        ">&lt;script&gt;</text>",
                        ">a &amp; b</text>",
                        ">Größe \"é\" 100%s</text>",
                        ">&lt;script&gt;</td>",
                        "Whom to cite")
                .doesNotContain("<script", "<img");
        assertThat(Pattern.compile("<svg ").matcher(page).results())
                .hasSize(ReportRuns.figureFiles(folder).size() / 2);
    }

    @Test
    void aFigureOpensOnItsOwn() throws Exception {
        assertThat(chromium(folder.resolve("figures/results.svg"), "--dump-dom"))
                .contains(">&lt;script&gt;</text>", ">a &amp; b</text>")
                .doesNotContain("parsererror", "<script", "<img");
    }

    @Test
    void theCurveOfEveryScenarioIsPainted() throws Exception {
        Path screenshot = temp.resolve("page.png");
        chromium(folder.resolve(Layout.REPORT), "--window-size=1100,3000", "--screenshot=" + screenshot);

        BufferedImage image = ImageIO.read(screenshot.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        for (int scenario = 0; scenario < 5; scenario++) {
            int colour = Style.of(scenario, 0).colour();
            assertThat(Arrays.stream(pixels)
                            .filter(pixel -> (pixel & 0xFFFFFF) == colour)
                            .count())
                    .as("pixels of scenario %d", scenario)
                    .isGreaterThan(200);
        }
    }

    private static String chromium(Path file, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + Files.createTempDirectory(temp, "profile")));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root with its sandbox on.
            command.add("--no-sandbox");
        }
        command.addAll(List.of(options));
        command.add(file.toUri().toString());
        Outcome outcome = ReportRuns.process(new ProcessBuilder(command), temp);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out();
    }
}
