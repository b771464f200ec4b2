package org.foothold.core.internal.engine.forward.steps;

import java.util.random.RandomGenerator;
import org.foothold.api.AnnualCycle;
import org.foothold.api.Couple;
import org.foothold.api.Individual;
import org.foothold.core.internal.engine.forward.genetics.GenePool;
import org.foothold.core.internal.support.Limits;

/** The couples of the year's plan have their broods. The young who survive their first year join the site, at age 0. */
record Breed(AnnualCycle cycle) implements Step {
    @Override
    public void apply(Site site, RandomGenerator random) {
        YearPlan plan = site.plan;
        if (plan == null) {
            return;
        }
        Roster young = new Roster(site.residents.size());
        for (Couple couple : plan.year().couples().toArray(new Couple[0])) {
            breed(couple, plan, site.genes, young, random);
            site.birthLimit.require(young.size(), site.time());
        }
        for (int i = 0; i < young.size(); i++) {
            if (site.genes.inherit(young.get(i), random)) {
                site.add(young.get(i));
            }
        }
    }

    /** Adds those of a couple's brood to {@code young} who survive all but their lethals. */
    private void breed(Couple couple, YearPlan plan, GenePool genes, Roster young, RandomGenerator random) {
        Member mother = inCensus(couple.mother(), plan);
        Member father = mother.sourceMate;
        int brood = plan.year().drawBrood(couple, random);
        if (brood < 0 || brood > Limits.POPULATION_SIZE) {
            throw plan.broken("it drew a brood of " + brood + ", but that must be from 0 to a million");
        }
        if (father == null) {
            father = inCensus(couple.father(), plan);
            mother.mate = father;
            father.mate = mother;
        }
        mother.sourceMate = null;
        double viability = brood == 0 ? 0 : genes.viability(mother, father);
        for (int i = 0; i < brood; i++) {
            Member child = new Member(Member.drawSex(cycle.lifeTable(), random), 0, cycle.drawQuality(random));
            child.setParents(mother, father);
            young.appendIf(child, YearPlan.happens(Math.min(1, plan.survival(child)) * viability, random));
        }
    }

    private static Member inCensus(Individual parent, YearPlan plan) {
        if (parent instanceof Member member && member.alive) {
            return member;
        }
        throw plan.broken("one of its couples has a parent who is not in the census");
    }
}
