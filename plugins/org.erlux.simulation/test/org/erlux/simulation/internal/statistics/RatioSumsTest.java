package org.erlux.simulation.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.erlux.simulation.Estimate;
import org.junit.jupiter.api.Test;

class RatioSumsTest {
    /** Wilson's lower bound for n losses in n trials is n ÷ (n + z²). */
    @Test
    void whenAllIsLostTheIntervalDoesNotDependOnRounding() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            RatioSums sums = new RatioSums();
            double offered = 0;
            for (int replication = 0; replication < 20; replication++) {
                int count = 1000 + random.nextInt(100);
                sums.add(count, count);
                offered += count;
            }
            Estimate loss = sums.estimate(new Figure(1, false), 20, 2.093).orElseThrow();
            assertEquals(1, loss.value());
            assertEquals(offered / (offered + 1.96 * 1.96), loss.low(), 1e-6);
        }
    }
}
