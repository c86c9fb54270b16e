package org.erlux.simulation.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventCalendarTest {
    private static final double[] DELAYS = {0, 1e-3, 0.7, 0.7, 3, 40, 1e30};

    private final SplittableRandom random = new SplittableRandom(1);
    private final PriorityQueue<Double> heap = new PriorityQueue<>();
    private final Map<Long, Double> timeOfTag = new HashMap<>();
    private long tags;

    /** Some 800 events come in a unit of time, up to 40 ahead. Wrong guesses at that may cost only time. */
    @ParameterizedTest
    @CsvSource({"800, 40", "800, 0", "20, 40", "50000, 1", "0.001, 40"})
    void givesEventsInTheOrderOfAHeap(double rate, double reach) {
        EventCalendar calendar = new EventCalendar(rate, reach, tag -> ~tag);
        int handled = 0;
        for (double now = 0; now < 60; now += random.nextDouble(0.01)) {
            while (calendar.next(now)) {
                assertEquals(heap.remove(), calendar.time());
                assertEquals(timeOfTag.remove(calendar.tag()), calendar.time());
                assertEquals(-calendar.time(), calendar.number());
                assertEquals(~calendar.tag(), calendar.detail());
                add(calendar, calendar.time(), random.nextInt(8) > 0 ? 1 : 0);
                handled++;
            }
            assertFalse(!heap.isEmpty() && heap.peek() <= now);
            add(calendar, now, 1);
            add(calendar, now, 1);
        }
        assertTrue(handled > 30_000);
    }

    private void add(EventCalendar calendar, double now, int copies) {
        double time = now + DELAYS[random.nextInt(DELAYS.length)];
        calendar.add(time, -time, ++tags, copies);
        if (copies == 1) {
            heap.add(time);
            timeOfTag.put(tags, time);
        }
    }
}
