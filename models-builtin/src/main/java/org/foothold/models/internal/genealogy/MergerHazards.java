package org.foothold.models.internal.genealogy;

import org.jspecify.annotations.Nullable;

/**
 * The cumulative hazard of a merger within one generation. Immutable.
 *
 * <p>The lineages pick their parental gene copies in turn, and one that comes after i others meets one of them with
 * chance i p / (1 + (i - 1) d). With d = 0 they pick uniformly among 1/p copies. The hazard of a turn is -log(1 - chance).
 * An exponential draw, measured against the sum of the hazards, says which turn is the next to meet another.
 */
final class MergerHazards {
    private static final int LONGEST_CACHED = 256;

    /**
     * Recent tables, each at the size of the Wright-Fisher population that has its p, modulo the length. A race of
     * threads only replaces one valid table by another: each is checked before use, and has only final fields.
     */
    private static final @Nullable MergerHazards[] CACHE = new MergerHazards[4096];

    private final double pairChance;
    private final double damping;
    private final double twoOverPairChance;
    private final double curvature;
    private final double[] before;

    private MergerHazards(double pairChance, double damping, int lineages) {
        this.pairChance = pairChance;
        this.damping = damping;
        twoOverPairChance = 2 / pairChance;
        curvature = pairChance / 6 - damping / 3;
        before = new double[lineages + 1];
        for (int turn = 1; turn < lineages; turn++) {
            before[turn + 1] = before[turn] - Math.log1p(-Math.min(1, turn * pairChance / (1 + (turn - 1) * damping)));
        }
    }

    /** Returns the hazards with these p and d, for at least {@code lineages} lineages. */
    static MergerHazards of(double pairChance, double damping, int lineages) {
        return cached(Math.round(0.5 / pairChance), pairChance, damping, lineages);
    }

    /** Returns the hazards of the Wright-Fisher model, for at least {@code lineages} lineages. */
    static MergerHazards ofRandomParents(int parents, int lineages) {
        return cached(parents, 0.5 / parents, 0, lineages);
    }

    private static MergerHazards cached(long size, double pairChance, double damping, int lineages) {
        int slot = (int) size & (CACHE.length - 1);
        MergerHazards known = CACHE[slot];
        if (known == null
                || known.pairChance != pairChance
                || known.damping != damping
                || known.before.length <= lineages) {
            known = new MergerHazards(pairChance, damping, lineages);
            if (lineages <= LONGEST_CACHED) {
                CACHE[slot] = known;
            }
        }
        return known;
    }

    /**
     * Returns the sum of the hazards of the turns before this one. Turns are counted from 0. The sum is infinite once the
     * lineages outnumber the copies, which forces a merger.
     */
    double before(int turn) {
        return before[turn];
    }

    /**
     * Returns the turn in which the sum passes this hazard, or else the last. The search starts from the inverse of the
     * sum's approximation i (i - 1) p / 2, with a correction for its next term, which is nearly always right.
     */
    int turnAt(double hazard, int lineages) {
        double square = 0.25 + twoOverPairChance * hazard;
        int guess = (int) (Math.sqrt(square) + (0.5 - square * curvature));
        return guess > 0 && guess < lineages && before[guess] <= hazard && hazard < before[guess + 1]
                ? guess
                : search(Math.max(1, Math.min(lineages - 1, guess)), hazard, lineages);
    }

    private int search(int guess, double hazard, int lineages) {
        int turn = guess;
        while (before[turn] > hazard) {
            turn--;
        }
        while (before[turn + 1] <= hazard && turn + 1 < lineages) {
            turn++;
        }
        return turn;
    }
}
