package org.foothold.core.internal.engine.markov;

import org.foothold.core.internal.model.CountBand;

/**
 * A row of the transition matrix P(n, m): the chances of each number of births m from n parents, mixed over the
 * environment. It is stored only on the band that holds its mass. Immutable.
 *
 * <p>For the exact method it also holds the two pair chances, each joint with the number of births.
 */
public final class TransitionRow {
    private final CountBand births;
    private final double[] chances;
    private final Joint sameParent;
    private final Joint selfing;
    private final boolean truncated;

    /** A pair chance times the row. One that is the same for all numbers of births shares the row's array. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Joint(double factor, double[] values) {}

    TransitionRow(int first, double[] chances, Joint sameParent, Joint selfing, boolean truncated) {
        births = new CountBand(first, chances);
        this.chances = chances;
        this.sameParent = sameParent;
        this.selfing = selfing;
        this.truncated = truncated;
    }

    public CountBand births() {
        return births;
    }

    public int first() {
        return births.first();
    }

    public int last() {
        return births.last();
    }

    /** Returns the chance of a number of births on the band. */
    public double chance(int born) {
        return births.probability(born);
    }

    /** Returns the chance of {@code born} births, and that two gene copies in different children come from one parent. */
    public double withSameParent(int born) {
        return sameParent.factor * sameParent.values[born - first()];
    }

    /** Returns the chance of {@code born} births, and that a child's two parents are one individual. */
    public double withSelfing(int born) {
        return selfing.factor * selfing.values[born - first()];
    }

    /** Tells whether numbers of births beyond the band are possible, however unlikely. */
    boolean isTruncated() {
        return truncated;
    }

    /** Returns how many numbers it stores. */
    long entries() {
        return (long) chances.length
                * (1 + (sameParent.values == chances ? 0 : 1) + (selfing.values == chances ? 0 : 1));
    }

    /** Returns the mean of a value that depends on the number of births. */
    public double mean(double[] byBirths) {
        return births.mean(byBirths);
    }

    /** Adds a multiple of the row to a vector over the numbers of births. */
    public void addTo(double[] byBirths, double weight) {
        addTo(byBirths, weight, new Joint(0, chances), 0);
    }

    /** Adds a multiple of the row, and one of {@link #withSameParent}. */
    public void addWithSameParent(double[] byBirths, double weight, double jointWeight) {
        addTo(byBirths, weight, sameParent, jointWeight);
    }

    /** Adds a multiple of the row, and one of {@link #withSelfing}. */
    public void addWithSelfing(double[] byBirths, double weight, double jointWeight) {
        addTo(byBirths, weight, selfing, jointWeight);
    }

    private void addTo(double[] byBirths, double weight, Joint joint, double jointWeight) {
        double other = jointWeight * joint.factor;
        double[] values = joint.values;
        for (int i = 0, first = first(); i < chances.length; i++) {
            byBirths[first + i] += weight * chances[i] + other * values[i];
        }
    }
}
