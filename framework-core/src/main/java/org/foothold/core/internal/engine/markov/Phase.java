package org.foothold.core.internal.engine.markov;

/**
 * What a population's future depends on, besides its size.
 *
 * @param generation the generation, or that of the last release once it is past: then all generations are alike
 * @param untilSample generations left until the sample is taken, or -1 while the target has not been reached
 */
public record Phase(int generation, int untilSample) {
    static final int GROWING = -1;

    public boolean isGrowing() {
        return untilSample == GROWING;
    }

    public boolean isSampled() {
        return untilSample == 0;
    }
}
