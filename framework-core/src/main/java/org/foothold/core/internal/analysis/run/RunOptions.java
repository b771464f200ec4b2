package org.foothold.core.internal.analysis.run;

import org.foothold.core.InputException;
import org.foothold.core.internal.output.Shard;

/**
 * How an experiment is run, which changes no result.
 *
 * @param overwrite whether to replace what a folder holds, rather than continue it or refuse
 */
public record RunOptions(int threads, Shard shard, boolean overwrite) {
    private static final int MOST_THREADS = 4096;

    public RunOptions {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException(
                    "The number of threads must be from 1 to " + MOST_THREADS + ", but is " + threads + ".");
        }
    }
}
