package org.foothold.core.internal.evaluate;

import java.io.IOException;
import java.nio.file.Path;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.support.Tally;
import org.jspecify.annotations.Nullable;

/** Simulates and measures the replicates of one cell. Threads may share it. */
interface CellSimulator {
    /**
     * Adds one replicate to a tally, or throws {@link NoResult}.
     *
     * @param exports the folder for genetic data, or null to write none
     */
    void simulate(int index, Tally tally, @Nullable Path exports) throws IOException;
}
