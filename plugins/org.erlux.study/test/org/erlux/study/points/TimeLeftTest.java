package org.erlux.study.points;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
    /** Half was done before. */
    private static Optional<String> after(long seconds, double fraction) {
        TimeLeft left = new TimeLeft();
        left.at(0, 0.5);
        return left.at(TimeUnit.SECONDS.toNanos(seconds), fraction);
    }

    @Test
    void aLongerTimeIsToldMoreRoughly() {
        assertEquals(Optional.of("42 s left"), after(42, 0.75));
        assertEquals(Optional.of("12 min left"), after(725, 0.75));
        assertEquals(Optional.of("1 h left"), after(3590, 0.75));
        assertEquals(Optional.of("2 h 35 min left"), after(9400, 0.75));
        assertEquals(Optional.of("30 h left"), after(108_500, 0.75));
        assertEquals(Optional.of("3 days left"), after(250_000, 0.75));
    }

    @Test
    void aSlowStartIsNotTakenForTheSpeed() {
        assertEquals(Optional.empty(), after(12, 0.50005));
        assertEquals(Optional.of("14 days left"), after(120, 0.50005));
        assertEquals(Optional.empty(), after(120, 0.5));
    }
}
