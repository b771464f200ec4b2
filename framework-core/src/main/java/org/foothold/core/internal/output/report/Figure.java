package org.foothold.core.internal.output.report;

import org.foothold.core.internal.output.report.plot.Chart;

/** A chart with its caption. */
record Figure(Chart chart, String caption) {}
