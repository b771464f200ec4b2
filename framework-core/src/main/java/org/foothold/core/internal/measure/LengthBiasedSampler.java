package org.foothold.core.internal.measure;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.jspecify.annotations.Nullable;

/**
 * Chooses genealogies in proportion to their total length, from a stream of independent ones and without storing them.
 *
 * <p>It is the independence sampler of Metropolis and Hastings (Tierney 1994): a new genealogy takes the place of the
 * present one with the chance min(1, new length / present length). After a burn-in, the present one is chosen at even
 * intervals. If none has taken its place in between, it is chosen again.
 */
final class LengthBiasedSampler {
    private static final int BURN_IN = 100;
    private static final int INTERVAL = 5;

    private final RandomGenerator random;
    private int seen;
    private @Nullable Genealogy present;
    private double presentLength;

    LengthBiasedSampler(RandomGenerator random) {
        this.random = random;
    }

    /** Returns how many genealogies must be offered to get {@code chosen} of them. */
    static int candidatesFor(int chosen) {
        return BURN_IN + INTERVAL * chosen;
    }

    /** Takes the next candidate, and returns a genealogy if it is time to choose one. */
    Optional<Genealogy> offer(Genealogy candidate) {
        double length = 0;
        for (int node = 0; node < candidate.nodes() - 1; node++) {
            length += candidate.time(candidate.parent(node)) - candidate.time(node);
        }
        if (random.nextDouble() * presentLength < length) {
            present = candidate;
            presentLength = length;
        }
        seen++;
        return seen > BURN_IN && (seen - BURN_IN) % INTERVAL == 0 ? Optional.ofNullable(present) : Optional.empty();
    }
}
