package org.erlux.teletraffic;

import static org.erlux.teletraffic.Accuracy.assertClose;
import static org.erlux.teletraffic.Accuracy.logUniform;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErlangBTest {

    @ParameterizedTest
    @CsvSource({"1, 1e-280", "100, 0.121", "160, 1", "3000, 1450", "5, 1e12", "20000, 19999.5"})
    void keepsItsDigitsAtTheExtremes(int channels, double load) {
        assertClose(Decimals.erlangB(channels, new BigDecimal(load)).doubleValue(), ErlangB.loss(channels, load));
    }

    @ParameterizedTest
    @ValueSource(doubles = {970_000, 999_000, 1_000_000, 1_200_000})
    void followsTheRecursionToAMillionChannels(double load) {
        double expected = 1;
        for (int n = 1; n <= ErlangB.MAX_CHANNELS; n++) {
            expected = load * expected / (n + load * expected);
        }
        assertClose(expected, ErlangB.loss(ErlangB.MAX_CHANNELS, load));
    }

    @Test
    void risesWithLoadAndFallsWithChannels() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            int channels = (int) logUniform(random, 1, 1000);
            double load = channels * logUniform(random, 0.3, 10);
            double loss = ErlangB.loss(channels, load);
            assertTrue(ErlangB.loss(channels, 1.001 * load) > loss);
            assertTrue(ErlangB.loss(channels + 1, load) < loss);
        }
    }

    /** Read off Figs. 2 and 3 of Neuts, Vu and Zukerman. */
    @ParameterizedTest
    @CsvSource({"120, 0.72", "3, 0.03"})
    void carriesThePublishedLoadAtALossOfOneInTenThousand(int channels, double channelLoad) {
        double load = new BrentSolver().solve(100, a -> ErlangB.loss(channels, a) - 1e-4, 0, channels);
        assertEquals(channelLoad, load / channels, 0.005);
    }

    @Test
    void isZeroWithoutLoadAndBelowTheRangeOfADouble() {
        assertEquals(0, ErlangB.loss(4, 0));
        assertEquals(0, ErlangB.loss(1_000_000, 10));
        assertEquals(0, ErlangB.loss(2, Double.MIN_VALUE));
    }

    @Test
    void refusesNonsenseAndPoolsPastTheLimit() {
        assertThrows(IllegalArgumentException.class, () -> ErlangB.loss(0, 1));
        assertThrows(IllegalArgumentException.class, () -> ErlangB.loss(1, -1));
        assertThrows(IllegalArgumentException.class, () -> ErlangB.loss(1, Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> ErlangB.loss(1, Double.POSITIVE_INFINITY));
        assertEquals(
                "A pool of 1,000,001 channels is past the limit of 1,000,000.",
                assertThrows(UnsolvableException.class, () -> ErlangB.loss(1_000_001, 1))
                        .getMessage());
    }
}
