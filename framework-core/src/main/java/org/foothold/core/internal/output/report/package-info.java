/**
 * Writes report.html and figures/ from the record and the tables of an output folder. It needs no model or plugin.
 * The steps below are those of a run. For a plan see {@code PlanPage}, and for a fit {@code FitPage}.
 *
 * <h2>From tables to page</h2>
 *
 * <ol>
 *   <li>{@code ReportData} plans the layout from run.json. {@code AestheticMapping} decides how each swept variable is
 *       shown, and {@code FacetPaginator} divides the cells among a few {@code FacetGrid}s, one for each figure.
 *   <li>{@code Summary} reads summary.csv once, and keeps what the page and those grids show.
 *   <li>Each {@code FigureKind} that {@code Figures} lists makes its figures: charts in the units of the data, with
 *       their captions.
 *   <li>The package {@code plot} lays out each chart, and writes it as SVG and PNG.
 *   <li>{@code RunPage} puts the answer ({@code RunHeadline}), the assumptions that run.json records, the SVG and the {@code ResultTables} into one HTML page, and {@code ReportFiles} writes the files.
 * </ol>
 *
 * <h2>Terms</h2>
 *
 * <p>Most are those of the grammar of graphics, as ggplot2 uses them (Wickham 2010, A layered grammar of graphics,
 * Journal of Computational and Graphical Statistics 19:3-28).
 *
 * <ul>
 *   <li>A <em>variable</em> is a swept key, or the scenario. A <em>cell</em> is one combination of their values, and
 *       its <em>labels</em> are those values as text.
 *   <li>An <em>aesthetic</em> is a way to show a variable: the position along x, the colour or the line type.
 *   <li>A <em>panel</em> is one pair of axes. A <em>facet</em> is a column of panels that show the same cells, and a
 *       <em>panel row</em> shows one quantity in every facet.
 *   <li>A <em>group</em> is the cells of a facet that share a colour and a line type, and so make one curve.
 *   <li>A <em>slice</em> picks one cell from each group, for tables in which each cell has a whole curve.
 * </ul>
 *
 * <h2>Adding a kind of figure</h2>
 *
 * <p>Write a class that implements {@code FigureKind}, and add it to the list in {@code Figures}. Its file name is a
 * new constant of {@code Layout.FigureName}, by which a run that overwrites a folder knows the file as Foothold's. The
 * page, the numbering, both formats and the removal of stale files follow. Start from the nearest example:
 *
 * <ul>
 *   <li>{@code GrowthFigure} builds a chart by hand, and ignores the sweep.
 *   <li>{@code SuccessFigure} draws columns of summary.csv against a swept variable, with {@code SummaryPanels}.
 *   <li>{@code SpectrumFigure} draws a curve for each cell from a table of its own, with {@code CurvePanels}.
 * </ul>
 *
 * <p>Describe the figure in docs/report.md, and test its values and caption in {@code FiguresTest}.
 */
@NullMarked
package org.foothold.core.internal.output.report;

import org.jspecify.annotations.NullMarked;
