package org.foothold.core.internal.analysis.fit.likelihood;

import java.util.random.RandomGenerator;

/** Draws binomial numbers. */
final class Binomials {
    private Binomials() {}

    /** Skips from one rarer outcome to the next by geometric steps (Devroye 1986, section X.4.3). */
    static int draw(int trials, double chance, RandomGenerator random) {
        if (chance > 0.5) {
            return trials - draw(trials, Math.max(0, 1 - chance), random);
        }
        double rate = -Math.log1p(-chance);
        int successes = -1;
        for (double passed = 0; passed <= trials; passed += 1 + Math.floor(random.nextExponential() / Math.abs(rate))) {
            successes++;
        }
        return successes;
    }
}
