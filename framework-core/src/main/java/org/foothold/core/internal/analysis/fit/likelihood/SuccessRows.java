package org.foothold.core.internal.analysis.fit.likelihood;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.foothold.core.internal.model.CountBand;

/**
 * The rows of P(n, m) up to a ceiling, which stands for all larger sizes too. Each is made when it is first needed. One
 * thread uses it.
 *
 * <p>The chance of success is smooth above the target. So a row has only the nodes of a {@link SizeLattice} there, and
 * the chance from any size is its row times the chances from the nodes (Nyström's method).
 */
final class SuccessRows {
    /** The chance of passing the ceiling is the rest of its row if it is above this, and otherwise is summed. */
    private static final double SAFE_TO_SUBTRACT = 1e-4;

    /** That sum ends at this many times the ceiling, or at terms that are this small beside its first. */
    private static final int LONGEST_TAIL = 30;

    private static final double BESIDE_FIRST = 1e-7;

    /** The first spacing of the nodes, in standard deviations of a Poisson generation. */
    private static final double SPACING = 0.8;

    /** The nodes are close enough while no row's sum is further from 1. */
    private static final double SUM_TOLERANCE = 1e-6;

    /** How far above the target all sizes are nodes. */
    private static final int ABOVE_TARGET = 16;

    private final StepChances chances;
    private final SizeLattice lattice;
    private final double cut;
    private final int top;
    private final Map<Integer, CountBand> rows = new HashMap<>();
    private boolean tooCoarse;

    /**
     * Prepares the rows.
     *
     * @param ceiling is rounded up to a node
     * @param halvings how often the spacing of the nodes is halved
     * @param cut smaller chances are left out
     */
    SuccessRows(StepChances chances, int target, int ceiling, int halvings, double cut) {
        this.chances = chances;
        this.cut = cut;
        double spacing = chances.isSmooth() ? Math.scalb(SPACING, -halvings) : 0;
        lattice = new SizeLattice(
                LONGEST_TAIL * ceiling + 1000,
                size -> size < target + ABOVE_TARGET ? 1 : spacing * Math.sqrt(chances.variance(size)),
                0);
        top = lattice.nodeAt(ceiling);
    }

    int ceiling() {
        return lattice.size(top);
    }

    /** Tells whether a row that was made shows that the nodes are too far apart for its law. */
    boolean areTooCoarse() {
        return tooCoarse;
    }

    /**
     * Returns the chance of each node. Up to the target, a node's number is its size. Parents above the ceiling keep their
     * number, since a release far above the capacity may crash.
     */
    CountBand from(int size) {
        return rows.computeIfAbsent(size, parents -> build(chances.from(parents)));
    }

    /** Takes a value of the number of births, and returns its mean as a function of the number of parents. */
    IntToDoubleFunction mean(IntToDoubleFunction byBirths) {
        double[] byNode = new double[top + 1];
        Arrays.setAll(byNode, node -> byBirths.applyAsDouble(lattice.size(node)));
        return size -> from(size).mean(byNode);
    }

    private CountBand build(StepChances.Row law) {
        double[] sums = new double[top + 1];
        law.addTo(sums, 0, top, lattice, 1, cut);
        double rest = 1 - Sizes.total(sums);
        sums[top] = rest < SAFE_TO_SUBTRACT ? tail(law, rest) : rest;
        int first = 0;
        int last = top;
        while (first < last && sums[first] <= cut) {
            first++;
        }
        while (last > first && sums[last] <= cut) {
            last--;
        }
        return new CountBand(first, Arrays.copyOfRange(sums, first, last + 1));
    }

    private double tail(StepChances.Row law, double rest) {
        double[] sums = new double[lattice.nodes()];
        law.addTo(sums, top, sums.length, lattice, 1, Math.max(cut, BESIDE_FIRST * law.chance(ceiling())));
        double tail = Sizes.total(sums);
        if (sums[sums.length - 1] > 0) {
            return Math.max(tail, rest);
        }
        tooCoarse |= Math.abs(tail - rest) > SUM_TOLERANCE && !lattice.hasEverySize();
        return tail;
    }
}
