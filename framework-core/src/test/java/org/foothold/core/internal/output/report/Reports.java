package org.foothold.core.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.foothold.core.Runs;
import org.foothold.core.internal.output.FolderKind;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Stored;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.output.report.plot.Abbreviations;
import org.foothold.core.internal.output.report.plot.Chart;
import org.foothold.core.internal.output.report.plot.Legend;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Svg;
import org.foothold.core.internal.support.Estimate;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Runs small experiments, and shows what their reports hold. */
final class Reports {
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

    /** Its success probability is 0.957072 after 10 generations, with a size of 34.1767 and a gene diversity of 0.777683. */
    static final String HORIZON = """
            seed: 1
            method: exact
            founders: 20
            horizon: 10
            dynamics: {model: ricker, growth_rate: 0.1, capacity: 200, critical_size: 10}
            """;

    private Reports() {}

    /** Returns the page and the figures of an experiment. It writes neither, since PNG files are slow to draw. */
    static Drawn draw(Path temp, String yaml) throws IOException {
        return draw(Runs.run(temp, yaml).folder());
    }

    static Drawn draw(Path folder) throws IOException {
        ReportData data = ReportData.read(
                folder, Stored.read(folder, FolderKind.RUN, RunRecord.class).record());
        Figures all = Figures.of(data, Figures.KINDS);
        List<RenderedFigure> rendered = all.render();
        assertThat(all.problems()).isEmpty();
        Map<String, Figure> figures = new LinkedHashMap<>();
        rendered.forEach(each -> figures.put(each.name(), each.figure()));
        String page = RunPage.of(data, rendered, data.leftOut());
        assertThat(page).doesNotContain("NaN", "Infinity");
        return new Drawn(folder, page, figures);
    }

    private static String text(String page, String from, String to) {
        int start = page.indexOf(from);
        return page.substring(start, page.indexOf(to, start))
                .replaceAll("(<[^>]*>|\\s)+", " ")
                .strip();
    }

    record Drawn(Path folder, String page, Map<String, Figure> figures) {
        List<List<Panel>> rows(String figure) {
            return figures.get(figure).chart().rows();
        }

        List<Panel> panels(String figure) {
            return rows(figure).stream().flatMap(List::stream).toList();
        }

        /** Returns the text of the page between two pieces of markup. */
        String text(String from, String to) {
            return Reports.text(page, from, to);
        }

        String answer() {
            return text("<section id=\"answer\">", "<h2>");
        }

        String assumptions() {
            return text("<dl>", "</dl>");
        }

        List<String> legend(String figure) {
            return figures.get(figure).chart().legends().stream()
                    .flatMap(legend -> legend.entries().stream())
                    .map(Legend.Entry::text)
                    .toList();
        }

        String caption(String figure) {
            return figures.get(figure).caption();
        }

        /** Parses a figure's SVG strictly, and returns the content of its elements of one kind. */
        List<String> elements(String figure, String tag)
                throws IOException, ParserConfigurationException, SAXException {
            Chart chart = figures.get(figure).chart();
            String svg = Svg.of(chart.draw(Abbreviations.among(List.of(chart))));
            NodeList nodes = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)))
                    .getElementsByTagName(tag);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> nodes.item(i).getTextContent())
                    .toList();
        }

        /** Returns the value in the only row of a table that starts with these cells. */
        Estimate value(String table, String column, String... start) throws IOException {
            List<Table.Row> rows = new ArrayList<>();
            Table.forEachRow(folder.resolve(table), row -> {
                if (row.cells().values().stream().limit(start.length).toList().equals(List.of(start))) {
                    rows.add(row);
                }
            });
            assertThat(rows).hasSize(1);
            return rows.get(0).estimate(column).orElseThrow();
        }
    }
}
