package org.erlux.teletraffic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** The accuracy that the library promises, and helpers for checking it. */
final class Accuracy {

    private static final double RELATIVE = 1e-9;
    private static final double DOWN_TO = 1e-290;

    private Accuracy() {}

    static void assertClose(double expected, double actual, Object context) {
        assertEquals(expected, actual, RELATIVE * Math.max(DOWN_TO, expected), context::toString);
    }

    static void assertClose(double expected, double actual) {
        assertClose(expected, actual, "relative error above " + RELATIVE);
    }

    static void assertClose(double[] expected, double[] actual, Object context) {
        assertEquals(expected.length, actual.length);
        for (int i = 0; i < expected.length; i++) {
            assertClose(expected[i], actual[i], context + ", class " + (i + 1) + " of " + Arrays.toString(actual));
        }
    }

    static double[] losses(ClassLosses result) {
        return result.byClass().stream()
                .mapToDouble(OptionalDouble::getAsDouble)
                .toArray();
    }

    static double[] losses(BufferPerformance result) {
        return result.byClass().stream()
                .mapToDouble(figures -> figures.loss().orElseThrow())
                .toArray();
    }

    static double logUniform(RandomGenerator random, double from, double to) {
        return Math.exp(random.nextDouble(Math.log(from), Math.log(to)));
    }
}
