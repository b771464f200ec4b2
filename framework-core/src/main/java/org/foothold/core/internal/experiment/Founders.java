package org.foothold.core.internal.experiment;

import org.foothold.api.CountDistribution;

/** How many individuals found the population. */
public sealed interface Founders {
    /** Always the same number. */
    record Fixed(int count) implements Founders {}

    /** A number that is drawn for each attempt. */
    record Drawn(ModelSpec<CountDistribution> distribution) implements Founders {}
}
