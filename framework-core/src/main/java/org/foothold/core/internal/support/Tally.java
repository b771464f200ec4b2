package org.foothold.core.internal.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Collects the values of consecutive replicates, in memory that does not grow with their number. */
public final class Tally {
    private final Map<String, Sums> sums = new HashMap<>();
    private final Histograms timeAtSize = new Histograms();
    private final Histograms spectrum = new Histograms();
    private final List<TimeTally> overTime = new ArrayList<>();
    private final List<Integer> unexported = new ArrayList<>();
    private int replicates;
    private int failed;
    private int mostCopies;
    private long attempts;
    private boolean latestSucceeded;
    private int uncertaintyLine;

    /** Adds the present replicate's value of a column. A replicate that gives none does not count towards its mean. */
    public void add(Column column, double value) {
        if (!Double.isFinite(value * value)) {
            throw new IllegalArgumentException("a replicate's " + column.name() + " is " + value);
        }
        Sums ofColumn = sums.computeIfAbsent(column.name(), name -> new Sums());
        ofColumn.add(value);
        ofColumn.mark(replicates, value);
    }

    /** Gives the present replicate's row of replicates.csv the values of another sample of it. No sum changes. */
    public void describeBy(Tally sample) {
        sums.values().forEach(Sums::unmark);
        sample.sums.forEach((column, own) -> sums.computeIfAbsent(column, name -> new Sums())
                .mark(replicates, own.markedBy(0).orElseThrow()));
    }

    public Histograms timeAtSize() {
        return timeAtSize;
    }

    public Histograms spectrum() {
        return spectrum;
    }

    /** Returns the part for one time of over_time.csv. */
    public TimeTally at(int time) {
        while (overTime.size() <= time) {
            overTime.add(new TimeTally());
        }
        return overTime.get(time);
    }

    /** Ends a replicate that did not succeed, and so has no sample. */
    public void endFailure() {
        replicates++;
        failed++;
        latestSucceeded = false;
    }

    /** Notes that a replicate has no exported files, though it is among the first, because it did not succeed. */
    public void skipExport(int replicate) {
        unexported.add(replicate);
    }

    /** Notes where the parameters of the present replicate are from. Either all replicates do so, or none. */
    public void setUncertaintyLine(int line) {
        uncertaintyLine = line;
    }

    public void addAttempts(long count) {
        attempts += count;
    }

    /** Ends a replicate, whose sample had {@code copies} gene copies. */
    public void endReplicate(int copies) {
        replicates++;
        latestSucceeded = true;
        mostCopies = Math.max(mostCopies, copies);
        timeAtSize.endReplicate();
        spectrum.endReplicate();
    }

    /** Returns the values of the replicate that ended last, which has the given index in its cell. */
    public ReplicateValues latest(int index) {
        Map<String, Double> values = new TreeMap<>();
        sums.forEach(
                (column, ofColumn) -> ofColumn.markedBy(replicates - 1).ifPresent(value -> values.put(column, value)));
        if (uncertaintyLine > 0) {
            values.put(ReplicateValues.UNCERTAINTY_LINE, (double) uncertaintyLine);
        }
        return new ReplicateValues(index, latestSucceeded, values);
    }

    /** Returns the sums so far, of the replicates from the given index on. */
    public Totals totals(int first) {
        return new Totals(
                first,
                replicates,
                failed,
                attempts,
                mostCopies,
                null,
                null,
                Sums.moments(sums),
                timeAtSize.moments(),
                spectrum.moments(),
                overTime.stream().map(TimeTally::totals).toList(),
                List.copyOf(unexported));
    }
}
