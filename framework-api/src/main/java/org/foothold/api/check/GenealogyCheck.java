package org.foothold.api.check;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.Genealogy;
import org.foothold.api.GenealogySampler;
import org.foothold.api.PairChances;
import org.foothold.api.Source;

/** The contract of {@link GenealogySampler}. */
record GenealogyCheck(GenealogySampler sampler) {
    private static final List<EqualFamilies> OFFSPRING =
            List.of(new EqualFamilies(4, false), new EqualFamilies(2, true));

    private static final SizeTrajectory FOUNDERS_ONLY = new SizeTrajectory(List.of(0), List.of(5));
    private static final SizeTrajectory ONE_STEP = new SizeTrajectory(List.of(0, 4), List.of(5, 0));
    private static final SizeTrajectory RELEASES = new SizeTrajectory(List.of(0, 4, 4, 8, 8), List.of(5, 0, 4, 0, 2));
    private static final SizeTrajectory RESTOCKED = new SizeTrajectory(List.of(0, 0, 0, 4), List.of(3, 0, 4, 0));
    private static final List<SizeTrajectory> TRAJECTORIES = List.of(FOUNDERS_ONLY, ONE_STEP, RELEASES, RESTOCKED);

    private static final int SOURCE_SIZE = 400;
    private static final int INDIVIDUALS = 4;
    private static final int LOCI = 2;
    private static final double SELFING = 0.6;
    private static final double TIME_TOLERANCE = 0.05;
    private static final SequentialZTest TIME = new SequentialZTest(1500, 0);
    private static final SequentialZTest CHANCE = new SequentialZTest(2000, 1);

    void run(ProblemCollector collector) {
        for (EqualFamilies offspring : OFFSPRING) {
            Source source = new Source(offspring, SOURCE_SIZE);
            if (!collector.testEach(
                    TRAJECTORIES.stream(), each -> setting(offspring, each), each -> checkSamples(source, each))) {
                return;
            }
            if (collector.test("In a source of " + SOURCE_SIZE + " with " + offspring, () -> checkSourceTime(source))) {
                collector.test(setting(offspring, RELEASES), new SourceSampleCheck(sampler, source, RELEASES)::check);
            }
            if (sampler instanceof ExactGenealogySampler exact) {
                for (SizeTrajectory trajectory : TRAJECTORIES) {
                    collector.test(
                            setting(offspring, trajectory),
                            () -> checkPairChances(exact, offspring, source, trajectory));
                }
            }
        }
        collector.test("In a source with a selfing rate of " + SELFING, this::checkInbreeding);
    }

    private static String setting(EqualFamilies offspring, SizeTrajectory trajectory) {
        return "With " + trajectory + " and " + offspring;
    }

    private List<Genealogy> sample(Source source, SizeTrajectory trajectory, int individuals, RandomGenerator random) {
        List<Genealogy> trees = new ArrayList<>();
        sampler.sample(trajectory.draw(source, random), individuals, LOCI, random, trees::add);
        if (trees.size() != LOCI) {
            throw new ContractViolation("it gives %s genealogies for %s loci", trees.size(), LOCI);
        }
        for (Genealogy tree : trees) {
            if (tree.tips() != 2 * individuals) {
                throw new ContractViolation(
                        "a sample of %s has a genealogy of %s tips, but needs two for each individual",
                        individuals, tree.tips());
            }
        }
        return trees;
    }

    /** Loci may share a pedigree, so one sample's loci count as one draw. */
    private ToDoubleFunction<RandomGenerator> meanOverLoci(
            Source source, SizeTrajectory trajectory, ToDoubleFunction<Genealogy> measure) {
        return random -> sample(source, trajectory, INDIVIDUALS, random).stream()
                        .mapToDouble(measure)
                        .sum()
                / LOCI;
    }

    private void checkSamples(Source source, SizeTrajectory trajectory) {
        DeterminismCheck.requireSameAnswers(seed -> TreeStatistics.contents(
                sample(source, trajectory, 1 + (int) seed % trajectory.lastSize(), new SplittableRandom(seed))));
    }

    /** A founder's two copies are one with the chance s / (2 - s), unless the sampler's pair chances leave out selfing. */
    private void checkInbreeding() {
        if (sampler.drawsInbreeding()) {
            Source source = new Source(new MixedMating(SELFING), SOURCE_SIZE);
            PairChances chances = sampler instanceof ExactGenealogySampler exact
                    ? exact.pairChances(source.pairChances(), SOURCE_SIZE, source.offspring())
                    : source.pairChances();
            CHANCE.require(
                    chances.selfing() > SELFING / 2 ? SELFING / (2 - SELFING) : 0,
                    0,
                    meanOverLoci(source, FOUNDERS_ONLY, tree -> TreeStatistics.sameFounderCopy(tree, true)),
                    "a founder's two copies are one founder copy with chance %s, but drawsInbreeding promises %s");
        }
    }

    private void checkSourceTime(Source source) {
        double declared = sampler.sourcePairwiseTime(source);
        if (!(declared > 0 && declared < Double.POSITIVE_INFINITY)) {
            throw new ContractViolation("sourcePairwiseTime is %s, but must be a finite number above 0", declared);
        }
        TIME.require(
                declared,
                TIME_TOLERANCE * declared,
                meanOverLoci(source, FOUNDERS_ONLY, TreeStatistics::pairwiseTime),
                "its genealogies have a mean pairwise time of about %s, but sourcePairwiseTime says %s");
        if (sampler instanceof ExactGenealogySampler exact) {
            PairChances chances = exact.pairChances(source.pairChances(), source.size(), source.offspring());
            // First-step analysis. Let D and S be the mean coalescence times of copies in different individuals and in
            // the same one, α the chance of a shared parent and σ that of selfing. Copies from one parent coalesce
            // half of the time, so D = 1 + αS/2 + (1 - α)D and S = 1 + σS/2 + (1 - σ)D. This solves them for D.
            double implied = 1 + (2 - chances.selfing()) / chances.sameParent();
            if (!(Math.abs(implied - declared) <= TIME_TOLERANCE * declared)) {
                throw new ContractViolation(
                        "its pairChances amount to a pairwise time of %s, but sourcePairwiseTime says %s",
                        implied, declared);
            }
        }
    }

    /**
     * Computes the probability of identity by descent from the sampler's pair chances, generation by generation, and
     * compares it with that in its genealogies. It does so for copies in two individuals (the kinship coefficient) and
     * in one (the inbreeding coefficient). Arrivals are unrelated and not inbred.
     */
    private void checkPairChances(
            ExactGenealogySampler exact, EqualFamilies offspring, Source source, SizeTrajectory trajectory) {
        double inTwo = 0;
        double inOne = 0;
        for (int generation = 1; generation < trajectory.generations(); generation++) {
            int born = trajectory.born().get(generation);
            if (born == 0) {
                inTwo = 0;
                inOne = 0;
                continue;
            }
            int parents = trajectory.size(generation - 1);
            double size = trajectory.size(generation);
            PairChances chances = exact.pairChances(offspring.pairChances(parents, born), parents, offspring);
            double gain = (1 + inOne) / 2 - inTwo;
            inOne = born / size * (inTwo + chances.selfing() * gain);
            inTwo = born / size * (born - 1) / (size - 1) * (inTwo + chances.sameParent() * gain);
        }
        requireSameFounderCopy(source, trajectory, false, inTwo);
        requireSameFounderCopy(source, trajectory, true, inOne);
    }

    private void requireSameFounderCopy(
            Source source, SizeTrajectory trajectory, boolean inOneIndividual, double declared) {
        ToDoubleFunction<Genealogy> share = tree -> TreeStatistics.sameFounderCopy(tree, inOneIndividual);
        CHANCE.meanUnlike(declared, meanOverLoci(source, trajectory, share)).ifPresent(found -> {
            throw new ContractViolation(
                    "copies in %s descend from one founder copy with chance %s, but its pairChances amount to %s",
                    inOneIndividual ? "one individual" : "two individuals", found, declared);
        });
    }
}
