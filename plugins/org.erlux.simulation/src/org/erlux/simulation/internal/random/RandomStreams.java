package org.erlux.simulation.internal.random;

import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** The random streams of a seed, in a fixed order: stretches of one xoshiro256++ sequence that lie 2¹²⁸ apart. */
public final class RandomStreams {
    private final JumpableUniformRandomProvider sequence;

    public RandomStreams(long seed) {
        sequence = (JumpableUniformRandomProvider) RandomSource.XO_SHI_RO_256_PP.create(Long.valueOf(seed));
    }

    public UniformRandomProvider next() {
        return sequence.jump();
    }
}
