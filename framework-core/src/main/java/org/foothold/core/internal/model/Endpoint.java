package org.foothold.core.internal.model;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/** What counts as success, and when the sample is taken. Times are generations or, under a life history, years. */
public sealed interface Endpoint {
    /** Returns the least size that counts as success, before any rescaling. */
    int size();

    /** Returns the time that passes whatever the size is: from the founding to a horizon, or from a target to the sample. */
    int fixedTime();

    /** Returns the time of the sample of a population whose simulation stopped at {@code stopped}. */
    int sampleTime(int stopped);

    /** Tells whether the sample is taken at the moment when the target is reached. */
    default boolean endsAtTarget() {
        return fixedTime() == 0;
    }

    /** Returns the endpoint that the keys of these names describe. */
    @JsonCreator
    static Endpoint of(
            @JsonProperty("horizon") @Nullable Integer horizon,
            @JsonProperty("target_size") int targetSize,
            @JsonProperty("sample_after") int sampleAfter) {
        return horizon == null ? new Target(targetSize, sampleAfter) : new Horizon(horizon, targetSize);
    }

    /** The population must reach a size before it dies out, and then last until it is sampled. Failures are discarded. */
    record Target(int size, int sampleAfter) implements Endpoint {
        @Override
        public int fixedTime() {
            return sampleAfter;
        }

        @Override
        public int sampleTime(int stopped) {
            return stopped;
        }
    }

    /** The population must have a size at a fixed time. Every population counts, and is followed until then. */
    record Horizon(int time, int size) implements Endpoint {
        @Override
        public int fixedTime() {
            return time;
        }

        @Override
        public int sampleTime(int stopped) {
            return time;
        }
    }
}
