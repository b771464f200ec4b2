package org.foothold.api.check;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.GenealogySampler;
import org.foothold.api.Source;

/** The contract of {@link GenealogySampler#sampleWithSource}, in one source. */
record SourceSampleCheck(GenealogySampler sampler, Source source, SizeTrajectory trajectory) {
    private static final int INDIVIDUALS = 4;
    private static final int SOURCE_INDIVIDUALS = 3;
    private static final int LOCI = 2;
    private static final double TIME_TOLERANCE = 0.05;
    private static final SequentialZTest TIME = new SequentialZTest(600, 0);
    private static final SequentialZTest CHANCE = new SequentialZTest(600, 1);

    /** The source's sample must be as diverse as the source, and must leave the other sample's law as it is. */
    void check() {
        if (!sampler.samplesSource()) {
            return;
        }
        DeterminismCheck.requireSameAnswers(seed -> TreeStatistics.contents(sample(new SplittableRandom(seed))));
        checkTimes();
        checkFounderCopies();
    }

    private List<Genealogy> sample(RandomGenerator random) {
        List<Genealogy> trees = new ArrayList<>();
        sampler.sampleWithSource(
                trajectory.draw(source, random), INDIVIDUALS, SOURCE_INDIVIDUALS, LOCI, random, trees::add);
        if (trees.size() != LOCI) {
            throw new ContractViolation("sampleWithSource gives %s genealogies for %s loci", trees.size(), LOCI);
        }
        for (Genealogy tree : trees) {
            if (tree.tips() != 2 * (INDIVIDUALS + SOURCE_INDIVIDUALS) || tree.sourceTips() != 2 * SOURCE_INDIVIDUALS) {
                throw new ContractViolation(
                        "samples of %s and of %s in the source have a genealogy with %s and %s tips, but need two for each individual",
                        INDIVIDUALS, SOURCE_INDIVIDUALS, tree.tips() - tree.sourceTips(), tree.sourceTips());
            }
        }
        return trees;
    }

    private ToDoubleFunction<RandomGenerator> meanOverLoci(ToDoubleFunction<Genealogy> measure) {
        return random -> sample(random).stream().mapToDouble(measure).sum() / LOCI;
    }

    private void checkTimes() {
        double declared = sampler.sourcePairwiseTime(source);
        double slack = TIME_TOLERANCE * declared;
        TIME.require(
                declared,
                slack,
                meanOverLoci(tree -> TreeStatistics.timeToSource(tree, 2 * INDIVIDUALS, tree.tips())),
                "the source's sample has a mean pairwise time of about %s, but sourcePairwiseTime says %s");
        // A copy of each sample cannot coalesce until the lineage of the new population's has entered the source.
        TIME.meanOutside(
                        declared - slack,
                        declared + slack + trajectory.generations(),
                        meanOverLoci(tree -> TreeStatistics.timeToSource(tree, 0, 2 * INDIVIDUALS)))
                .ifPresent(found -> {
                    throw new ContractViolation(
                            "a copy of each of the two samples has a mean pairwise time of about %s, but sourcePairwiseTime says %s",
                            found, declared);
                });
    }

    private void checkFounderCopies() {
        ToDoubleFunction<RandomGenerator> withSource = meanOverLoci(Genealogy::founderCopies);
        ToDoubleFunction<RandomGenerator> excess = random -> {
            List<Genealogy> alone = new ArrayList<>();
            sampler.sample(trajectory.draw(source, random), INDIVIDUALS, 1, random, alone::add);
            return withSource.applyAsDouble(random) - alone.get(0).founderCopies();
        };
        CHANCE.require(
                0,
                0,
                excess,
                "the mean number of founder copies from sampleWithSource differs by about %s from that from sample");
    }
}
