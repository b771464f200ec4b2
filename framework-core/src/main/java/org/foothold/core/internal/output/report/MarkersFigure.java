package org.foothold.core.internal.output.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.support.Column;

/** What the markers show along the sweep: heterozygosity, alleles, and Fst against the source. */
final class MarkersFigure implements FigureKind {
    @Override
    public List<Figure> make(ReportData data) {
        return FacetedChart.figures(
                "Variation at the markers", data.summaryGrids(), grid -> rows(new SummaryPanels(data, grid)));
    }

    private static List<Optional<PanelRow>> rows(SummaryPanels panels) {
        return List.of(
                panels.besideSource(
                        Column.HETEROZYGOSITY,
                        Column.SOURCE_HETEROZYGOSITY,
                        "The chance that two sampled gene copies have different alleles."),
                panels.besideSource(
                        Column.ALLELES,
                        Column.SOURCE_ALLELES,
                        "The mean number of alleles at a locus, which also depends on the size of the sample."),
                PanelRow.of(
                        "Hudson’s Fst between the samples of the new population and of its source.",
                        panels.contents(Column.FST),
                        values -> Axis.linear(
                                panels.data().summary().title(Column.FST),
                                DoubleStream.concat(values, DoubleStream.of(0)))));
    }
}
