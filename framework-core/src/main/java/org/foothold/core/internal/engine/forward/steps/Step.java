package org.foothold.core.internal.engine.forward.steps;

import java.util.random.RandomGenerator;

/** One thing that happens to a site in a year or a generation. It keeps no state, since threads share it. */
@FunctionalInterface
public interface Step {
    void apply(Site site, RandomGenerator random);
}
