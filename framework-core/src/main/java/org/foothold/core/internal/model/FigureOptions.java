package org.foothold.core.internal.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the experiment file asks of the figures. A key here is a swept key or {@code scenario}, in its normal form, and
 * a value is a label, as in the tables. Whatever is left out follows from the sweep.
 *
 * @param x the key along the horizontal axis
 * @param columns the key that has a column of panels for each value
 * @param colour the key that colours tell apart
 * @param line the key that line styles tell apart
 * @param timeAtSize the values of keys for which time at size is drawn
 * @param panels titles of columns, each with the scenarios that it shows
 * @param timeScale for some scenarios, a number by which their times are divided
 */
public record FigureOptions(
        @Nullable String x,
        @Nullable String columns,
        @Nullable String colour,
        @Nullable String line,
        Map<String, String> timeAtSize,
        Map<String, List<String>> panels,
        Map<String, Double> timeScale) {}
