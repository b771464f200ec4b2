package org.foothold.core.internal.support;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Why a cell has no result, as far as the program acts on it. The cell's status says it in words. */
public enum FailureKind {
    /** No population can succeed. So the chance of success is known to be 0, and only the other values are missing. */
    @JsonProperty("impossible")
    IMPOSSIBLE,

    /** The chance of success is too small to be computed. In a sum of chances it counts as 0. */
    @JsonProperty("negligible")
    NEGLIGIBLE,

    /** Rejection used up the attempts that one success may take. */
    @JsonProperty("out-of-attempts")
    OUT_OF_ATTEMPTS,

    /** Any other limit of the program. */
    @JsonProperty("other")
    OTHER
}
