package org.erlux.simulation.internal.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class AliasTableTest {

    @Test
    void evenlySpreadBitsGiveEachItemItsShare() {
        int[] items = {6, 0, 3, 1, 5, 2, 4};
        double[] weights = {1e-3, 7, 1, 1, 0.25, 12, 3.5};
        AliasTable table = new AliasTable(items, weights);
        int points = 1 << 20;
        int[] counts = new int[items.length];
        for (long point = 0; point < points; point++) {
            counts[table.pick(point << 44)]++;
        }
        for (int index = 0; index < items.length; index++) {
            double share = weights[index] / Arrays.stream(weights).sum();
            assertEquals(share * points, counts[items[index]], items.length);
        }
    }
}
