package org.erlux.teletraffic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class OffsetTimesTest {

    @Test
    void eachClassWaitsOutTheLongestBurstAndRouteOfEveryLowerClass() {
        assertArrayEquals(
                new double[] {1.5 + 23 + 34, 1.5 + 34, 1.5},
                OffsetTimes.strictPriority(3, 0.5, new double[] {10, 20, 30}, new int[] {4, 6, 8}));
    }

    @Test
    void onlyTheHighestClassMayHaveUnboundedBursts() {
        double unbounded = Double.POSITIVE_INFINITY;
        int[] hopLimits = {1, 1};
        assertArrayEquals(
                new double[] {7, 1}, OffsetTimes.strictPriority(1, 1, new double[] {unbounded, 5}, hopLimits));
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> OffsetTimes.strictPriority(1, 1, new double[] {5, unbounded}, hopLimits))
                .getMessage();
        assertTrue(message.contains("longest burst of class 2"), message);
    }
}
