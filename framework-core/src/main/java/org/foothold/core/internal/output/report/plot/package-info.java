/**
 * Charts of several panels, as SVG and PNG. It knows nothing of populations.
 *
 * <ol>
 *   <li>A {@link Chart} says what to show, in the units of the data: rows of {@link Panel}s, each with two axes and
 *       some {@link Series}, and {@link Legend}s.
 *   <li>{@code ChartPainter} gives each panel its {@code Viewport}, and has the painters of axes, series and legends
 *       turn the chart into a {@link Drawing}: a flat list of lines, areas, dots and text. {@link Abbreviations} keeps names apart where they must be shortened.
 *   <li>{@link Svg} and {@link Png} write that drawing, and decide nothing about its layout.
 * </ol>
 *
 * <p>A new way to draw values is a constant of {@link Series.Geom} and its case in {@code SeriesPainter}. If it needs
 * a new kind of {@link Drawing.Mark}, both writers must learn that too.
 *
 * <p>Lengths are printer's points. The layout estimates the widths of text and asks no font for them, so an SVG has the
 * same bytes on every machine, even on one without fonts.
 */
@NullMarked
package org.foothold.core.internal.output.report.plot;

import org.jspecify.annotations.NullMarked;
