package org.foothold.models.internal.genealogy;

import java.util.random.RandomGenerator;
import org.foothold.api.PairChances;
import org.foothold.api.Source;
import org.foothold.models.internal.offspring.SourceGeneration;
import org.jspecify.annotations.Nullable;

/**
 * Traces ancestors back within the source. An exact step draws one generation, and there are two ways to skip those in
 * which nothing happens. Where enough is known about the source, an {@link UrnCoalescent} takes over. In any source,
 * while the lineages are few and all in different individuals, a jump skips the geometric number of generations until
 * two of them share a parent, as in the coalescent (Kingman 1982).
 */
final class SourcePhase {
    /** A jump allows one merger in a generation, so it is taken only while the chance of one is below this. */
    private static final double LARGEST_JUMP_CHANCE = 0.1;

    /**
     * A jump also leaves out mergers of three or more lineages in one family. Where two lineages share a parent with
     * more than this chance, families may be a large part of the source, and stepping through it is cheap. Only the
     * last pair jumps there.
     */
    private static final double SMALL_SOURCE_CHANCE = 0.005;

    private final Source source;
    private final double sameParent;
    private final RandomGenerator random;
    private final @Nullable UrnCoalescent urn;

    /** For each number of lineages, -1 / log(1 - chance of a merger), or 0 until it is needed. */
    private final double[] waitScale;

    SourcePhase(Source source, int tips, RandomGenerator random) {
        this.source = source;
        this.random = random;
        sameParent = source.pairChances().sameParent();
        waitScale = new double[tips + 1];
        urn = urnOf(source, tips, random);
    }

    private static @Nullable UrnCoalescent urnOf(Source source, int tips, RandomGenerator random) {
        PairChances chances = source.pairChances();
        if (chances.sameParent() > SMALL_SOURCE_CHANCE) {
            return null;
        }
        if (source.offspring().hasRandomParents()) {
            // Each lineage gets a carrier of its own, and those must leave room for arrivals.
            return UrnCoalescent.ofRandomParents(source.size(), Math.min(tips, source.size() / 2), random);
        }
        if (source.drawGeneration(random) instanceof SourceGeneration generation) {
            // The mean time of two copies in different individuals, as docs/method.md derives it.
            double pairwiseTime = 1 + (2 - chances.selfing()) / chances.sameParent();
            return UrnCoalescent.ofFamilies(source.size(), pairwiseTime, generation.gametes(), tips, random);
        }
        return null;
    }

    /** Goes back one generation, to the given time. */
    void advance(Ancestors ancestors, double time) {
        if (urn != null && ancestors.loci() == 1 && ancestors.canBeTracedBy(urn)) {
            ancestors.traceBy(urn, time - 1, time);
        } else {
            step(ancestors, time);
        }
    }

    /** Takes one exact step, to the given time. */
    private void step(Ancestors ancestors, double time) {
        // Arrivals left the source, so together with ancestors who stayed they can outnumber a tiny one.
        Source wide =
                ancestors.carriers() <= source.size() ? source : new Source(source.offspring(), ancestors.carriers());
        ancestors.stepBack(wide.drawGeneration(random), wide.size(), time);
    }

    /** Traces one locus from the given time until a single lineage is left. */
    void finish(Ancestors ancestors, double start) {
        double time = start;
        for (int lineages = ancestors.lineages(); lineages > 1; lineages = ancestors.lineages()) {
            if (urn != null && ancestors.canBeTracedBy(urn)) {
                ancestors.traceBy(urn, time, Double.POSITIVE_INFINITY);
                return;
            }
            double mergerChance = sameParent * lineages * (lineages - 1) / 2;
            if (lineages == ancestors.carriers()
                    && mergerChance < LARGEST_JUMP_CHANCE
                    && (lineages == 2 || sameParent <= SMALL_SOURCE_CHANCE)) {
                if (waitScale[lineages] == 0) {
                    waitScale[lineages] = -1 / Math.log1p(-mergerChance);
                }
                time += 1 + Math.floor(random.nextExponential() * waitScale[lineages]);
                ancestors.joinRandomPair(time);
            } else {
                step(ancestors, ++time);
            }
        }
    }
}
