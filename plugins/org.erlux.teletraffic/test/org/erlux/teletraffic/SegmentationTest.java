package org.erlux.teletraffic;

import static org.erlux.teletraffic.Accuracy.assertClose;
import static org.erlux.teletraffic.Accuracy.logUniform;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentationTest {

    @ParameterizedTest
    @CsvSource({"1, 1e-250", "14, 3", "15, 15", "100, 0.125", "3000, 1460", "4, 900", "800, 801.5", "5000, 4990"})
    void keepsItsDigitsAtTheExtremes(int channels, double load) {
        double[] expected = Decimals.segmentation(channels, load);
        assertClose(expected[0], Segmentation.loss(channels, load));
        assertClose(expected[1], Segmentation.timeAverageLoss(channels, load));
    }

    @Test
    void losesWhatExceedsTheChannelsInDeepOverload() {
        assertClose(0.999, Segmentation.loss(1_000_000, Segmentation.MAX_LOAD));
        assertClose(1.0 / 11, Segmentation.loss(1_000_000, 1_100_000));
    }

    @Test
    void risesWithLoadFallsWithChannelsAndBeatsDropping() {
        Random random = new Random(2);
        for (int trial = 0; trial < 500; trial++) {
            int channels = (int) logUniform(random, 1, 1000);
            double load = channels * logUniform(random, 0.3, 10);
            double loss = Segmentation.loss(channels, load);
            assertTrue(Segmentation.loss(channels, 1.001 * load) > loss);
            assertTrue(Segmentation.loss(channels + 1, load) < loss);
            assertTrue(Segmentation.timeAverageLoss(channels, load) < loss);
            assertTrue(ErlangB.loss(channels, load) > loss);
        }
    }

    @Test
    void threeChannelsCarryLessThanThePaperSays() {
        BrentSolver solver = new BrentSolver();
        assertEquals(0.1103, solver.solve(100, r -> Segmentation.timeAverageLoss(3, 3 * r) - 1e-4, 0, 1), 5e-5);
        assertEquals(0.0459, solver.solve(100, r -> Segmentation.loss(3, 3 * r) - 1e-4, 0, 1), 5e-5);
    }

    @Test
    void isZeroWithoutLoadAndBelowTheRangeOfADouble() {
        assertEquals(0, Segmentation.loss(4, 0));
        assertEquals(0, Segmentation.timeAverageLoss(4, 0));
        assertEquals(0, Segmentation.loss(1_000_000, 1e-299));
    }

    @Test
    void refusesNonsenseAndLoadsPastTheLimit() {
        assertThrows(IllegalArgumentException.class, () -> Segmentation.loss(0, 1));
        assertThrows(IllegalArgumentException.class, () -> Segmentation.loss(1, Double.NaN));
        assertThrows(UnsolvableException.class, () -> Segmentation.loss(1, 2 * Segmentation.MAX_LOAD));
    }
}
