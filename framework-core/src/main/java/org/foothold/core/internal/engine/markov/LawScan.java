package org.foothold.core.internal.engine.markov;

import org.foothold.api.ExactReproduction;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.support.Numbers;

/** Finds the band of numbers of children that holds the mass of one exact law, by going outwards from its middle. */
final class LawScan {
    static final int MOST_BIRTHS = 20_000;

    private static final double SUM_TOLERANCE = 1e-8;

    /** Beyond a target, the tail is followed until it is this small beside the chance of getting there. */
    private static final double BESIDE_TARGET = 1e-18;

    /** A law whose chances get below this has faded out, and goes on beyond what a double can tell. */
    private static final double FADED = 1e-100;

    /** Receives each number of children that has a chance above the cut. */
    interface Visitor {
        void visit(int children, double chance);
    }

    private final OneStepLaw step;
    private final int parents;
    private final ExactReproduction law;
    private final double cut;
    private final int target;
    private final Visitor visitor;
    private double sum;
    private double atTarget;
    private boolean truncated;

    /**
     * Prepares a scan.
     *
     * @param target a number from which on all count about the same, or the largest int if there is none
     */
    LawScan(OneStepLaw step, int parents, ExactReproduction law, double cut, int target, Visitor visitor) {
        this.step = step;
        this.parents = parents;
        this.law = law;
        this.cut = cut;
        this.target = target;
        this.visitor = visitor;
    }

    /** Scans, and returns whether numbers were left out that are possible. */
    boolean scan(double expectedSize) {
        int patience = law.longestGap() + OneStepLaw.SHORTEST_TAIL;
        // What a coarse cut leaves out must not be taken for a fault of the law.
        double tolerance = Math.max(SUM_TOLERANCE, 1000 * cut);
        int middle = (int) Math.min(expectedSize, MOST_BIRTHS);
        int up = middle;
        int highest = middle;
        for (; up <= highest + patience; up++) {
            highest = visit(up) ? up : highest;
        }
        for (int down = middle - 1, lowest = middle;
                down >= 0 && (down >= lowest - patience || sum < 1 - tolerance / 10);
                down--) {
            lowest = visit(down) ? down : lowest;
        }
        // Mass that is still missing lies beyond a gap that the law did not declare, or nowhere.
        for (; up <= highest + patience || (sum < 1 - tolerance && up <= MOST_BIRTHS); up++) {
            highest = visit(up) ? up : highest;
        }
        if (Math.abs(sum - 1) > tolerance) {
            throw sum < 1 && Math.max(highest + patience, expectedSize) > MOST_BIRTHS / 2.0
                    ? tooManyChildren()
                    : step.broken("at size " + parents + " the probabilities of the numbers of children sum to " + sum
                            + ", not to 1");
        }
        return truncated;
    }

    /** Returns whether the number has a chance that is not negligible. */
    private boolean visit(int children) {
        if (children > MOST_BIRTHS) {
            throw tooManyChildren();
        }
        double chance = law.probability(children);
        if (!(chance >= 0)) {
            throw step.broken("at size " + parents + " the probability of " + children + " children is " + chance);
        }
        sum += chance;
        atTarget += children >= target ? chance : 0;
        boolean kept = chance > cut && (children < target || chance > BESIDE_TARGET * atTarget);
        truncated |= chance > 0 && (!kept || chance < FADED);
        if (kept) {
            visitor.visit(children, chance);
        }
        return kept;
    }

    private TooLarge tooManyChildren() {
        return new TooLarge("a generation from size " + parents + " can have more than the limit of "
                + Numbers.grouped(MOST_BIRTHS) + " children");
    }
}
