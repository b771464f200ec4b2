package org.foothold.core.internal.engine.forward.steps;

import java.util.random.RandomGenerator;

/** Everyone is a year older, and those past {@code maxAge} are gone. */
record Age(int maxAge) implements Step {
    @Override
    public void apply(Site site, RandomGenerator random) {
        for (Roster roster : site.rosters()) {
            for (int i = 0; i < roster.size(); i++) {
                Member member = roster.get(i);
                member.alive &= member.age < maxAge;
                member.age++;
            }
        }
    }
}
