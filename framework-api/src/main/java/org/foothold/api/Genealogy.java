package org.foothold.api;

import java.util.Arrays;

/**
 * The tree of one locus. Immutable.
 *
 * <p>The tips are the nodes from 0 to {@code tips() - 1}; 2i and 2i + 1 are the gene copies of sampled individual i.
 * If the source was sampled too, its individuals come after those of the new population. Nodes are numbered in the
 * order of their times, so the root is the last. A parent is strictly older than its children, and has two or more of
 * them.
 */
public final class Genealogy {
    /** A tree has up to four nodes for each individual, and an int must number them. */
    private static final int MOST_INDIVIDUALS = Integer.MAX_VALUE / 4;

    private final int tips;
    private final int sourceTips;
    private final int nodes;
    private final int founderCopies;
    private final int[] parents;
    private final int[] tipsBelow;
    private final int[] founderCopy;
    private final double[] times;

    private Genealogy(Builder builder) {
        tips = builder.tips;
        sourceTips = builder.sourceTips;
        nodes = builder.nodes;
        founderCopies = builder.founderCopies;
        parents = builder.parents;
        tipsBelow = builder.tipsBelow;
        founderCopy = builder.founderCopy;
        times = builder.times;
    }

    /**
     * Starts the genealogy of a sample of {@code individuals} diploids. Each of its tips is a lineage.
     *
     * @throws IllegalArgumentException if there is no individual, or the nodes would be too many for an int
     */
    public static Builder ofSample(int individuals) {
        return ofSamples(individuals, 0);
    }

    /**
     * Starts the joint genealogy of a sample of the new population and one of the source. The source's tips come last.
     * They are in the source from the start, and do not pass through {@link Builder#enterSource}.
     *
     * @param individuals the size of the new population's sample, 1 or more
     * @param sourceIndividuals the size of the source's sample, 0 or more
     * @throws IllegalArgumentException if a size is too small, or the nodes would be too many for an int
     * @since 0.2.0
     */
    public static Builder ofSamples(int individuals, int sourceIndividuals) {
        if (individuals < 1 || individuals > MOST_INDIVIDUALS) {
            throw new IllegalArgumentException("a sample has " + individuals
                    + " individuals, but needs at least one individual and at most " + MOST_INDIVIDUALS);
        }
        if (sourceIndividuals < 0 || sourceIndividuals > MOST_INDIVIDUALS - individuals) {
            throw new IllegalArgumentException("a sample of the source has " + sourceIndividuals
                    + " individuals, but needs 0 or more, and both samples together at most " + MOST_INDIVIDUALS);
        }
        return new Builder(2 * (individuals + sourceIndividuals), 2 * sourceIndividuals);
    }

    /** Returns the number of sampled gene copies, those of the source included. */
    public int tips() {
        return tips;
    }

    /**
     * Returns how many of the tips were sampled in the source. They are the last ones.
     *
     * @since 0.2.0
     */
    public int sourceTips() {
        return sourceTips;
    }

    /** Returns the number of nodes, tips included. */
    public int nodes() {
        return nodes;
    }

    /** Returns a node's parent, or -1 for the root. */
    public int parent(int node) {
        return parents[node] - 1;
    }

    /** Returns a node's time, in generations before the sample was taken. */
    public double time(int node) {
        return times[node];
    }

    /** Returns how many tips descend from a node. For a tip it is 1. */
    public int tipsBelow(int node) {
        return tipsBelow[node] + 1;
    }

    /**
     * Returns how many gene copies of founders and later arrivals are ancestral to the new population's sample. The two
     * copies of an individual count as one where selfing in the source has made them identical.
     */
    public int founderCopies() {
        return founderCopies;
    }

    /**
     * Returns the founder copy that a tip descends from, as a number below {@link #founderCopies}. For a tip that was
     * sampled in the source it is -1.
     */
    public int founderCopy(int tip) {
        return founderCopy[tip] - 1;
    }

    /**
     * Returns the genealogy of the new population's sample alone, whose root is that sample's most recent common
     * ancestor. Its tips keep their numbers and their founder copies. Without tips in the source, it is this genealogy.
     *
     * @since 0.2.0
     */
    public Genealogy withoutSource() {
        if (sourceTips == 0) {
            return this;
        }
        Builder subtree = new Builder(tips - sourceTips, 0);
        // Mergers must be made in the order of time. So each node first collects the subtree's lineages that come up
        // from its children, in a linked list that ends with -1, and merges them when its own turn comes.
        int[] firstChild = new int[nodes];
        int[] nextSibling = new int[2 * subtree.tips];
        Arrays.fill(firstChild, -1);
        for (int node = 0; subtree.lineages > 1; node++) {
            int lineage = node < subtree.tips ? node : firstChild[node];
            if (lineage >= 0) {
                for (int next = node < tips ? -1 : nextSibling[lineage]; next >= 0; next = nextSibling[next]) {
                    lineage = subtree.merge(lineage, next, times[node]);
                }
                if (parent(node) >= 0) {
                    nextSibling[lineage] = firstChild[parent(node)];
                    firstChild[parent(node)] = lineage;
                }
            }
        }
        System.arraycopy(founderCopy, 0, subtree.founderCopy, 0, subtree.tips);
        subtree.founderCopies = founderCopies;
        return new Genealogy(subtree);
    }

    /**
     * Builds a genealogy backwards in time. A lineage is known by its newest node.
     *
     * <p>Every tip of the new population must pass through {@link #enterSource} exactly once, and before it merges with
     * any of the source. That holds also when all lineages have merged within the new population: the last one still
     * came from a founder.
     */
    public static final class Builder {
        private final int tips;
        private final int sourceTips;

        // Parents and founder copies are stored plus one, and tips less one, so that fresh arrays need no filling.
        private final int[] parents;
        private final int[] founderCopy;
        private final int[] tipsBelow;
        private final double[] times;
        private int nodes;
        private int lineages;
        private int founderCopies;
        private int tipsInSource;
        private boolean built;

        private Builder(int tips, int sourceTips) {
            this.tips = tips;
            this.sourceTips = sourceTips;
            nodes = tips;
            lineages = tips;
            parents = new int[2 * tips - 1];
            founderCopy = new int[2 * tips - 1];
            tipsBelow = new int[2 * tips - 1];
            times = new double[2 * tips - 1];
        }

        /**
         * Merges two lineages, and returns the one that results. To merge more at once, merge each further lineage
         * into that result, at the same time.
         *
         * @param into a lineage, which may have arisen at this very time
         * @param lineage another lineage, from a more recent time
         * @param time generations before the sample, and no less than that of any earlier call
         */
        public int merge(int into, int lineage, double time) {
            if (into == lineage || !isLineage(into) || !isLineage(lineage)) {
                throw new IllegalArgumentException("only two different lineages that have not merged yet can merge");
            }
            if (!(time > times[lineage] && time >= times[nodes - 1] && time < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("a merger at time " + time + " is out of order");
            }
            int parent = into;
            if (time != times[into]) {
                parent = nodes++;
                times[parent] = time;
                tipsBelow[parent] = tipsBelow[into];
                parents[into] = parent + 1;
            }
            tipsBelow[parent] += tipsBelow[lineage] + 1;
            parents[lineage] = parent + 1;
            lineages--;
            return parent;
        }

        /** Records that a lineage has reached a gene copy of a founder or a later arrival. */
        public void enterSource(int lineage) {
            enter(lineage, founderCopies + 1);
        }

        /**
         * Records that two lineages have reached the two gene copies of one founder or later arrival, and that inbreeding
         * has made those identical. They count as one founder copy, and stay two lineages until they merge in the source.
         *
         * @see Source#drawInbreeding
         * @since 0.3.0
         */
        public void enterSourceAsOne(int lineage, int other) {
            enterSource(lineage);
            enter(other, founderCopies);
        }

        private void enter(int lineage, int copy) {
            if (!isLineage(lineage) || founderCopy[lineage] != 0) {
                throw new IllegalArgumentException("only a lineage of the new population can enter the source");
            }
            founderCopy[lineage] = copy;
            founderCopies = copy;
            tipsInSource += tipsBelow[lineage] + 1;
        }

        private boolean isLineage(int node) {
            return !built && node >= 0 && node < nodes && parents[node] == 0;
        }

        /** Returns the genealogy, once a single lineage is left. The builder cannot be used again. */
        public Genealogy build() {
            if (lineages != 1) {
                throw new IllegalStateException(lineages + " lineages have not merged");
            }
            boolean once = tipsInSource == tips - sourceTips;
            for (int node = nodes - 2; node >= 0; node--) {
                int inherited = founderCopy[parents[node] - 1];
                once &= Math.min(inherited, founderCopy[node]) == 0;
                founderCopy[node] |= inherited;
            }
            for (int tip = tips - sourceTips; tip < tips; tip++) {
                if (founderCopy[tip] != 0) {
                    throw new IllegalStateException("a tip that was sampled in the source cannot enter it");
                }
            }
            if (!once) {
                throw new IllegalStateException("every tip must enter the source exactly once");
            }
            built = true;
            return new Genealogy(this);
        }
    }
}
