package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.util.List;

/** One kind of figure, such as the growth curves. {@link Figures} lists all kinds. */
interface FigureKind {
    /** Returns no figure if the run has nothing of this kind to show, and several if one cannot hold the sweep. */
    List<Figure> make(ReportData data) throws IOException;
}
