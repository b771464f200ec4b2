package org.foothold.api;

import java.util.random.RandomGenerator;

/** The reproduction of a given number of parents. Many threads draw from it at once. */
@FunctionalInterface
public interface Reproduction {
    /** Draws the next generation, independently of every other draw. */
    Generation draw(RandomGenerator random);
}
