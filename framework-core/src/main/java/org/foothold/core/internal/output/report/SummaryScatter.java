package org.foothold.core.internal.output.report;

import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Legend;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.foothold.core.internal.output.report.plot.Style;

/** Draws the summaries of a population's observed genotypes among those of simulated ones. */
final class SummaryScatter {
    static final List<String> TITLES = List.of("Heterozygosity", "Alleles", "Fst");
    static final int ALLELES = 1;
    static final int FST = 2;

    private static final Style OF_PRIOR = new Style(0xB8B8B8, 0);
    private static final Style OBSERVED = new Style(Style.INK, 0);

    private SummaryScatter() {}

    /** Returns the panel of one summary against the heterozygosity. */
    static Panel panel(ModelFit.SummaryCheck check, int summary, Style kept) {
        List<Series> series = List.of(
                dots(check.prior(), summary, OF_PRIOR),
                dots(check.posterior(), summary, kept),
                dots(List.of(check.observed()), summary, OBSERVED));
        return new Panel(
                "Population " + check.population(),
                List.of(),
                Axis.linear(TITLES.get(0), series.stream().flatMapToDouble(Series::xs)),
                Axis.linear(TITLES.get(summary), series.stream().flatMapToDouble(Series::ys)),
                series,
                List.of(
                        Panel.ReferenceLine.vertical(check.observed().get(0), OBSERVED),
                        Panel.ReferenceLine.horizontal(check.observed().get(summary), OBSERVED)));
    }

    static Legend legend(Style kept) {
        return Legend.of(
                new Legend.Entry("simulated from the prior", OF_PRIOR, false, true),
                new Legend.Entry("kept for the posterior", kept, false, true),
                new Legend.Entry("observed", OBSERVED, true, true));
    }

    private static Series dots(List<List<Double>> summaries, int summary, Style style) {
        Stream<Point> points = summaries.stream().map(each -> new Point(each.get(0), each.get(summary)));
        return new Series(Series.Geom.POINT, style, points.toList());
    }
}
