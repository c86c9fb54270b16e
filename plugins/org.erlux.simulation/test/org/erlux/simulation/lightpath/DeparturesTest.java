package org.erlux.simulation.lightpath;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DeparturesTest {

    /** Whole times make ties and crowded ticks common; some holding times are 0, and some outlast every batch. */
    @Test
    void eachLeavesBeforeTheFirstLaterRequestThatIsNotEarlierThanIt() {
        Random random = new Random(1);
        double[] holdingTimes = {0, 0.5, 1, 2, 7, 40, 1e30};
        Departures departures = new Departures(20);
        Map<Long, Double> pending = new HashMap<>(Map.of(0L, 3.0));
        departures.add(3, 0);
        double now = 0;
        long tag = 0;
        for (int batch = 0; batch < 60; batch++) {
            double[] arrivals = new double[1 + batch % 20];
            for (int each = 0; each < arrivals.length; each++) {
                now += random.nextInt(3) == 0 ? random.nextInt(5) : 0;
                arrivals[each] = now;
            }
            departures.expect(arrivals, arrivals.length);
            for (double arrival : arrivals) {
                Set<Long> due = pending.keySet().stream()
                        .filter(each -> pending.get(each) <= arrival)
                        .collect(Collectors.toSet());
                Set<Long> released = new HashSet<>();
                departures.releaseBeforeNext(released::add);
                assertEquals(due, released);
                pending.keySet().removeAll(due);
                pending.put(++tag, arrival + holdingTimes[random.nextInt(holdingTimes.length)]);
                departures.add(pending.get(tag), tag);
            }
        }
        Set<Long> left = new HashSet<>();
        departures.forEachPending(left::add);
        assertEquals(pending.keySet(), left);
    }
}
