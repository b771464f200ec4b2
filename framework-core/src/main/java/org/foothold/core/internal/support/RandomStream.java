package org.foothold.core.internal.support;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The xoroshiro128++ generator of Commons RNG, as the JDK's interface. */
public final class RandomStream implements RandomGenerator {
    private static final long LOW_HALF = 0xFFFFFFFFL;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final XoRoShiRo128PlusPlus generator;
    private final ZigguratSampler.Exponential exponential;

    /** Makes the stream that these numbers name. */
    public RandomStream(long... name) {
        long low = 0;
        long high = GOLDEN_RATIO;
        for (long part : name) {
            low = mix(low + part + GOLDEN_RATIO);
            high = mix(high + low);
            low ^= mix(high + GOLDEN_RATIO);
        }
        generator = new XoRoShiRo128PlusPlus(low, high);
        exponential = ZigguratSampler.Exponential.of(generator);
    }

    /** The finaliser of SplitMix64: a bijection in which every input bit affects every output bit. */
    private static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Returns this stream for the samplers of Commons RNG. */
    public UniformRandomProvider provider() {
        return generator;
    }

    @Override
    public long nextLong() {
        return generator.next();
    }

    /** Multiplies and seldom rejects (Lemire 2019, Fast random integer generation in an interval), where the JDK divides. */
    @Override
    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("the bound is " + bound + ", but must be above 0");
        }
        long product = (nextLong() >>> 32) * bound;
        while ((product & LOW_HALF) < bound && (product & LOW_HALF) < (1L << 32) % bound) {
            product = (nextLong() >>> 32) * bound;
        }
        return (int) (product >>> 32);
    }

    @Override
    public double nextExponential() {
        return exponential.sample();
    }
}
