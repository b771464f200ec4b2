package org.foothold.core.internal.measure;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Tally;
import org.foothold.core.internal.support.TimeColumn;

/**
 * One statistic, or a few that are computed together. Threads and cells share a measure, so it keeps no state: what it
 * gathers from a replicate is in that replicate's {@link Reader}.
 */
public interface Measure {
    /** Returns its columns of summary.csv, in their order. */
    List<Column> columns();

    /** Returns its columns of over_time.csv, in their order. Its reader adds their values to {@link Tally#at}. */
    default List<TimeColumn> columnsOverTime() {
        return List.of();
    }

    /** Tells whether a cell has this statistic. In one that has not, the columns are empty. */
    default boolean appliesTo(Cell cell) {
        return true;
    }

    /**
     * Tells whether it also measures the populations that fail, which a horizon counts among its replicates, as columns
     * over time must. They have no sample, so their reader is only finished. Other statistics are conditional on success.
     */
    default boolean countsFailures() {
        return !columnsOverTime().isEmpty();
    }

    /** Starts to measure one replicate. The reader adds its values to the tally, which averages over replicates. */
    Reader reader(Subject subject, Tally tally);

    /** Gives the values of those of its columns that the exact method has. The default is none. */
    default void solve(Cell cell, ExactMeans exact, ObjDoubleConsumer<Column> values) {}

    /** Does the same for its columns of over_time.csv, at a time when some populations are alive. */
    default void solveAt(Cell cell, ExactMeans.AtTime exact, ObjDoubleConsumer<TimeColumn> values) {}

    /** A replicate, with the cell and the simulation that it is from. */
    record Subject(Cell cell, Simulation simulation, Replicate replicate) {}

    /** Measures one replicate. It is shown each locus in turn, and is then finished. */
    @FunctionalInterface
    interface Reader {
        /** Is shown the genealogy of the new population's sample alone. */
        default void read(Genealogy genealogy) {}

        /** Is called only in a cell that has markers. */
        default void read(Genotypes genotypes) {}

        /** Adds at most one value for each column to the tally. */
        void finish();
    }
}
