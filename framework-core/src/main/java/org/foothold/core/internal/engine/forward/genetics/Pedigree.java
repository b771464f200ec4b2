package org.foothold.core.internal.engine.forward.genetics;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/**
 * Everybody who was ever in a census of one population, with their parents, and when they came and went.
 *
 * <p>Individuals are numbered in the order in which they came, so parents come before their children. Individual i has the
 * gene copies 2i, from its mother, and 2i + 1. The males of the source who mated with released females come and depart
 * at one time, so they are in no census.
 */
public final class Pedigree {
    /** The parent of an arrival. */
    static final int IN_SOURCE = -1;

    private final IntList parents = new IntList();
    private final Map<Integer, Double> inbredArrivals = new HashMap<>();
    private final IntList departures = new IntList();

    /** For each census, how many individuals and departures there had been by then. */
    private final IntList individualsBy = new IntList();

    private final IntList departuresBy = new IntList();

    /** Enters an individual who is new in the coming census, and returns its number. */
    int add(int mother, int father) {
        parents.add(mother);
        parents.add(father);
        return individuals() - 1;
    }

    /** Enters an arrival, whose two gene copies are one with the chance {@code inbreeding}, and returns its number. */
    int addArrival(double inbreeding) {
        if (inbreeding > 0) {
            inbredArrivals.put(individuals(), inbreeding);
        }
        return add(IN_SOURCE, IN_SOURCE);
    }

    /** Draws whether the two gene copies of an arrival are one, at one locus. */
    boolean drawAutozygous(int arrival, RandomGenerator random) {
        Double inbreeding = inbredArrivals.isEmpty() ? null : inbredArrivals.get(arrival);
        return inbreeding != null && random.nextDouble() < inbreeding;
    }

    /** Notes that an individual is missing from the coming census. */
    void remove(int individual) {
        departures.add(individual);
    }

    void closeCensus() {
        individualsBy.add(individuals());
        departuresBy.add(departures.size());
    }

    int individuals() {
        return parents.size() / 2;
    }

    public int lastTime() {
        return individualsBy.size() - 1;
    }

    /** Returns the individual that a gene copy came from, or {@link #IN_SOURCE}. */
    int parentOf(int copy) {
        return parents.get(copy);
    }

    /** Returns the first of the individuals who came at a time. They end where those of the next time start. */
    int firstAt(int time) {
        return time == 0 ? 0 : individualsBy.get(time - 1);
    }

    /** Passes on those who departed at {@code time}: they are not in its census. */
    void forEachDeparture(int time, IntConsumer action) {
        for (int i = time == 0 ? 0 : departuresBy.get(time - 1); i < departuresBy.get(time); i++) {
            action.accept(departures.get(i));
        }
    }
}
