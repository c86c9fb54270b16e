package org.erlux.simulation;

import static org.erlux.simulation.Systems.EXPONENTIAL;
import static org.erlux.simulation.Systems.SEEDED;
import static org.erlux.simulation.Systems.assertAgrees;
import static org.erlux.simulation.Systems.delayed;
import static org.erlux.simulation.Systems.exponential;
import static org.erlux.simulation.Systems.loss;
import static org.erlux.simulation.Systems.poisson;
import static org.erlux.simulation.Systems.withOffsets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.erlux.simulation.DelayLines.Scheduler;
import org.erlux.simulation.SlottedBuffer.Policy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Delay lines under bursts. The exact values are from the Markov chain of the horizon. */
class DelayLinesTest {

    /** The losses are from an independent simulator, and good to about 1%. */
    @ParameterizedTest
    @CsvSource({
        "4,  , 4, 0.5, 3.2, false, HORIZON, 0.0807",
        "4,  , 4, 0.5, 3.2, false, VOID_FILLING, 0.0674",
        "8,  , 3, 1, 6.4, true, HORIZON, 0.0166",
        "8,  , 3, 1, 6.4, true, VOID_FILLING, 0.0166",
        "8, 2, 4, 1, 4.8, false, HORIZON, 0.0458",
        "8, 2, 4, 1, 4.8, false, VOID_FILLING, 0.0346",
        "1,  , 8, 1, 0.6, false, VOID_FILLING, 0.0428"
    })
    void agreesWithAnotherSimulator(
            int count,
            Integer converters,
            int lines,
            double granularity,
            double load,
            boolean fixed,
            Scheduler scheduler,
            double expected) {
        Channels channels =
                Channels.of(count, Contention.DROP).withDelayLines(new DelayLines(lines, granularity, scheduler));
        BurstPort port = poisson(
                converters == null ? channels : channels.withConverters(converters),
                withOffsets(fixed ? new LengthLaw.Fixed(1) : EXPONENTIAL, 0),
                load);
        Estimate found = Simulation.run(port, SEEDED.withPrecision(0.02), RunMonitor.NONE)
                .loss()
                .total()
                .orElseThrow();
        assertEquals(expected, found.value(), 0.01 * expected + (found.high() - found.low()) / 2);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 0.5, false, 3.333333333333e-01, 0",
        "8, 0.5, 0.6, false, 9.648531592740e-02, 1.024500693504",
        "16, 0.25, 0.8, false, 1.363068094695e-01, 1.345325834068",
        "32, 0.5, 1.5, false, 4.590981091135e-01, 14.52500378294",
        "6, 0.7, 0.6, true, 6.951814407507e-02, 1.264437640168",
        "6, 1, 0.6, true, 5.480744732833e-02, 1.941797325389",
        "6, 1.5, 0.6, true, 1.132443940618e-01, 4.202549045132"
    })
    void oneChannelHasTheExactLossThroughputAndDelay(
            int lines, double granularity, double load, boolean fixed, double loss, double delay) {
        BurstPort port = poisson(
                delayed(1, lines, granularity), withOffsets(fixed ? new LengthLaw.Fixed(1) : EXPONENTIAL, 0), load);
        PortResult result = Simulation.run(port, SEEDED.withArrivals(300_000), RunMonitor.NONE);
        assertAgrees(loss, result.loss().total(), 0.05);
        assertAgrees(load * (1 - loss), result.throughput().total(), 0.02);
        assertAgrees(delay, result.delay().total(), delay == 0 ? Double.POSITIVE_INFINITY : 0.02);
    }

    @Test
    void thresholdsHoldOnEachWavelengthOfAPortWithoutConversion() {
        Channels channels = new Channels(1, 3, false, Contention.DROP)
                .withDelayLines(new DelayLines(10, 0.5, Scheduler.HORIZON, Policy.PBS, List.of(6)));
        PortResult result = Simulation.run(
                poisson(channels, exponential(1, 1), 0.9, 1.2), SEEDED.withArrivals(500_000), RunMonitor.NONE);
        assertAgrees(4.664945100992e-02, result.loss().of(0), 0.05);
        assertAgrees(2.293398449918e-01, result.loss().of(1), 0.02);
        assertAgrees(1.109811920027, result.delay().total(), 0.01);
    }

    @ParameterizedTest
    @EnumSource
    void oneLineIsNoBufferUnderAnySources(Contention rule) {
        Channels bare = Channels.of(4, rule);
        List<BurstClass> classes =
                List.of(new BurstClass(EXPONENTIAL, 1.5), new BurstClass(new LengthLaw.Erlang(0.4, 2)));
        List<Source> sources = List.of(new Source.OnOff(0, 6, 2), new Source.Poisson(1, 1.5));
        ClassEstimates expected = loss(new BurstPort(bare, classes, sources), 200_000);
        ClassEstimates found = loss(
                new BurstPort(bare.withDelayLines(new DelayLines(1, 0.3, Scheduler.VOID_FILLING)), classes, sources),
                200_000);
        assertAgrees(expected.of(0), found.of(0), 0.15);
        assertAgrees(expected.total(), found.total(), 0.03);
    }

    /** One channel that is never idle delivers one erlang, however the bursts on it were cut or displaced. */
    @Test
    void whatIsTrimmedOrOverwrittenIsNotDelivered() {
        Channels channels =
                Channels.of(1, Contention.SEGMENT).withDelayLines(new DelayLines(3, 1e-4, Scheduler.HORIZON));
        PortResult trimmed = Simulation.run(
                poisson(channels, exponential(1, 0.5), 1, 1), SEEDED.withArrivals(200_000), RunMonitor.NONE);
        assertAgrees(1 - Math.exp(-2), trimmed.throughput().total(), 0.03);

        // The lower class never gets its turn, and the higher one has the exact figures of a port of its own.
        Channels overwriting = Channels.of(1, Contention.DROP)
                .withDelayLines(new DelayLines(32, 0.5, Scheduler.HORIZON, Policy.PBSO, List.of(0)));
        PortResult result = Simulation.run(
                poisson(overwriting, exponential(1, 1), 1.5, 0.5), SEEDED.withArrivals(200_000), RunMonitor.NONE);
        assertAgrees(4.590981091135e-01, result.loss().of(0), 0.02);
        assertAgrees(14.52500378294, result.delay().total(), 0.01);
        assertEquals(0, result.throughput().of(1).orElseThrow().value(), 0.01);
    }

    @Test
    void aDelayIsBoundedWhereNoBurstWaited() {
        BurstPort port = poisson(delayed(16, 4, 1), exponential(1), 0.5);
        Estimate delay = Simulation.run(port, SEEDED.withArrivals(10_000), RunMonitor.NONE)
                .delay()
                .total()
                .orElseThrow();
        assertEquals(0, delay.value());
        assertTrue(delay.high() > 0 && delay.high() < 0.01, delay::toString);
    }

    @Test
    void whatIsPastALimitIsRefusedAtOnce() {
        assertRefused("limit of 10,000", () -> loss(poisson(delayed(10_001, 2, 1), exponential(1), 1), 10));
        assertRefused("limit of 100,000", () -> delayed(1, 100_001, 1));
        assertRefused("warm-up alone", () -> loss(poisson(delayed(64, 10_000, 1), exponential(1), 60), 10));
        assertRefused("granularity", () -> delayed(1, 2, 0));
        assertRefused("threshold 5", () -> new DelayLines(4, 1, Scheduler.HORIZON, Policy.PBS, List.of(5)));
        assertRefused("limit of 100,000", () -> Channels.of(4, Contention.DROP).withConverters(100_001));
        assertRefused("tuning range", () -> Channels.of(4, Contention.DROP).withTuningRange(-1));
    }

    private static void assertRefused(String cause, Runnable attempt) {
        String message =
                assertThrows(IllegalArgumentException.class, attempt::run).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
