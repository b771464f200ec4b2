package org.foothold.core.internal.analysis.fit.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.foothold.core.internal.analysis.fit.inference.Surface.Point;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.support.Workers;

/** A maximum with the profile of each key. */
public record Profiles(Maximum maximum, List<Profile> byKey) {
    private static final int MOST_RESTARTS = 4;
    private static final double NOTICEABLE = 1e-3;

    /** Walks the profiles. If one of them leads to a higher peak, all start again from there. */
    public static Profiles around(Maximum start, Surface surface, List<EstimatedKey> keys, Workers workers) {
        Maximum maximum = start;
        for (int restart = 0; ; restart++) {
            List<Profile> profiles = walk(maximum, surface, keys, workers);
            Point highest = profiles.stream()
                    .flatMap(profile -> profile.points().stream())
                    .min(Point.HIGHEST_FIRST)
                    .orElse(maximum.top());
            if (highest.value() < maximum.top().value() + NOTICEABLE) {
                return new Profiles(maximum, profiles);
            } else if (restart == MOST_RESTARTS) {
                return new Profiles(new Maximum(maximum.top(), maximum.others(), maximum.widths(), false), profiles);
            }
            List<Point> others = new ArrayList<>(maximum.others());
            others.add(0, maximum.top());
            maximum = Maximum.refine(surface, keys, highest, others);
        }
    }

    private static List<Profile> walk(Maximum maximum, Surface surface, List<EstimatedKey> keys, Workers workers) {
        List<ProfileSide> sides = workers.map(
                IntStream.range(0, 2 * keys.size()).boxed().toList(),
                side -> new ProfileSide(surface, keys, maximum, side / 2, side % 2 == 0 ? -1 : 1));
        return IntStream.range(0, keys.size())
                .mapToObj(i -> Profile.of(sides.get(2 * i), sides.get(2 * i + 1), i, maximum.top()))
                .toList();
    }
}
