package org.foothold.core.internal.engine.forward.steps;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.foothold.core.internal.model.Settings;

/** Individuals arrive from the source. {@code groups} holds them by their time. */
public record Release(LifeCycle cycle, Map<Integer, List<Group>> groups) implements Step {
    /** Individuals who are released together, and what holds for them. The founders are such a group, at time 0. */
    public record Group(int individuals, Settings.Released released) {
        /** Returns how many are female, rounded half up, unless their sexes fall by chance. */
        OptionalInt females() {
            Double share = released.femaleShare();
            // The shortest decimal of the share is what was typed, so 0.35 of 10 is 3.5, and not just below.
            return share == null
                    ? OptionalInt.empty()
                    : OptionalInt.of(BigDecimal.valueOf(share)
                            .multiply(BigDecimal.valueOf(individuals))
                            .setScale(0, RoundingMode.HALF_UP)
                            .intValue());
        }
    }

    /** Returns the release of all but the founders. */
    public static Release of(LifeCycle cycle, Settings settings) {
        Map<Integer, List<Group>> groups = new TreeMap<>();
        for (Settings.Release release : settings.releases()) {
            if (release.individuals() > 0) {
                Group group = new Group(release.individuals(), release.traits(settings.released()));
                groups.computeIfAbsent(release.time(), time -> new ArrayList<>())
                        .add(group);
            }
        }
        return new Release(cycle, groups);
    }

    @Override
    public void apply(Site site, RandomGenerator random) {
        for (Group group : groups.getOrDefault(site.time(), List.of())) {
            for (int index = 0; index < group.individuals(); index++) {
                if (random.nextDouble() < group.released().survival()) {
                    Member arrival = cycle.arrival(group, index, random);
                    site.genes.drawFromSource(arrival, random);
                    if (arrival.sourceMate != null) {
                        site.genes.drawFromSource(arrival.sourceMate, random);
                    }
                    site.add(arrival);
                }
            }
        }
    }
}
