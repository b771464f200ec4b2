package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The paper's main figure: diversity and its per-cent change along the sweep, above the time spent at each size. */
final class ResultsFigure implements FigureKind {
    @Override
    public List<Figure> make(ReportData data) throws IOException {
        TimeAtSizePanels times = new TimeAtSizePanels(data);
        List<Figure> figures = new ArrayList<>();
        for (FacetGrid grid : data.curveGrids()) {
            SummaryPanels panels = new SummaryPanels(data, grid);
            Optional<PanelRow> diversity = panels.diversity();
            Optional<PanelRow> time = times.row(grid);
            String title = diversity.isEmpty()
                    ? "Time at each size"
                    : time.isEmpty() ? "Diversity" : "Diversity, and time at each size";
            figures.addAll(FacetedChart.figures(
                    title, List.of(grid), same -> List.of(diversity, panels.diversityChange(), time)));
        }
        return figures;
    }
}
