package org.example;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Males at random places on a circle of length 1, numbered in the order of their places. */
final class Shore {
    static final int NOBODY = -1;

    private final double[] places;

    Shore(int males, RandomGenerator random) {
        places = new double[males];
        Arrays.setAll(places, male -> random.nextDouble());
        Arrays.sort(places);
    }

    /** Returns the male nearest to a place, or {@link #NOBODY} if none is within range. */
    int nearestMale(double place, double range) {
        if (places.length == 0) {
            return NOBODY;
        }
        int found = Arrays.binarySearch(places, place);
        int after = (found >= 0 ? found : -found - 1) % places.length;
        int before = Math.floorMod(after - 1, places.length);
        int nearest = distance(before, place) < distance(after, place) ? before : after;
        return distance(nearest, place) <= range ? nearest : NOBODY;
    }

    private double distance(int male, double place) {
        double apart = Math.abs(places[male] - place);
        return Math.min(apart, 1 - apart);
    }
}
