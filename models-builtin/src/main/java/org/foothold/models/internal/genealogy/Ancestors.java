package org.foothold.models.internal.genealogy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.Generation;
import org.foothold.api.History;

/**
 * The individuals in one place and generation that carry lineages, of one locus or of several that share a pedigree.
 *
 * <p>The carriers are numbered from 0 in the order of their first lineage. So if there is one locus and no two of its
 * lineages share a carrier, lineage j is in carrier j.
 */
final class Ancestors {
    private final Lineages[] loci;
    private final Genealogy.Builder[] trees;
    private final RandomGenerator random;
    private final int[] parents;
    private final ParentIndex index;
    private int carriers;

    /** Whether carriers were added since the last step. */
    private boolean hasNewcomers;

    // The next two tables hold serial numbers that keep rising from step to step. An entry below the first number of a
    // step was written earlier and counts as empty, so the tables need no clearing.

    /** For each parent, the first serial number of the step plus the parent's number as a carrier. */
    private final int[] serialOfParent;

    /** For each gene copy of the parents, lineageOffset plus the position of the lineage that it holds. */
    private final int[] lineageInCopy;

    private int nextSerial = 1;
    private int lineageOffset = 1;

    /** The trees are those being built, one for each locus. The caller replaces them as it goes on to other loci. */
    Ancestors(Genealogy.Builder[] trees, int tips, ParentIndex index, RandomGenerator random) {
        this.index = index;
        this.trees = trees;
        this.random = random;
        loci = new Lineages[trees.length];
        Arrays.setAll(loci, locus -> new Lineages(tips));
        int mostCarriers = Math.multiplyExact(tips, trees.length);
        parents = new int[2 * mostCarriers + 4];
        lineageInCopy = new int[2 * mostCarriers];

        serialOfParent = new int[index.size()];
    }

    int carriers() {
        return carriers;
    }

    int loci() {
        return loci.length;
    }

    /** Returns the number of lineages, where there is one locus. */
    int lineages() {
        return loci[0].count;
    }

    /** Starts again with both gene copies of {@code individuals} individuals at every locus, as the tips from {@code firstTip} on. */
    void start(int individuals, int firstTip) {
        carriers = individuals;
        hasNewcomers = true;
        for (Lineages locus : loci) {
            locus.start(individuals, firstTip);
        }
    }

    /** Takes a lineage of the only locus from the new population, into a carrier that is known or is the next. */
    void enter(int node, int carrier, int side) {
        trees[0].enterSource(node);
        loci[0].add(node, 2 * carrier + side);
        carriers = Math.max(carriers, carrier + 1);
        hasNewcomers = true;
    }

    /** Starts again with one locus of other ancestors, as the only locus of these. */
    void startFrom(Ancestors others, int locus) {
        Lineages from = others.loci[locus];
        Map<Integer, Integer> numbers = new HashMap<>();
        loci[0].count = 0;
        for (int j = 0; j < from.count; j++) {
            int number = numbers.computeIfAbsent(from.copies[j] >> 1, carrier -> numbers.size());
            loci[0].add(from.nodes[j], 2 * number + (from.copies[j] & 1));
        }
        carriers = numbers.size();
        hasNewcomers = others.hasNewcomers;
    }

    /** Moves every lineage to a random gene copy of its parent, and merges those that meet there. */
    void stepBack(Generation generation, int parentCount, double time) {
        generation.drawParents(carriers, parents, random);
        if (parentCount > index.size()) {
            index.compress(parents, 2 * carriers);
        }
        if (lineageOffset > Integer.MAX_VALUE / 2) {
            Arrays.fill(serialOfParent, 0);
            Arrays.fill(lineageInCopy, 0);
            nextSerial = 1;
            lineageOffset = 1;
        }
        int firstSerial = nextSerial;
        for (int locus = 0; locus < loci.length; locus++) {
            inherit(loci[locus], trees[locus], firstSerial, time);
        }
        carriers = nextSerial - firstSerial;
        hasNewcomers = false;
    }

    /** Moves the lineages of one locus into their parents. Without a shortcut, most of the time is spent here. */
    private void inherit(Lineages lineages, Genealogy.Builder tree, int firstSerial, double time) {
        int[] nodes = lineages.nodes;
        int[] copies = lineages.copies;
        int next = nextSerial;
        int offset = lineageOffset;
        int kept = 0;
        long coins = 0;
        for (int j = 0, count = lineages.count; j < count; j++) {
            if ((j & 63) == 0) {
                coins = random.nextLong();
            }
            int parent = parents[copies[j]];
            int serial = serialOfParent[parent];
            // Gives the parent the next number if it has none from this step. The mask is all ones in that case, and
            // otherwise zero: a branch would often be mispredicted.
            int unseen = (serial - firstSerial) >> 31;
            serial = (next & unseen) | (serial & ~unseen);
            serialOfParent[parent] = serial;
            next -= unseen;
            int copy = 2 * (serial - firstSerial) + ((int) (coins >>> j) & 1);
            int resident = lineageInCopy[copy] - offset;
            if (resident < 0) {
                lineageInCopy[copy] = offset + kept;
                nodes[kept] = nodes[j];
                copies[kept++] = copy;
            } else {
                nodes[resident] = tree.merge(nodes[resident], nodes[j], time);
            }
        }
        lineages.count = kept;
        nextSerial = next;
        lineageOffset = offset + kept;
    }

    /**
     * Tells whether an urn can take the only locus. It ignores that two copies of one individual seldom merge in the next
     * generation. Its pair chance allows for those that a step brings together, but not for those of a sample or an arrival.
     */
    boolean canBeTracedBy(UrnCoalescent urn) {
        return lineages() <= urn.mostLineages() && (!hasNewcomers || lineages() == carriers);
    }

    /** Hands the only locus to an urn from one time back to another. Its lineages then are in different carriers. */
    void traceBy(UrnCoalescent urn, double start, double end) {
        Lineages lineages = loci[0];
        urn.trace(lineages, trees[0], start, end);
        carriers = lineages.count;
        long coins = 0;
        for (int j = 0; j < carriers; j++) {
            if ((j & 63) == 0) {
                coins = random.nextLong();
            }
            lineages.copies[j] = 2 * j + ((int) (coins >>> j) & 1);
        }
    }

    /**
     * Puts two random lineages into one individual, where they merge with chance 1/2. There must be one locus, whose
     * lineages are all in different carriers.
     */
    void joinRandomPair(double time) {
        Lineages lineages = loci[0];
        int[] nodes = lineages.nodes;
        int last = --carriers;
        int leaving = random.nextInt(last + 1);
        int node = nodes[leaving];
        nodes[leaving] = nodes[last];
        int copy = random.nextInt(2 * last);
        int host = copy >> 1;
        if (copy == lineages.copies[host]) {
            nodes[host] = trees[0].merge(nodes[host], node, time);
            lineages.count--;
        } else {
            nodes[last] = node;
            lineages.copies[last] = copy;
        }
    }

    /** Decides which carriers are among a generation's arrivals, and hands their lineages to the source. */
    void moveArrivalsTo(Ancestors source, History history, int generation) {
        int arrivals = history.arrivals(generation);
        int generationSize = history.size(generation);
        int firstArrival = source.carriers;
        int[] newNumber = parents; // reused as scratch space; an arrival has ~(its number in the source)
        int stayed = 0;
        for (int carrier = 0; carrier < carriers; carrier++) {
            int places = generationSize - carrier;
            int arrivalsLeft = arrivals - (carrier - stayed);
            boolean arrived = arrivalsLeft == places || random.nextInt(places) < arrivalsLeft;
            newNumber[carrier] = arrived ? ~source.carriers++ : stayed++;
        }
        source.hasNewcomers |= stayed < carriers;
        carriers = stayed;
        double[] inbreeding = new double[history.source().selfing() > 0 ? source.carriers - firstArrival : 0];
        Arrays.setAll(inbreeding, arrival -> history.source().drawInbreeding(random));
        for (int locus = 0; locus < loci.length; locus++) {
            Lineages lineages = loci[locus];
            int firstEntering = source.loci[locus].count;
            int count = lineages.count;
            lineages.count = 0;
            for (int j = 0; j < count; j++) {
                int number = newNumber[lineages.copies[j] >> 1];
                int side = lineages.copies[j] & 1;
                if (number >= 0) {
                    lineages.add(lineages.nodes[j], 2 * number + side);
                } else {
                    source.loci[locus].add(lineages.nodes[j], 2 * ~number + side);
                }
            }
            enterSource(trees[locus], source.loci[locus], firstEntering, firstArrival, inbreeding);
        }
    }

    /**
     * Tells a tree that the lineages from {@code first} on have reached arrivals.
     *
     * @param inbreeding that of each carrier from {@code firstArrival} on; empty if none is inbred
     */
    private void enterSource(
            Genealogy.Builder tree, Lineages lineages, int first, int firstArrival, double[] inbreeding) {
        // For each gene copy of the arrivals, the node of its lineage plus one.
        int[] nodeInCopy = new int[2 * inbreeding.length];
        for (int j = first; j < lineages.count && inbreeding.length > 0; j++) {
            nodeInCopy[lineages.copies[j] - 2 * firstArrival] = lineages.nodes[j] + 1;
        }
        for (int j = first; j < lineages.count; j++) {
            int copy = lineages.copies[j] - 2 * firstArrival;
            int other = inbreeding.length == 0 ? -1 : nodeInCopy[copy ^ 1] - 1;
            if (other < 0) {
                tree.enterSource(lineages.nodes[j]);
            } else if (copy % 2 == 0 && random.nextDouble() < inbreeding[copy / 2]) {
                tree.enterSourceAsOne(lineages.nodes[j], other);
            } else if (copy % 2 == 0) {
                tree.enterSource(lineages.nodes[j]);
                tree.enterSource(other);
            }
        }
    }
}
