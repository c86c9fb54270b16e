package org.erlux.simulation;

import static org.erlux.simulation.Systems.SEEDED;
import static org.erlux.simulation.Systems.assertAgrees;
import static org.erlux.simulation.Systems.erlangB;
import static org.erlux.simulation.Systems.exponential;
import static org.erlux.simulation.Systems.loss;
import static org.erlux.simulation.Systems.poisson;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.erlux.simulation.SlottedBuffer.Inputs;
import org.erlux.simulation.SlottedBuffer.Policy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Converter pools and tuning ranges. The exact values are from the chain of busy wavelengths and converters. */
class ConvertersTest {

    @ParameterizedTest
    @CsvSource({
        "8, 0, 4, 3.333333333333e-01",
        "8, 8, 4, 3.042005822589e-02",
        "16, 4, 9.6, 1.945131391514e-01",
        "32, 8, 19.2, 1.687437869078e-01"
    })
    void aPoolHasTheExactLoss(int wavelengths, int converters, double load, double expected) {
        Channels channels = Channels.of(wavelengths, Contention.DROP).withConverters(converters);
        assertAgrees(
                expected,
                loss(poisson(channels, exponential(1e-6), load), 300_000).total(),
                0.05);
    }

    @ParameterizedTest
    @EnumSource(names = "OFFSET", mode = EnumSource.Mode.EXCLUDE)
    void noConvertersIsNoConversionAndOneForEachChannelIsFull(Contention rule) {
        Channels full = new Channels(2, 3, true, rule);
        assertSameLosses(new Channels(2, 3, false, rule), full.withConverters(0), full.withTuningRange(0));
        assertSameLosses(full, full.withConverters(6), full.withTuningRange(2));
    }

    private static void assertSameLosses(Channels plain, Channels... limited) {
        List<BurstClass> classes = exponential(1, 0.3);
        List<Source> sources = List.of(new Source.Poisson(0, 3), new Source.OnOff(1, 9, 2));
        ClassEstimates expected = loss(new BurstPort(plain, classes, sources), 100_000);
        for (Channels channels : limited) {
            ClassEstimates found = loss(new BurstPort(channels, classes, sources), 100_000);
            assertAgrees(expected.of(0), found.of(0), 0.15);
            assertAgrees(expected.of(1), found.of(1), 0.05);
        }
    }

    /** From the chain of the eight sets of busy wavelengths. A range that wrapped would give Erlang B, 0.134. */
    @Test
    void theTuningRangeDoesNotWrap() {
        Channels channels = Channels.of(3, Contention.DROP).withTuningRange(1);
        assertAgrees(
                7.0 / 40, loss(poisson(channels, exponential(1), 1.5), 300_000).total(), 0.02);
    }

    @Test
    void aSwitchLendsItsConvertersToAPortWhoseOwnAreBusy() {
        BurstPort port = poisson(Channels.of(16, Contention.DROP).withConverters(1), exponential(1), 9.6);
        PortResult result = run(3, port).get(0);
        assertAgrees(1.945131391514e-01, result.loss().total(), 0.02);
        // Bursts that keep their wavelength are never lost: they carry A·(1 − carried ÷ W), and converters the rest.
        double carried = 9.6 * (1 - 1.945131391514e-01);
        double own = result.converterUse().orElseThrow().value();
        double shared = result.sharedConverterUse().orElseThrow().value();
        assertEquals(carried - 9.6 * (1 - carried / 16), own + 3 * shared, 0.03);
        assertTrue(own > shared);
    }

    @Test
    void portsThatShareAPoolDoBetterThanWithEqualPartsOfItAndWorseThanWithAllOfIt() {
        BurstPort port = poisson(Channels.of(16, Contention.DROP), exponential(1), 9.6);
        List<PortResult> together = run(8, port, port);
        assertAgrees(together.get(0).loss().total(), together.get(1).loss().total(), 0.03);
        assertEquals(together.get(0).sharedConverterUse(), together.get(1).sharedConverterUse());
        assertEquals(Optional.empty(), together.get(0).converterUse());
        Estimate shared = together.get(0).loss().total().orElseThrow();
        assertTrue(shared.high() < 1.945131391514e-01);
        assertTrue(
                shared.low() > run(8, port).get(0).loss().total().orElseThrow().high());
        assertAgrees(erlangB(16, 9.6), run(32, port, port).get(1).loss().total(), 0.1);
    }

    /** With no converters each wavelength is a buffer of its own, with all the inputs and a share of the load. */
    @ParameterizedTest
    @EnumSource
    void slottedPacketsAreScheduledAsInTheSlottedBuffer(Policy policy) {
        double slot = 0.7e-6;
        Channels channels = Channels.of(2, Contention.DROP)
                .withDelayLines(new DelayLines(4, slot, DelayLines.Scheduler.HORIZON, policy, List.of(2)));
        PortResult found = run(0, new SlottedPort(channels, slot, inputs(2))).get(0);
        BufferResult expected = Simulation.run(
                new SlottedBuffer(4, policy, List.of(2), inputs(1)), SEEDED.withArrivals(300_000), RunMonitor.NONE);
        for (int each = 0; each < 2; each++) {
            assertAgrees(expected.loss().of(each), found.loss().of(each), 0.15);
            assertEquals(
                    expected.delay().of(each).orElseThrow().value(),
                    found.delay().of(each).orElseThrow().value() / slot,
                    0.02);
        }
    }

    @Test
    void inputsThatAlwaysSendFillTheChannelExactly() {
        SlottedPort port =
                new SlottedPort(Channels.of(1, Contention.DROP), 1e-6, List.of(new Inputs(10, 10, List.of(1.0))));
        assertEquals(1, run(1, port).get(0).throughput().total().orElseThrow().value(), 1e-9);
    }

    private static List<Inputs> inputs(int wavelengths) {
        return List.of(
                new Inputs(5, 0.5 * wavelengths, List.of(1.0, 3.0)),
                new Inputs(3, 0.45 * wavelengths, List.of(1.0, 0.0)));
    }

    @Test
    void theThreadsChangeNoFigure() {
        Channels channels = Channels.of(4, Contention.PREEMPT)
                .withTuningRange(1)
                .withDelayLines(new DelayLines(3, 0.5, DelayLines.Scheduler.VOID_FILLING));
        BurstPort port = poisson(channels, exponential(1, 2), 1, 2);
        OpticalSwitch system = new OpticalSwitch(OptionalInt.of(2), List.of(port, port));
        RunSettings settings = SEEDED.withArrivals(20_000);
        assertEquals(
                Simulation.run(system, settings, RunMonitor.NONE),
                Simulation.run(system, settings.withThreads(3), RunMonitor.NONE));
    }

    private static List<PortResult> run(int converters, SwitchPort... ports) {
        return Simulation.run(
                new OpticalSwitch(OptionalInt.of(converters), List.of(ports)),
                SEEDED.withArrivals(300_000),
                RunMonitor.NONE);
    }
}
