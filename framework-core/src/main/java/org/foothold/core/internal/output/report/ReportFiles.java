package org.foothold.core.internal.output.report;

import com.google.common.base.Throwables;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.foothold.core.FootholdException;
import org.foothold.core.internal.output.FolderKind;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.report.plot.Drawing;
import org.foothold.core.internal.output.report.plot.Png;
import org.foothold.core.internal.support.AtomicFile;
import org.foothold.core.internal.support.IoFailures;
import org.foothold.core.internal.support.Version;

/** Writes a page and its figures into a folder. */
record ReportFiles(Path folder, ReportFiles.Rasteriser rasteriser) {
    /** Not a method reference, which would load Java's graphics here, where a failure is not caught. */
    static Rasteriser javaGraphics() {
        return (drawing, out) -> Png.write(drawing, out);
    }

    /** Writes a drawing as PNG. Tests put a failing one in the place of Java's graphics. */
    interface Rasteriser {
        void write(Drawing drawing, OutputStream out) throws IOException;
    }

    /** Makes a page from its figures, and the remark above them. */
    interface PageMaker {
        String of(List<RenderedFigure> figures, String remark) throws IOException;
    }

    /** Writes all it can into a folder of Foothold {@code release}, and returns a failure for each part that is lacking. */
    List<FootholdException> write(Figures all, String leftOut, String release, PageMaker maker) throws IOException {
        List<RenderedFigure> figures = all.render();
        String page = maker.of(figures, all.missing() + leftOut);
        AtomicFile.write(folder.resolve(Layout.REPORT), file -> file.text().write(page));
        List<FootholdException> problems = new ArrayList<>(all.problems());
        // Another release may have drawn figures that this one does not, and a fault is no reason to lose any.
        boolean tidy = problems.isEmpty() && release.equals(Version.current());
        try {
            for (Path file : tidy ? FolderKind.of(folder).figures(folder) : List.<Path>of()) {
                if (figures.stream()
                        .map(RenderedFigure::name)
                        .noneMatch(MoreFiles.getNameWithoutExtension(file)::equals)) {
                    Files.delete(file);
                }
            }
            for (RenderedFigure figure : figures) {
                writeSvg(figure);
            }
            writePngs(figures).ifPresent(problems::add);
        } catch (IOException e) {
            problems.add(new FootholdException(
                    "Cannot write the figures to " + folder.resolve(Layout.FIGURES) + ": " + IoFailures.reason(e) + ".",
                    e));
        }
        return problems;
    }

    private Path file(RenderedFigure figure, String extension) {
        return folder.resolve(Layout.FIGURES).resolve(figure.name() + extension);
    }

    /** An earlier PNG stays only beside the very SVG that it shows, since a new one may fail to be drawn. */
    private void writeSvg(RenderedFigure figure) throws IOException {
        Files.createDirectories(folder.resolve(Layout.FIGURES));
        Path svg = file(figure, ".svg");
        byte[] bytes = figure.svg().getBytes(StandardCharsets.UTF_8);
        if (!Files.isRegularFile(svg) || !Arrays.equals(Files.readAllBytes(svg), bytes)) {
            Files.deleteIfExists(file(figure, ".png"));
            AtomicFile.write(svg, file -> file.text().write(figure.svg()));
        }
    }

    private Optional<FootholdException> writePngs(List<RenderedFigure> figures) throws IOException {
        try {
            for (RenderedFigure figure : figures) {
                AtomicFile.write(file(figure, ".png"), file -> rasteriser.write(figure.drawing(), file.bytes()));
            }
            return Optional.empty();
        } catch (OutOfMemoryError e) {
            return Optional.of(withoutPng(e, "Java ran out of memory", "Give it more, as in JAVA_OPTS=-Xmx1g"));
        } catch (RuntimeException | Error e) {
            return Optional.of(
                    withoutPng(
                            e,
                            "Java's graphics failed with " + Throwables.getRootCause(e),
                            "Install fonts and a Java with its java.desktop module (Debian, Ubuntu: apt install fontconfig libharfbuzz0b fonts-liberation; Fedora: dnf install fontconfig harfbuzz liberation-sans-fonts)"));
        }
    }

    private FootholdException withoutPng(Throwable failure, String cause, String remedy) {
        return new FootholdException(
                "The PNG figures could not be drawn: " + cause
                        + ". The tables, the report and the SVG figures are complete. " + remedy
                        + ", and then run 'foothold report " + folder + "'.",
                failure);
    }
}
