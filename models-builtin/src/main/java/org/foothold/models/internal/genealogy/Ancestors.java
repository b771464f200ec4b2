package org.foothold.models.internal.genealogy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.Generation;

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

    // Neither table is cleared between steps: each step writes larger numbers than all before it.
    private final int[] ticketOfParent;
    private final int[] lineageInCopy;
    private int nextTicket = 1;
    private int nextMark = 1;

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

        ticketOfParent = new int[index.size()];
    }

    int carriers() {
        return carriers;
    }

    /** Returns the number of lineages, where there is one locus. */
    int lineages() {
        return loci[0].count;
    }

    /** Starts again with both gene copies of so many individuals, at every locus. */
    void start(int individuals) {
        carriers = individuals;
        for (Lineages locus : loci) {
            locus.count = 0;
            for (int tip = 0; tip < 2 * individuals; tip++) {
                locus.add(tip, tip);
            }
        }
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
    }

    /** Moves every lineage to a random gene copy of its parent, and merges those that meet there. */
    void stepBack(Generation generation, int parentCount, double time) {
        generation.drawParents(carriers, parents, random);
        if (parentCount > index.size()) {
            index.compress(parents, 2 * carriers);
        }
        if (nextMark > Integer.MAX_VALUE / 2) {
            Arrays.fill(ticketOfParent, 0);
            Arrays.fill(lineageInCopy, 0);
            nextTicket = 1;
            nextMark = 1;
        }
        int firstTicket = nextTicket;
        for (int locus = 0; locus < loci.length; locus++) {
            inherit(loci[locus], trees[locus], firstTicket, time);
        }
        carriers = nextTicket - firstTicket;
    }

    /** The hot loop. A parent's ticket, less the step's first, is its number as a carrier. */
    private void inherit(Lineages lineages, Genealogy.Builder tree, int firstTicket, double time) {
        int[] nodes = lineages.nodes;
        int[] copies = lineages.copies;
        int next = nextTicket;
        int mark = nextMark;
        int kept = 0;
        long coins = 0;
        for (int j = 0, count = lineages.count; j < count; j++) {
            if ((j & 63) == 0) {
                coins = random.nextLong();
            }
            int parent = parents[copies[j]];
            int ticket = ticketOfParent[parent];
            int unseen = (ticket - firstTicket) >> 31; // all ones or zero: a branch here would often be mispredicted
            ticket = (next & unseen) | (ticket & ~unseen);
            ticketOfParent[parent] = ticket;
            next -= unseen;
            int copy = 2 * (ticket - firstTicket) + ((int) (coins >>> j) & 1);
            int resident = lineageInCopy[copy] - mark;
            if (resident < 0) {
                lineageInCopy[copy] = mark + kept;
                nodes[kept] = nodes[j];
                copies[kept++] = copy;
            } else {
                nodes[resident] = tree.merge(nodes[resident], nodes[j], time);
            }
        }
        lineages.count = kept;
        nextTicket = next;
        nextMark = mark + kept;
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
    void handOver(Ancestors source, int arrivals, int generationSize) {
        int[] newNumber = parents; // complemented for those who arrived
        int stayed = 0;
        for (int carrier = 0; carrier < carriers; carrier++) {
            int places = generationSize - carrier;
            int arrivalsLeft = arrivals - (carrier - stayed);
            boolean arrived = arrivalsLeft == places || random.nextInt(places) < arrivalsLeft;
            newNumber[carrier] = arrived ? ~source.carriers++ : stayed++;
        }
        carriers = stayed;
        for (int locus = 0; locus < loci.length; locus++) {
            Lineages lineages = loci[locus];
            int count = lineages.count;
            lineages.count = 0;
            for (int j = 0; j < count; j++) {
                int number = newNumber[lineages.copies[j] >> 1];
                int side = lineages.copies[j] & 1;
                if (number >= 0) {
                    lineages.add(lineages.nodes[j], 2 * number + side);
                } else {
                    trees[locus].enterSource(lineages.nodes[j]);
                    source.loci[locus].add(lineages.nodes[j], 2 * ~number + side);
                }
            }
        }
    }
}
