package org.foothold.core.internal.output.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.support.Column;

/** The success probability along the sweep, with the size, gene diversity and allele retention of the successful. */
final class SuccessFigure implements FigureKind {
    private static final String SUCCESS = Column.SUCCESS_PROBABILITY;

    /** A linear axis cannot tell chances apart that are all below this. */
    private static final double SMALL = 0.1;

    /** A logarithmic axis that reaches far down cannot tell chances apart that are above this. */
    private static final double LARGE = 0.5;

    @Override
    public List<Figure> make(ReportData data) {
        return FacetedChart.figures(
                "Success, and the diversity that is kept", data.summaryGrids(), grid -> rows(data, grid));
    }

    private static List<Optional<PanelRow>> rows(ReportData data, FacetGrid grid) {
        SummaryPanels panels = new SummaryPanels(data, grid);
        List<Optional<PanelRow>> rows = new ArrayList<>(chanceRows(data, grid, panels));
        rows.add(panels.proportion(
                Column.FINAL_SIZE,
                "The mean size of successful populations at the horizon, unless their chance is below "
                        + Wording.percent(TimeCurves.RAREST_SURVIVAL) + "."));
        if (data.curveGridX().isEmpty()) {
            // The figure of results has no x to draw these against.
            rows.add(panels.diversity());
            rows.add(panels.diversityChange());
        }
        rows.add(
                panels.proportion(
                        Column.GENE_DIVERSITY,
                        "Gene diversity in successful populations: the share of the source’s expected heterozygosity that they keep."));
        rows.add(panels.proportion(
                Column.ALLELE_RETENTION,
                "The chance that the sample from a successful population holds the rare allele."));
        return rows;
    }

    /**
     * Returns the chance on a logarithmic axis, on a linear one, or on both. The chance of reaching a target spans many
     * powers of ten, whereas with a horizon the question is how near it comes to 1. Only a linear axis has a 0.
     */
    private static List<Optional<PanelRow>> chanceRows(ReportData data, FacetGrid grid, SummaryPanels panels) {
        List<PanelRow.Content> success = panels.contents(SUCCESS);
        List<PanelRow.Content> withRange = panels.contentsWithBands(SUCCESS, Column.SUCCESS_LOW, Column.SUCCESS_HIGH);
        boolean hasRange =
                PanelRow.series(withRange).count() > PanelRow.series(success).count();
        List<RunRecord.CellInfo> cells = data.cells().in(grid).toList();
        DoubleSummaryStatistics chances = PanelRow.series(success)
                .flatMap(series -> series.points().stream())
                .mapToDouble(Series.Point::y)
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean horizons = cells.stream().allMatch(cell -> cell.horizon() != null);
        boolean logarithmic = chances.getMax() > 0 && (!horizons || chances.getMax() < SMALL);
        boolean linear = !logarithmic
                || hasRange
                || chances.getMin() == 0
                || (chances.getMin() < SMALL && chances.getMax() > LARGE);

        String title = data.summary().title(SUCCESS);
        String definition = "The " + SuccessWording.chance(Lists.transform(cells, RunRecord.CellInfo::success));
        String note = cells.stream().anyMatch(cell -> hasComputedPoint(data, cell))
                ? " A simulation with exact conditioning computes this chance, so its points have no error."
                : "";
        List<Optional<PanelRow>> rows = new ArrayList<>();
        if (logarithmic) {
            rows.add(PanelRow.of(
                    definition + ", on a logarithmic axis." + note,
                    success,
                    values -> Axis.logarithmic(title + " (log scale)", values.map(value -> Math.min(1, value)))));
        }
        if (linear) {
            String again =
                    "The same on a linear axis" + (chances.getMin() == 0 ? ", which shows the chances of 0 too." : ".");
            String band = hasRange ? " A band holds the chances of 95% of the uncertain parameter sets." : "";
            rows.add(PanelRow.of(
                    (logarithmic ? again : definition + ".") + band, withRange, values -> PanelRow.zeroToOne(title)));
        }
        return rows;
    }

    private static boolean hasComputedPoint(ReportData data, RunRecord.CellInfo cell) {
        return cell.conditionedExactly()
                && data.summary()
                        .get(new CellAndMethod(cell.labels(), Method.SIMULATE), SUCCESS)
                        .filter(chance -> chance.value() > 0)
                        .isPresent();
    }
}
