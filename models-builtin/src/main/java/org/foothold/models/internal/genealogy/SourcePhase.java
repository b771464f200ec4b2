package org.foothold.models.internal.genealogy;

import java.util.random.RandomGenerator;
import org.foothold.api.Source;

/** Traces ancestors back within the source, by exact steps or, where that is safe, by a jump to the next merger. */
final class SourcePhase {
    private final Source source;
    private final RandomGenerator random;
    private final Jumps jumps;

    SourcePhase(Source source, int tips, RandomGenerator random) {
        this.source = source;
        this.random = random;
        jumps = new Jumps(source.pairChances().sameParent(), tips, random);
    }

    /** Takes one exact step, to the given time. */
    void step(Ancestors ancestors, double time) {
        // Arrivals left the source, so together with ancestors who stayed they can outnumber a tiny one.
        Source wide =
                ancestors.carriers() <= source.size() ? source : new Source(source.offspring(), ancestors.carriers());
        ancestors.stepBack(wide.drawGeneration(random), wide.size(), time);
    }

    /** Traces one locus from the given time until a single lineage is left. */
    void finish(Ancestors ancestors, double start) {
        double time = start;
        for (int lineages = ancestors.lineages(); lineages > 1; lineages = ancestors.lineages()) {
            if (lineages == ancestors.carriers() && jumps.chance(lineages) < Jumps.LARGEST_CHANCE) {
                time += jumps.drawWait(lineages);
                ancestors.joinRandomPair(time);
            } else {
                step(ancestors, ++time);
            }
        }
    }
}
