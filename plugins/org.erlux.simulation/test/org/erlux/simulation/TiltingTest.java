package org.erlux.simulation;

import static org.erlux.simulation.Systems.EXPONENTIAL;
import static org.erlux.simulation.Systems.SEEDED;
import static org.erlux.simulation.Systems.assertAgrees;
import static org.erlux.simulation.Systems.delayed;
import static org.erlux.simulation.Systems.erlangB;
import static org.erlux.simulation.Systems.exponential;
import static org.erlux.simulation.Systems.poisson;
import static org.erlux.simulation.Systems.withOffsets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.erlux.simulation.DelayLines.Scheduler;
import org.erlux.simulation.SlottedBuffer.Policy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Rare losses behind delay lines and limited converters. The exact values are from the ports' Markov chains. */
class TiltingTest {

    @Test
    void delayLinesOfOneChannel() {
        PortResult result = rare(poisson(delayed(1, 40, 0.5), withOffsets(new LengthLaw.Fixed(1), 0), 0.3), 1_500_000);
        assertAgrees(2.241087542482e-13, result.loss().total(), 0.25);
        assertAgrees(3.589236326677e-01, result.delay().total(), 0.02);
        assertEquals(0.3, result.throughput().total().orElseThrow().value(), 1e-12);
    }

    /** The lowest class loses so much that the plain run measures it. */
    @Test
    void thresholdsOnEachWavelength() {
        Channels channels = new Channels(1, 5, false, Contention.DROP)
                .withDelayLines(new DelayLines(24, 0.75, Scheduler.HORIZON, Policy.PBS, List.of(18, 10)));
        ClassEstimates loss = rare(poisson(channels, exponential(1, 1, 1), 0.5, 1, 1), 1_500_000)
                .loss();
        assertAgrees(1.869248181817e-05, loss.of(0), 0.3);
        assertAgrees(1.008526475264e-03, loss.of(1), 0.2);
        assertAgrees(4.520505029239e-02, loss.of(2), 0.1);
        assertAgrees(0.2 * 1.869248181817e-05 + 0.4 * 1.008526475264e-03 + 0.4 * 4.520505029239e-02, loss.total(), 0.1);
    }

    @Test
    void aConverterPool() {
        PortResult result =
                rare(poisson(Channels.of(16, Contention.DROP).withConverters(8), exponential(1e-6), 1.2), 500_000);
        assertAgrees(1.56867300736e-9, result.loss().total(), 0.2);
        assertAgrees(1.2 * 1.2 / 16 / 8, result.converterUse(), 0.1);
    }

    /** One line is no buffer, so every law must give Erlang B. Each is drawn in its own way. */
    @Test
    void everyLengthLaw() {
        LengthLaw mixture = new LengthLaw.Mixture(Systems.laws()
                .skip(1)
                .limit(3)
                .map(law -> new LengthLaw.Part(1, law))
                .toList());
        for (LengthLaw law : List.of(mixture, new LengthLaw.Pareto(1, 2.5), new LengthLaw.Erlang(1, 50))) {
            assertAgrees(
                    erlangB(4, 0.02),
                    rare(poisson(delayed(4, 1, 1), withOffsets(law, 0), 0.02), 300_000)
                            .loss()
                            .total(),
                    0.15);
        }
    }

    static Stream<OpticalSwitch> switchesWithNoFormula() {
        DelayLines overwriting = new DelayLines(3, 0.5, Scheduler.VOID_FILLING, Policy.PBSO, List.of(1));
        BurstPort ranged =
                poisson(Channels.of(4, Contention.PREEMPT).withTuningRange(1), exponential(1, 0.5), 0.15, 0.1);
        BurstPort other = poisson(Channels.of(3, Contention.DROP), exponential(2), 0.3);
        return Stream.of(
                OpticalSwitch.of(poisson(
                        Channels.of(2, Contention.SEGMENT).withDelayLines(overwriting), exponential(1, 1), 0.2, 0.1)),
                OpticalSwitch.of(poisson(
                        Channels.of(2, Contention.OFFSET).withDelayLines(new DelayLines(3, 1, Scheduler.HORIZON)),
                        withOffsets(EXPONENTIAL, 1.5, 0),
                        0.26,
                        0.08)),
                new OpticalSwitch(OptionalInt.of(2), List.of(ranged, other)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("switchesWithNoFormula")
    void moderateLossesAgreeWithPlainSimulation(OpticalSwitch system) {
        ClassEstimates plain = Simulation.run(system, SEEDED.withArrivals(1_500_000), RunMonitor.NONE)
                .get(0)
                .loss();
        ClassEstimates tilted = Simulation.runRareEvent(system, 0, SEEDED.withArrivals(500_000), RunMonitor.NONE)
                .loss();
        for (int each = 0; each < 2; each++) {
            assertTrue(plain.of(each).orElseThrow().high() < 0.01, plain + " is too common to be tilted");
            assertAgrees(plain.of(each), tilted.of(each), 0.15);
        }
    }

    @Test
    void theThreadsChangeNoFigure() {
        BurstPort port = poisson(Channels.of(3, Contention.DROP).withConverters(1), exponential(1), 0.01);
        RunSettings settings = SEEDED.withArrivals(20_000);
        assertEquals(
                Simulation.runRareEvent(port, settings, RunMonitor.NONE),
                Simulation.runRareEvent(port, settings.withThreads(3), RunMonitor.NONE));
    }

    @Test
    void tuningCanBeCancelled() {
        BurstPort port = poisson(Channels.of(256, Contention.DROP).withConverters(128), exponential(1), 100);
        assertEquals(
                RunSummary.Stop.CANCELLED,
                Simulation.runRareEvent(port, SEEDED.withThreads(2), done -> false)
                        .run()
                        .stop());
    }

    @Test
    void onOffSourcesAreRefused() {
        BurstPort port = new BurstPort(delayed(2, 3, 1), exponential(1), List.of(new Source.OnOff(0, 4, 1)));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> rare(port, 100))
                .getMessage()
                .contains("Poisson"));
    }

    private static PortResult rare(BurstPort port, long arrivals) {
        return Simulation.runRareEvent(port, SEEDED.withArrivals(arrivals), RunMonitor.NONE);
    }
}
