package org.erlux.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.internal.random.Lengths;
import org.erlux.simulation.internal.random.RandomStreams;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LengthLawTest {
    private static final int DRAWS = 200_000;

    /** The rest of a duration in progress exceeds x with probability E[(L − x)⁺] ÷ mean. */
    @ParameterizedTest
    @MethodSource("org.erlux.simulation.Systems#laws")
    void bothSamplersAgreeWithTheMeanBeyond(LengthLaw law) {
        UniformRandomProvider random = new RandomStreams(1).next();
        Lengths lengths = Lengths.of(law, random);
        assertEquals(1, law.meanBeyond(0) / law.mean(), 1e-15);
        for (double means : new double[] {0.25, 0.75, 3}) {
            double x = means * law.mean();
            double within = 0;
            int restsBeyond = 0;
            for (int draw = 0; draw < DRAWS; draw++) {
                within += Math.min(x, lengths.fresh().sample()) / law.mean();
                restsBeyond += random.nextDouble() * lengths.inProgress().sample() > x ? 1 : 0;
            }
            double beyond = law.meanBeyond(x) / law.mean();
            assertEquals(1 - beyond, within / DRAWS, 0.008);
            assertEquals(beyond, (double) restsBeyond / DRAWS, 0.005);
        }
    }
}
