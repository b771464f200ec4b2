package org.foothold.core.internal.engine.forward.steps;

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
import org.foothold.core.internal.model.Settings;

/** The generations of an offspring model, in which each child may die of inbreeding. Nothing makes up for the dead. */
record DiscreteGenerations(OneStepLaw law, Source source) implements LifeCycle {
    @Override
    public List<Step> steps(Settings settings) {
        return List.of(this::replaceAdults, Release.of(this, settings));
    }

    private void replaceAdults(Site site, RandomGenerator random) {
        // A generation's numbers only tell which parents are one individual, so they are given to the adults at random.
        List<Member> adults = new ArrayList<>(site.residents);
        for (int i = adults.size() - 1; i > 0; i--) {
            Collections.swap(adults, i, random.nextInt(i + 1));
        }
        adults.forEach(adult -> adult.alive = false);
        Generation births = law.drawBirths(adults.size(), random);
        if (births.size() == 0) {
            return;
        }
        site.birthLimit.require(births.size(), site.time());
        int[] parents = new int[2 * births.size()];
        births.drawParents(births.size(), parents, random);
        for (int child = 0; child < births.size(); child++) {
            Member mother = parent(adults, parents[2 * child]);
            Member father = parent(adults, parents[2 * child + 1]);
            Member newborn = hermaphrodite();
            newborn.setParents(mother, father);
            if (random.nextDouble() < site.genes.viability(mother, father) && site.genes.inherit(newborn, random)) {
                site.add(newborn);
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
    public Member arrival(Release.Group group, int index, RandomGenerator random) {
        Member arrival = hermaphrodite();
        arrival.inbreedingOnArrival = (float) source.drawInbreeding(random);
        return arrival;
    }

    @Override
    public boolean isAlive(Site.Count count) {
        return count.size() > 0;
    }

    @Override
    public void probe(int size) {
        law.probe(size);
    }

    @Override
    public Optional<String> whyUnreachable(List<Release.Group> groups, int target) {
        int all = groups.stream().mapToInt(Release.Group::individuals).sum();
        return all < target && IntStream.rangeClosed(1, all).allMatch(law::isBarren)
                ? Optional.of("the founders have no children under this model")
                : Optional.empty();
    }
}
