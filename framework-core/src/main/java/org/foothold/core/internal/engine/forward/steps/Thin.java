package org.foothold.core.internal.engine.forward.steps;

import java.util.random.RandomGenerator;

/** Above the {@code capacity}, each survives with the chance capacity / size. */
record Thin(double capacity) implements Step {
    @Override
    public void apply(Site site, RandomGenerator random) {
        // Counting the living takes a pass, which is needless while the dead would fit too.
        int size = site.residents.size() + site.newcomers.size() > capacity ? site.size() : 0;
        if (size > capacity) {
            // The gaps between those who die are geometric, which saves draws.
            double meanGap = -1 / Math.log(capacity / size);
            for (Roster roster : site.rosters()) {
                for (double next = Math.floor(random.nextExponential() * meanGap);
                        next < roster.size();
                        next += 1 + Math.floor(random.nextExponential() * meanGap)) {
                    roster.get((int) next).alive = false;
                }
            }
        }
    }
}
