package org.foothold.core.internal.individuals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.foothold.api.Generation;
import org.foothold.api.Sex;
import org.foothold.api.Source;
import org.foothold.core.internal.model.OneStepLaw;

/** A generation of an offspring model, in which each child may die of inbreeding. Nothing makes up for the dead. */
record DiscreteGeneration(OneStepLaw law, Source source) implements TimeStep {
    @Override
    public void breedAndSurvive(LivingPopulation population, int time, RandomGenerator random) {
        // A generation's numbers only tell which parents are one individual, so they are given to the adults at random.
        List<Member> adults = new ArrayList<>(population.members());
        for (int i = adults.size() - 1; i > 0; i--) {
            Collections.swap(adults, i, random.nextInt(i + 1));
        }
        adults.forEach(adult -> adult.alive = false);
        Generation births = law.drawBirths(adults.size(), random);
        if (births.size() == 0) {
            return;
        }
        ForwardLimits.requireBirths(births.size(), time);
        int[] parents = new int[2 * births.size()];
        births.drawParents(births.size(), parents, random);
        for (int child = 0; child < births.size(); child++) {
            Member mother = parent(adults, parents[2 * child]);
            Member father = parent(adults, parents[2 * child + 1]);
            if (random.nextDouble() < population.viability(mother, father)) {
                population.addNewborn(hermaphrodite(), mother, father, random);
            }
        }
    }

    private Member parent(List<Member> adults, int number) {
        if (number < 0 || number >= adults.size()) {
            throw law.broken("it gave a child the parent number " + number + ", among " + adults.size() + " adults");
        }
        return adults.get(number);
    }

    /** An offspring model that has sexes draws them itself, so the sex here is never read. */
    private static Member hermaphrodite() {
        return new Member(Sex.FEMALE, 1, 1);
    }

    @Override
    public Member released(ReleaseGroup group, int index, RandomGenerator random) {
        Member arrival = hermaphrodite();
        arrival.inbreedingOnArrival = (float) source.drawInbreeding(random);
        return arrival;
    }

    @Override
    public boolean isAlive(LivingPopulation.Count count) {
        return count.size() > 0;
    }

    @Override
    public void probe(int size) {
        law.probe(size);
    }

    @Override
    public Optional<String> whyHopeless(List<ReleaseGroup> groups, int target) {
        int all = groups.stream().mapToInt(ReleaseGroup::individuals).sum();
        return all < target && IntStream.rangeClosed(1, all).allMatch(law::isBarren)
                ? Optional.of("the founders have no children under this model")
                : Optional.empty();
    }
}
