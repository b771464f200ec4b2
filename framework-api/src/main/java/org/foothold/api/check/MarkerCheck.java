package org.foothold.api.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.foothold.api.Genealogy;
import org.foothold.api.MarkerModel;
import org.foothold.api.SiteMarkerModel;

/** The contract of {@link MarkerModel} and {@link SiteMarkerModel}. */
record MarkerCheck(MarkerModel marker) {
    /** The individuals of the new population and of the source in the samples that are tried. */
    private static final int[][] SAMPLES = {{1, 0}, {1, 1}, {4, 0}, {10, 5}, {100, 100}};

    private static final int DRAWS = 200;
    private static final SequentialZTest MUTATIONS = new SequentialZTest(2000, 1);

    /** The pairwise time of the genealogies, unless the marker's rate would then give more than one mutation in it. */
    private static final double PAIRWISE_TIME = 1000;

    void run(ProblemCollector collector) {
        if (!collector.test("Asked for its rate and its loci", this::checkDeclarations)
                || !collector.test("Asked for alleles", () -> DeterminismCheck.requireSameAnswers(this::answer))) {
            return;
        }
        for (int[] sample : SAMPLES) {
            collector.test(
                    "With " + 2 * sample[0] + " gene copies of the new population and " + 2 * sample[1]
                            + " of the source",
                    () -> checkDraws(sample[0], sample[1]));
        }
        if (marker instanceof SiteMarkerModel sites && !Double.isNaN(sites.mutationRate())) {
            collector.test(
                    "With a mutation rate of " + ContractViolation.rounded(sites.mutationRate()),
                    () -> checkRate(sites));
        }
    }

    private void checkDeclarations() {
        double rate = marker.mutationRate();
        if (rate < 0 || rate == Double.POSITIVE_INFINITY) {
            throw new ContractViolation(
                    "the mutation rate is %s, but must be a finite number of 0 or more, or NaN", rate);
        }
        if (marker.loci().stream().anyMatch(String::isBlank)) {
            throw new ContractViolation("a locus has no name");
        }
    }

    private Object answer(long question) {
        Genealogy tree = genealogy(6, 2, 1, new SplittableRandom(question));
        return Arrays.toString(marker.alleles(tree, locus((int) question), new SplittableRandom(question)));
    }

    private int locus(int number) {
        return marker.loci().isEmpty() ? number : number % marker.loci().size();
    }

    private int[] alleles(Genealogy tree, int draw) {
        return marker.alleles(tree, locus(draw), new SplittableRandom(-draw));
    }

    private void checkDraws(int individuals, int ofSource) {
        for (int draw = 0; draw < DRAWS; draw++) {
            Genealogy tree = genealogy(individuals, ofSource, 1, new SplittableRandom(draw));
            if (marker instanceof SiteMarkerModel sites) {
                checkMutations(sites, tree, draw);
            }
            int[] alleles = alleles(tree, draw);
            if (alleles.length != tree.tips()) {
                throw new ContractViolation(
                        "it gave %s alleles, but must give one for each of the %s tips", alleles.length, tree.tips());
            }
            Genealogy older = genealogy(individuals, ofSource, 4, new SplittableRandom(draw));
            if (!marker.needsSource() && !Arrays.equals(alleles, alleles(older, draw))) {
                throw new ContractViolation(
                        "its alleles depend on the times of the genealogy, but needsSource() is false");
            }
        }
    }

    private void checkMutations(SiteMarkerModel sites, Genealogy tree, int draw) {
        int[] mutations = sites.mutations(tree, new SplittableRandom(-draw));
        if (mutations.length != tree.nodes()
                || mutations[tree.nodes() - 1] != 0
                || Arrays.stream(mutations).anyMatch(count -> count < 0)) {
            throw new ContractViolation(
                    "its mutations must be a number of 0 or more for each node, and 0 for the root");
        }
        if (sites.isAscertained() && (Arrays.stream(mutations).sum() == 0 || !Double.isNaN(sites.mutationRate()))) {
            throw new ContractViolation(
                    "isAscertained() is true, so every locus must have a mutation, and mutationRate() must be NaN");
        }
        int[] haplotypes = SiteMarkerModel.haplotypes(tree, mutations);
        if (!Arrays.equals(haplotypes, alleles(tree, draw))) {
            throw new ContractViolation(
                    "its alleles are not the haplotypes of its mutations, which Foothold would use. Do not override alleles()");
        }
    }

    /** The exact method takes the differences between two copies to be the rate times the branches between them. */
    private void checkRate(SiteMarkerModel sites) {
        Genealogy tree = genealogy(4, 0, 1, new SplittableRandom(1));
        double length = IntStream.range(0, tree.nodes() - 1)
                .mapToDouble(node -> tree.time(tree.parent(node)) - tree.time(node))
                .sum();
        MUTATIONS.require(
                sites.mutationRate() * length,
                0,
                random -> Arrays.stream(sites.mutations(tree, random)).sum(),
                "a genealogy has %s mutations on average, but the rate times its length is %s");
    }

    /** Draws a coalescent tree with all times multiplied by a factor. Half of the sample's lineages merge after the founding. */
    private Genealogy genealogy(int individuals, int ofSource, double factor, RandomGenerator random) {
        double scale = factor * (marker.mutationRate() * PAIRWISE_TIME > 1 ? 1 / marker.mutationRate() : PAIRWISE_TIME);
        Genealogy.Builder tree = Genealogy.ofSamples(individuals, ofSource);
        List<Integer> lineages = new ArrayList<>();
        IntStream.range(0, 2 * individuals).forEach(lineages::add);
        double time = merge(tree, lineages, individuals, 0, scale, random);
        lineages.forEach(tree::enterSource);
        IntStream.range(2 * individuals, 2 * (individuals + ofSource)).forEach(lineages::add);
        merge(tree, lineages, 1, time, scale, random);
        return tree.build();
    }

    /** Merges random pairs until {@code left} lineages remain, and returns the time then. */
    private static double merge(
            Genealogy.Builder tree,
            List<Integer> lineages,
            int left,
            double start,
            double scale,
            RandomGenerator random) {
        double time = start;
        for (int count = lineages.size(); count > left; count--) {
            time += scale * random.nextExponential() / (count * (count - 1) / 2.0);
            int one = lineages.remove(random.nextInt(count));
            int other = lineages.remove(random.nextInt(count - 1));
            lineages.add(tree.merge(one, other, time));
        }
        return time;
    }
}
