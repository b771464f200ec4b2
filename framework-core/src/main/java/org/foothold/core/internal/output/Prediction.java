package org.foothold.core.internal.output;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * Some data beside what a model predicts for them: the content of one panel.
 *
 * @param name of the population, in a panel of its counts over time, and otherwise empty
 * @param line the expected values
 * @param band in which 95% of such data should lie
 */
public record Prediction(Kind kind, String name, List<Value> data, List<Value> line, List<Band> band) {
    /** What is plotted against what. */
    public enum Kind {
        /** The next generation's count against this one's. */
        @JsonProperty("steps")
        STEPS,
        /** The counts of one population against time, each predicted from those before it. */
        @JsonProperty("series")
        SERIES,
        /** The share of releases that succeeded against their founders. */
        @JsonProperty("outcomes")
        OUTCOMES
    }

    public record Value(double x, double y) {}

    public record Band(double x, double low, double high) {}
}
