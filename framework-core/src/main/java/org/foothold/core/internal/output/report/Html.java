package org.foothold.core.internal.output.report;

import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.internal.output.report.plot.Markup;

/** Builds a page. All text is escaped on its way in; only {@link #markup} takes anything as it is. */
final class Html {
    private final StringBuilder out = new StringBuilder();

    Html markup(String markup) {
        out.append(markup);
        return this;
    }

    Html text(String text) {
        return markup(Markup.escape(text));
    }

    /** Adds an element, unless it would be empty. */
    Html element(String tag, String text) {
        return text.isEmpty() ? this : markup("<" + tag + ">").text(text).markup("</" + tag + ">\n");
    }

    Html list(List<String> items) {
        markup("<ul>\n");
        items.forEach(item -> element("li", item));
        return markup("</ul>\n");
    }

    Html preformatted(String text) {
        markup("<pre>");
        text.lines().forEach(line -> text(line).markup("\n"));
        return markup("</pre>\n");
    }

    /** Adds a table whose first columns hold words, and whose others hold numbers. */
    Html table(List<String> header, int wordColumns, Stream<List<String>> rows) {
        markup("<div class=\"table\"><table>\n<thead>");
        row("th", header, wordColumns);
        markup("</thead>\n<tbody>\n");
        rows.forEachOrdered(row -> row("td", row, wordColumns));
        return markup("</tbody></table></div>\n");
    }

    private void row(String tag, List<String> cells, int wordColumns) {
        markup("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            markup("<" + tag + (i < wordColumns ? " class=\"words\">" : ">"))
                    .text(cells.get(i))
                    .markup("</" + tag + ">");
        }
        markup("</tr>\n");
    }

    /** Adds content that the reader can fold away. */
    void folded(String title, boolean open, Runnable content) {
        markup(open ? "<details open>" : "<details>").element("summary", title);
        content.run();
        markup("</details>\n");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
