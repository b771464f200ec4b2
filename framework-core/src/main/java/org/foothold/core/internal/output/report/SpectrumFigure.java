package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.output.report.plot.Axis;

/** The site-frequency spectrum, from sfs.csv. */
final class SpectrumFigure implements FigureKind {
    @Override
    public List<Figure> make(ReportData data) throws IOException {
        // Of the values that the experiment file names for the time at size, only that along x applies here.
        Map<String, String> asked = new HashMap<>(data.run().figures().timeAtSize());
        asked.keySet().retainAll(data.curveGridX().map(Variable::name).stream().toList());
        Slice slice = new Slice(data, asked);
        BinnedCurves sites =
                BinnedCurves.read(data, Layout.SPECTRUM, Table.DERIVED_COPIES, List.of(Table.SITES), slice);
        String caption =
                "The mean number of sites per locus, by how many of the sampled gene copies carry the derived allele"
                        + slice.clause() + ".";
        CurvePanels panels = new CurvePanels(
                slice, "Copies with the derived allele", source -> sites.points(source, 1, 1), groups -> List.of());
        return FacetedChart.figures(
                "Site-frequency spectrum",
                data.curveGrids(),
                grid -> List.of(PanelRow.of(
                        caption + sites.binningNote(slice.cells(List.of(grid)), labels -> 1),
                        panels.contents(grid),
                        SpectrumFigure::axis)));
    }

    private static Axis axis(DoubleStream values) {
        return Axis.linear(
                "Sites per locus",
                DoubleStream.of(0, values.filter(Double::isFinite).max().orElse(0)));
    }
}
