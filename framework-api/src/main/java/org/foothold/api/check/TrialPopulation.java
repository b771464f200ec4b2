package org.foothold.api.check;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.foothold.api.AnnualCycle;
import org.foothold.api.Census;
import org.foothold.api.CountTable;
import org.foothold.api.Couple;
import org.foothold.api.Individual;
import org.foothold.api.LifeTable;
import org.foothold.api.Sex;
import org.foothold.api.Year;

/**
 * A small population that lives by a life history's plans. It asks the model what a run asks, in the same order, and
 * throws a {@link ContractViolation} at an answer that is not allowed.
 */
final class TrialPopulation {
    private static final int LARGEST_BROOD = 1_000_000;

    /** The most young of a brood that are followed. It keeps the check quick for species that lay thousands of eggs. */
    private static final int FOLLOWED_YOUNG = 10;

    /** Newborns join the census only while it is smaller than this. */
    private static final int ROOM = 100;

    private final AnnualCycle cycle;
    private final LifeTable table;
    private final RandomGenerator random;
    private List<TrialIndividual> members = new ArrayList<>();
    private int year = 1;

    private record LastCensus(int year, List<Individual> individuals, CountTable brood) implements Census {}

    /**
     * A couple's brood.
     *
     * @param mother her place in the census
     * @param father his place in the census, or -1 for a male of the source
     */
    record Brood(int mother, int father, int young) {}

    /** All that a model decided in one year. Equal outcomes mean that it gave the same answers. */
    record Outcome(List<Brood> broods, List<Double> survival, List<Double> qualities) {}

    TrialPopulation(AnnualCycle cycle, RandomGenerator random) {
        this.cycle = cycle;
        this.random = random;
        table = cycle.lifeTable();
    }

    /** Adds some arrivals of one sex and age. */
    TrialPopulation add(int count, Sex sex, int age) {
        for (int i = 0; i < count; i++) {
            TrialIndividual arrival = individual(sex, age);
            arrival.inCensus = true;
            members.add(arrival);
        }
        return this;
    }

    /** Adds some arrivals that have just reached breeding age. */
    TrialPopulation addAdults(int females, int males) {
        return add(females, Sex.FEMALE, table.firstBreeding(Sex.FEMALE))
                .add(males, Sex.MALE, table.firstBreeding(Sex.MALE));
    }

    /** Gives each female so far a mate in the source. */
    TrialPopulation mated() {
        for (TrialIndividual member : members) {
            if (member.sex() == Sex.FEMALE) {
                member.sourceMate = individual(Sex.MALE, table.firstBreeding(Sex.MALE));
            }
        }
        return this;
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    Year plan(CountTable brood) {
        return cycle.plan(new LastCensus(year, List.copyOf(members), brood), random);
    }

    /** Carries out a plan of {@link #plan}, and takes the next census. */
    Outcome live(Year plan) {
        Outcome outcome = new Outcome(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<TrialIndividual> recruits = new ArrayList<>();
        for (Couple couple : plan.couples()) {
            Brood brood = breed(couple, plan);
            outcome.broods().add(brood);
            for (int i = 0; i < Math.min(brood.young(), FOLLOWED_YOUNG); i++) {
                TrialIndividual newborn = individual(random.nextBoolean() ? Sex.FEMALE : Sex.MALE, 0);
                outcome.qualities().add(newborn.quality());
                if (survives(newborn, plan, outcome)) {
                    recruits.add(newborn);
                }
            }
        }
        List<TrialIndividual> next = new ArrayList<>();
        for (TrialIndividual member : members) {
            if (survives(member, plan, outcome)) {
                next.add(member);
            }
        }
        recruits.stream().limit(Math.max(0, ROOM - next.size())).forEach(next::add);
        takeCensus(next);
        return outcome;
    }

    private Brood breed(Couple couple, Year plan) {
        TrialIndividual mother = parent(couple.mother());
        int young = plan.drawBrood(couple, random);
        if (young < 0 || young > LARGEST_BROOD) {
            throw new ContractViolation("it draws a brood of %s, but that must be from 0 to a million", young);
        }
        if (mother.sourceMate != null) {
            mother.sourceMate = null;
            return new Brood(members.indexOf(mother), -1, young);
        }
        TrialIndividual father = parent(couple.father());
        mother.mate = father;
        father.mate = mother;
        return new Brood(members.indexOf(mother), members.indexOf(father), young);
    }

    private TrialIndividual parent(Individual individual) {
        if (!(individual instanceof TrialIndividual parent && parent.inCensus)) {
            throw new ContractViolation("a couple has a parent who is not in the census."
                    + " Only a female's sourceMate need not be, and only for her first brood");
        }
        if (!table.canBreed(parent)) {
            throw new ContractViolation(
                    "a couple has a parent of age %s, but by the life table that sex breeds from age %s to %s",
                    parent.age, table.firstBreeding(parent.sex()), table.lastBreeding(parent.sex()));
        }
        return parent;
    }

    private boolean survives(TrialIndividual individual, Year plan, Outcome outcome) {
        double chance = plan.survival(individual);
        if (!(chance >= 0 && chance <= 1)) {
            throw new ContractViolation(
                    "an individual of age %s has the survival %s, but that must be from 0 to 1",
                    individual.age, chance);
        }
        outcome.survival().add(chance);
        return random.nextDouble() < chance && individual.age < table.maxAge();
    }

    private void takeCensus(List<TrialIndividual> survivors) {
        members.forEach(member -> member.inCensus = false);
        for (TrialIndividual survivor : survivors) {
            survivor.inCensus = true;
            survivor.age++;
        }
        members = survivors;
        year++;
    }

    private TrialIndividual individual(Sex sex, int age) {
        return new TrialIndividual(sex, age, cycle.drawQuality(random));
    }
}
