package org.foothold.core.internal.model;

import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;

/** How many individuals found the population. */
public sealed interface Founders {
    /** Always the same number. */
    record Fixed(int count) implements Founders {}

    /** A number that is drawn for each attempt. */
    record Drawn(ModelSpec<CountDistribution> distribution, CountTable table) implements Founders {}
}
