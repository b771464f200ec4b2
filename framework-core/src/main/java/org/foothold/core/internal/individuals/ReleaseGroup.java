package org.foothold.core.internal.individuals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.foothold.core.internal.model.Settings;

/** Individuals who are released together, and what holds for them. The founders are such a group, at time 0. */
record ReleaseGroup(int time, int individuals, Settings.Released traits) {
    /** Returns the groups other than the founders, by time. */
    static NavigableMap<Integer, List<ReleaseGroup>> byTime(Settings settings) {
        return settings.releases().stream()
                .filter(release -> release.individuals() > 0)
                .map(release ->
                        new ReleaseGroup(release.time(), release.individuals(), release.traits(settings.released())))
                .collect(Collectors.groupingBy(ReleaseGroup::time, TreeMap::new, Collectors.toList()));
    }

    /** Returns how many are female, rounded half up, unless their sexes fall by chance. */
    OptionalInt females() {
        Double share = traits.femaleShare();
        // The shortest decimal of the share is what was typed, so 0.35 of 10 is 3.5, and not just below.
        return share == null
                ? OptionalInt.empty()
                : OptionalInt.of(BigDecimal.valueOf(share)
                        .multiply(BigDecimal.valueOf(individuals))
                        .setScale(0, RoundingMode.HALF_UP)
                        .intValue());
    }
}
