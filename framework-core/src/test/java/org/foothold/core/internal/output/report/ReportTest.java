package org.foothold.core.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.text.StringEscapeUtils;
import org.foothold.core.Foothold;
import org.foothold.core.FootholdException;
import org.foothold.core.InputException;
import org.foothold.core.Runs;
import org.foothold.core.internal.output.FinishedRun;
import org.foothold.core.internal.output.FolderLock;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.report.Reports.Drawn;
import org.foothold.core.internal.output.report.plot.Chart;
import org.foothold.core.internal.output.report.plot.Style;
import org.foothold.core.internal.support.Checksum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.Mockito;

class ReportTest {
    @TempDir
    Path temp;

    @Test
    void aReportIsThePageAndEachFigureTwice() throws IOException {
        Path folder = Runs.run(temp, Reports.ONE_CELL).folder();

        assertThat(Foothold.open(folder).drawReport()).isEmpty();

        assertThat(figureFiles(folder)).containsExactly("growth.png", "growth.svg", "results.png", "results.svg");
        assertThat(page(folder))
                .contains(Files.readString(folder.resolve("figures/results.svg")), "seed 1", "Genetics 198:311")
                .doesNotContain(temp.toString(), "<script", "src=", "href=", "url(");
        BufferedImage image = ImageIO.read(folder.resolve("figures/results.png").toFile());
        assertThat(image.getWidth()).as("3.5 inches at 300 dots per inch").isEqualTo(1050);
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(Arrays.stream(pixels)
                        .filter(pixel -> (pixel & 0xFFFFFF) == Style.of(0, 0).colour())
                        .count())
                .isGreaterThan(500);
    }

    @Test
    void drawingRemovesStaleFiguresButNotTheUsersOwn() throws IOException {
        Path folder = Runs.run(temp, Reports.ONE_CELL).folder();
        Path figures = Files.createDirectory(folder.resolve(Layout.FIGURES));
        Files.writeString(figures.resolve("results-7.svg"), "stale");
        Files.writeString(figures.resolve("mine.svg"), "kept");

        assertThat(Foothold.open(folder).drawReport()).isEmpty();

        assertThat(figureFiles(folder)).contains("mine.svg").doesNotContain("results-7.svg");
    }

    @Test
    void aFolderThatCannotBeDrawnIsRefused() throws IOException {
        assertRefused(temp.resolve("nowhere"), "no result folder");
        assertRefused(temp, "no result folder");
        assertThat(temp).isEmptyDirectory();

        Path folder = Runs.run(temp, Reports.ONE_CELL).folder();
        FolderLock lock = new FolderLock(folder);
        try (lock) {
            assertRefused(folder, "Another run is writing");
        }
        Files.writeString(folder.resolve(Layout.TIME_AT_SIZE), "method,size,generations\nsimulate,one,2\n");
        assertRefused(folder, "time_at_size.csv is damaged");
        Files.delete(folder.resolve(Layout.SUMMARY));
        assertRefused(folder, "has no summary.csv");
        Path record = folder.resolve(Layout.RUN);
        Files.writeString(record, Files.readString(record).replace("\"complete\" : true", "\"complete\" : false"));
        assertRefused(folder, "run.json is damaged or changed");
    }

    private static List<FootholdException> write(
            Path folder, Map<Layout.FigureName, FigureKind> kinds, ReportFiles.Rasteriser rasteriser)
            throws IOException {
        return Report.write(
                new ReportFiles(folder, rasteriser),
                FinishedRun.open(folder).stored().record(),
                kinds);
    }

    private static void assertRefused(Path folder, String reason) {
        assertThatThrownBy(() -> Foothold.open(folder).drawReport())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void oddNamesStayText() throws Exception {
        Drawn drawn = Reports.draw(temp, Reports.ODD_NAMES);

        assertThat(drawn.page()).contains("&lt;script&gt;", "a &amp; b").doesNotContain("<script", "<img", "\u0007");
        for (String figure : List.of("results", "success")) {
            assertThat(String.join(" ", drawn.elements(figure, "text")))
                    .contains("<script>", "a & b", "Größe \"é\" 100%s", "bell\uFFFD tab ]]>");
            assertThat(drawn.elements(figure, "script")).isEmpty();
        }
    }

    @Test
    void theParametersRunAgainAndDataFilesHaveTheirChecksums() throws IOException {
        Path data = Files.writeString(temp.resolve("litters.csv"), "size\n1\n2\n4\n5\n");
        Drawn first = Reports.draw(
                temp,
                Reports.ONE_CELL
                        + "offspring: {model: random-pairs, family: {model: empirical, file: litters.csv, column: size}}\n");
        String page = first.page();
        String yaml = StringEscapeUtils.unescapeXml(
                page.substring(page.indexOf("<pre>") + "<pre>".length(), page.indexOf("</pre>")));
        Path again = Files.createDirectory(temp.resolve("again"));
        Files.copy(data, again.resolve(data.getFileName()));

        assertThat(page).contains(Checksum.of("litters.csv", data).sha256());
        assertThat(Reports.draw(again, yaml).folder().resolve(Layout.SUMMARY))
                .hasSameTextualContentAs(first.folder().resolve(Layout.SUMMARY));
    }

    @Test
    void anErrorInJavasGraphicsCostsOnlyThePngFiles() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.ONE_CELL);

        List<FootholdException> problems = write(drawn.folder(), Figures.KINDS, (drawing, out) -> {
            throw new UnsatisfiedLinkError("no libfontmanager");
        });

        assertThat(problems)
                .singleElement()
                .asString()
                .contains("no libfontmanager", "apt install fontconfig", "foothold report");
        assertThat(problems.get(0)).hasCauseInstanceOf(UnsatisfiedLinkError.class);
        assertThat(page(drawn.folder())).isEqualTo(drawn.page());
        assertThat(figureFiles(drawn.folder())).containsExactly("growth.svg", "results.svg");
    }

    @Test
    void anEarlierPngStaysOnlyBesideItsOwnSvg() throws IOException {
        Path folder = Runs.run(temp, Reports.ONE_CELL).folder();
        assertThat(write(folder, Figures.KINDS, (drawing, out) -> out.write(1))).isEmpty();
        Files.writeString(folder.resolve("figures/results.svg"), "<svg>as it was drawn before</svg>");

        write(folder, Figures.KINDS, (drawing, out) -> {
            throw new UnsatisfiedLinkError();
        });

        assertThat(figureFiles(folder)).containsExactly("growth.png", "growth.svg", "results.svg");
    }

    @Test
    void aFaultInOneKindOfFigureCostsOnlyThatKind() throws IOException {
        Path folder = Runs.run(temp, Reports.ONE_CELL).folder();
        FigureKind unmade = Mockito.mock(FigureKind.class);
        Mockito.when(unmade.make(Mockito.any())).thenThrow(new IllegalStateException("a fault"));
        FigureKind undrawn = Mockito.mock(FigureKind.class);
        Mockito.when(undrawn.make(Mockito.any()))
                .thenReturn(List.of(new Figure(new Chart("No rows", List.of(), List.of()), "")));

        List<FootholdException> problems = write(
                folder,
                new TreeMap<>(Map.of(
                        Layout.FigureName.SUCCESS,
                        unmade,
                        Layout.FigureName.SPECTRUM,
                        undrawn,
                        Layout.FigureName.GROWTH,
                        new GrowthFigure())),
                (drawing, out) -> {});

        assertThat(problems).hasSize(2).first().asString().contains("'success'", "a fault");
        assertThat(figureFiles(folder)).containsExactly("growth.png", "growth.svg");
        assertThat(page(folder)).contains("<figure id=\"growth\">", "spectrum&apos; could not be drawn");
    }

    private static String page(Path folder) throws IOException {
        return Files.readString(folder.resolve(Layout.REPORT));
    }

    private static List<String> figureFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(Layout.FIGURES))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
