package org.example;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** Picks without replacement, by the first steps of Fisher and Yates's shuffle. */
final class Lottery {
    private Lottery() {}

    /** Returns {@code places} of the {@code candidates}, each with the same chance, or all of them if there are no more. */
    static <T> List<T> pick(int places, List<T> candidates, RandomGenerator random) {
        if (candidates.size() <= places) {
            return candidates;
        }
        List<T> shuffled = new ArrayList<>(candidates);
        for (int place = 0; place < places; place++) {
            Collections.swap(shuffled, place, random.nextInt(place, shuffled.size()));
        }
        return shuffled.subList(0, places);
    }
}
