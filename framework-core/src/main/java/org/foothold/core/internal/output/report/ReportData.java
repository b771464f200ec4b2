package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.report.AestheticMapping.UseOfX;
import org.foothold.core.internal.support.Numbers;

/**
 * What the figures and the page are made from: a finished run, and the layout of its sweep.
 *
 * @param folder holds the tables, from which a kind of figure reads what else it needs
 * @param curveGrids for figures with a curve for each cell. A variable is mapped to x only if it is continuous or the
 *     experiment file asks for it; otherwise all variables are left to tell the curves apart.
 * @param summaryGrids for figures of summary.csv alone, which map a variable to x whenever one varies
 * @param timeGrids for figures over time, which have only the values of the cells with a horizon
 */
record ReportData(
        Path folder,
        RunRecord run,
        List<Variable> variables,
        CellIndex cells,
        List<FacetGrid> curveGrids,
        List<FacetGrid> summaryGrids,
        List<FacetGrid> timeGrids,
        Summary summary) {

    static ReportData read(Path folder, RunRecord run) throws IOException {
        List<Variable> variables = Variable.of(run, run.cells());
        List<FacetGrid> curveGrids = FacetPaginator.of(run, variables, UseOfX.IF_CONTINUOUS);
        List<FacetGrid> summaryGrids = FacetPaginator.of(run, variables, UseOfX.ALWAYS);
        Summary summary = Summary.read(folder, run, cellsOf(summaryGrids));
        return new ReportData(
                folder, run, variables, new CellIndex(run), curveGrids, summaryGrids, timeGrids(run), summary);
    }

    private static List<FacetGrid> timeGrids(RunRecord run) {
        List<RunRecord.CellInfo> cells = withHorizon(run);
        return cells.isEmpty() ? List.of() : FacetPaginator.of(run, Variable.of(run, cells), UseOfX.NEVER);
    }

    private static List<RunRecord.CellInfo> withHorizon(RunRecord run) {
        return run.cells().stream().filter(cell -> cell.horizon() != null).toList();
    }

    static Set<List<String>> cellsOf(List<FacetGrid> grids) {
        return grids.stream().flatMap(FacetGrid::cells).collect(Collectors.toSet());
    }

    /** Returns the variable that the curve grids map to x, if there is one. They all have the same mapping. */
    Optional<Variable> curveGridX() {
        return curveGrids.stream().findFirst().map(grid -> grid.mapping().x());
    }

    /** Returns a sentence on the cells for which some figure has no room, or an empty string. */
    String leftOut() {
        int shown = Math.min(cellsOf(summaryGrids).size(), cellsOf(curveGrids).size());
        List<RunRecord.CellInfo> followed = withHorizon(run);
        Set<List<String>> inTimeGrids = cellsOf(timeGrids);
        long shownOverTime = followed.stream()
                .filter(cell -> inTimeGrids.contains(cell.labels()))
                .count();
        String sentences = share("The figures", shown, run.cells().size(), "cells")
                + share("The curves over time", shownOverTime, followed.size(), "cells with a horizon");
        return sentences.isEmpty()
                ? ""
                : sentences + "Their axes, legends and captions say which. The CSV tables hold all.";
    }

    private static String share(String subject, long shown, int all, String things) {
        return shown >= all
                ? ""
                : subject + " show " + Numbers.grouped(shown) + " of the " + Numbers.grouped(all) + " " + things + ". ";
    }
}
