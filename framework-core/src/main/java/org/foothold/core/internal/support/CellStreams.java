package org.foothold.core.internal.support;

/**
 * The random streams of one cell. Each replicate has one for each purpose, so that switching on mutations or export
 * changes no other number.
 */
public record CellStreams(long seed, long cell) {
    public RandomStream forPopulation(int replicate) {
        return new RandomStream(seed, cell, replicate, 0);
    }

    public RandomStream forMutations(int replicate) {
        return new RandomStream(seed, cell, replicate, 1);
    }

    /** Returns the stream of the trials that find the chance of success with one row of uncertain parameters. */
    public RandomStream forTrials(int row) {
        return new RandomStream(seed, cell, row, -1);
    }

    /** Returns the stream that shuffles the rows of uncertain parameters. */
    public RandomStream forOrderOfSets() {
        return new RandomStream(seed, cell, 0, -2);
    }

    public RandomStream forPositions(int replicate) {
        return new RandomStream(seed, cell, replicate, 2);
    }
}
