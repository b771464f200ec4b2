package org.foothold.core.internal.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.internal.inspect.Assumption;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.support.Checksum;
import org.foothold.core.internal.support.Yaml;

/** The parts that the pages of a run, a plan and a fit share. A page runs no script and loads nothing, and tells the browser to allow neither. */
final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            """;

    /** Figures are shown larger than in print, since their small text is hard to read on a screen. */
    private static final double PIXELS_PER_POINT = 1.9;

    private final Html html = new Html();

    /** Starts a page with its title, and a line of facts below it. */
    Page(String name, List<String> facts) throws IOException {
        String style = Resources.toString(Resources.getResource(Page.class, "report.css"), UTF_8);
        String title = name.isBlank() ? "Foothold report" : name;
        html.markup(HEAD).element("title", title).markup("<style>\n" + style + "</style>\n</head>\n<body>\n");
        html.markup("<header>\n")
                .element("h1", title)
                .element("p", String.join(" · ", facts))
                .markup("</header>\n");
    }

    /** Returns the page so far, for parts of the caller's own. */
    Html html() {
        return html;
    }

    /** Ends the page with the record of how its results were made. */
    String finish(
            List<String> notes,
            ObjectNode experiment,
            List<Checksum> plugins,
            List<Checksum> dataFiles,
            List<String> citations)
            throws IOException {
        list("Notes", notes);
        html.element("h2", "Parameters");
        html.element("p", "The experiment as it was run, with its seed and defaults.");
        html.preformatted(Yaml.text(experiment));
        List<List<String>> files = Stream.concat(checksums("Plugin", plugins), checksums("Data", dataFiles))
                .toList();
        if (!files.isEmpty()) {
            html.element("h2", "Plugins and data").table(List.of("Kind", "Name", "SHA-256"), 3, files.stream());
        }
        list("Whom to cite", citations);
        return html.markup("</body>\n</html>\n").toString();
    }

    void answer(Headline headline) {
        html.markup("<section id=\"answer\">\n").element("p", headline.sentence());
        if (!headline.lines().isEmpty()) {
            html.list(headline.lines());
        }
        html.markup("</section>\n");
        headline.remarks().forEach(remark -> html.element("p", remark));
    }

    void assumptions(List<Assumption> assumptions) {
        html.element("h2", "Assumptions");
        AssumptionTable.write(html, assumptions);
        html.element("p", "Every value is listed under “Parameters”.");
    }

    /** Adds the figures, with a remark above them unless that is empty. */
    void figures(List<RenderedFigure> renderedFigures, String remark) {
        if (renderedFigures.isEmpty() && remark.isEmpty()) {
            return;
        }
        html.element("h2", "Figures").element("p", remark);
        int number = 0;
        for (RenderedFigure rendered : renderedFigures) {
            Figure figure = rendered.figure();
            html.markup("<figure id=\"" + rendered.name() + "\">\n<div style=\"max-width: "
                    + Math.round(PIXELS_PER_POINT * rendered.drawing().width()) + "px\">\n");
            html.markup(rendered.svg()).markup("</div>\n<figcaption>");
            html.element("strong", "Figure " + ++number + ". " + figure.chart().title() + ".");
            html.text(figure.caption() + " ").element("code", Layout.FIGURES + "/" + rendered.name() + ".svg");
            html.markup("</figcaption>\n</figure>\n");
        }
    }

    void list(String title, List<String> items) {
        if (!items.isEmpty()) {
            html.element("h2", title).list(items);
        }
    }

    private static Stream<List<String>> checksums(String kind, List<Checksum> files) {
        return files.stream()
                .map(file -> List.of(
                        kind,
                        file.name(),
                        file.sha256().isEmpty() ? "none: not loaded from a plugin jar" : file.sha256()));
    }
}
