package org.foothold.core.internal.engine.forward.steps;

import java.util.random.RandomGenerator;

/** Those of age 1 and over survive with the chances of the year's plan. */
record Survive() implements Step {
    @Override
    public void apply(Site site, RandomGenerator random) {
        YearPlan plan = site.plan;
        if (plan == null) {
            return;
        }
        // Nobody dies before all chances are known, since the model may read a mate to give one.
        for (Roster roster : site.rosters()) {
            for (int i = 0; i < roster.size(); i++) {
                Member member = roster.get(i);
                member.survives = member.alive && (member.age == 0 || YearPlan.happens(plan.survival(member), random));
            }
        }
        for (Roster roster : site.rosters()) {
            for (int i = 0; i < roster.size(); i++) {
                roster.get(i).alive = roster.get(i).survives;
            }
        }
    }
}
