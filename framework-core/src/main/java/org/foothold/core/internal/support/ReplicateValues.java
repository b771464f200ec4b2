package org.foothold.core.internal.support;

import java.util.Map;

/**
 * What was measured of one replicate: a row of replicates.csv.
 *
 * @param replicate its index, from 0
 * @param values by the name of their column
 */
public record ReplicateValues(int replicate, boolean succeeded, Map<String, Double> values) {
    /** The column that tells, in an uncertain cell, on which line of its file the replicate's parameters are. */
    public static final String UNCERTAINTY_LINE = "uncertainty_line";
}
