package org.foothold.core.internal.engine.markov;

import com.google.common.collect.Sets;
import java.util.Set;
import org.foothold.core.internal.support.Numbers;

/**
 * Counts the rows that one computation uses, and ends it when they take more memory than the limit. Rows that only other
 * cells use do not count, so the outcome does not depend on those.
 */
public final class RowBudget {
    /** Eight bytes each. */
    private static final long MOST_ENTRIES = 60_000_000;

    private final Set<TransitionRow> counted = Sets.newIdentityHashSet();
    private long entries;
    private boolean truncated;

    /** Counts a row, unless it has been counted, and returns it. */
    public TransitionRow use(TransitionRow row) {
        if (counted.add(row)) {
            truncated |= row.isTruncated();
            entries += row.entries();
            if (entries > MOST_ENTRIES) {
                throw new TooLarge("its transition matrix has more than the limit of " + Numbers.grouped(MOST_ENTRIES)
                        + " entries");
            }
        }
        return row;
    }

    /** Tells whether a row that was used leaves out numbers of births that are possible. */
    public boolean hasTruncatedRow() {
        return truncated;
    }
}
