package org.foothold.core.internal.output.report;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foothold.core.FootholdException;
import org.foothold.core.internal.output.Layout.FigureName;
import org.foothold.core.internal.output.report.plot.Abbreviations;

/** The figures of one report. A fault in one kind of figure costs only the figures of that kind. */
final class Figures {
    /** All kinds that a run has, in the order of the page. */
    static final Map<FigureName, FigureKind> KINDS = ImmutableMap.of(
            FigureName.OVER_TIME, new OverTimeFigure(),
            FigureName.GROWTH, new GrowthFigure(),
            FigureName.RESULTS, new ResultsFigure(),
            FigureName.SUCCESS, new SuccessFigure(),
            FigureName.MARKERS, new MarkersFigure(),
            FigureName.SPECTRUM, new SpectrumFigure(),
            FigureName.AGREEMENT, new AgreementFigure());

    private final Map<FigureName, List<Figure>> byKind = new LinkedHashMap<>();
    private final Map<FigureName, RuntimeException> faults = new LinkedHashMap<>();

    /** Makes the figures of one kind. */
    interface Maker {
        List<Figure> make() throws IOException;
    }

    static Figures of(ReportData data, Map<FigureName, FigureKind> kinds) throws IOException {
        Figures figures = new Figures();
        for (Map.Entry<FigureName, FigureKind> kind : kinds.entrySet()) {
            figures.add(kind.getKey(), () -> kind.getValue().make(data));
        }
        return figures;
    }

    /** Adds a kind. A {@link FootholdException}, such as that of a damaged table, is no fault and is passed on. */
    void add(FigureName name, Maker maker) throws IOException {
        try {
            byKind.put(name, maker.make());
        } catch (FootholdException e) {
            throw e;
        } catch (RuntimeException e) {
            faults.put(name, e);
        }
    }

    /** Lays out the figures, in the order of the page. */
    List<RenderedFigure> render() {
        Abbreviations abbreviations = Abbreviations.among(byKind.values().stream()
                .flatMap(List::stream)
                .map(Figure::chart)
                .toList());
        List<RenderedFigure> rendered = new ArrayList<>();
        byKind.forEach((name, figures) -> {
            try {
                rendered.addAll(IntStream.range(0, figures.size())
                        .mapToObj(i -> RenderedFigure.of(name.numbered(i + 1), figures.get(i), abbreviations))
                        .toList());
            } catch (RuntimeException e) {
                faults.put(name, e);
            }
        });
        return rendered;
    }

    /** Returns a sentence for the page on the kinds that could not be made or laid out, or an empty string. */
    String missing() {
        return faults.keySet().stream().map(name -> sentence(name) + ". ").collect(Collectors.joining());
    }

    /** Returns a failure for each of those kinds. */
    List<FootholdException> problems() {
        return faults.entrySet().stream()
                .map(fault -> new FootholdException(
                        sentence(fault.getKey()) + ", so the report lacks it: " + fault.getValue()
                                + ". Please report this, with the output of the same command with --debug.",
                        fault.getValue()))
                .toList();
    }

    private static String sentence(FigureName name) {
        return "The figure '" + name.numbered(1) + "' could not be drawn";
    }
}
