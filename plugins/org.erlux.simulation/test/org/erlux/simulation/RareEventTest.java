package org.erlux.simulation;

import static org.erlux.simulation.Systems.EXPONENTIAL;
import static org.erlux.simulation.Systems.SEEDED;
import static org.erlux.simulation.Systems.assertAgrees;
import static org.erlux.simulation.Systems.buffer;
import static org.erlux.simulation.Systems.erlangB;
import static org.erlux.simulation.Systems.exponential;
import static org.erlux.simulation.Systems.loss;
import static org.erlux.simulation.Systems.poisson;
import static org.erlux.simulation.Systems.withOffsets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.erlux.simulation.SlottedBuffer.Inputs;
import org.erlux.simulation.SlottedBuffer.Policy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Exact figures written out here come from Markov chains, solved without subtraction or in 60-digit arithmetic. */
class RareEventTest {

    @ParameterizedTest
    @MethodSource("org.erlux.simulation.Systems#laws")
    void findsALossOfOneInABillionUnderAnyLaw(LengthLaw law) {
        assertAgrees(
                erlangB(32, 9), rare(poisson(32, Contention.DROP, law, 9), 1000).total(), 0.05);
    }

    @Test
    void reachesTheSmallestLossesAndBoundsWhatIsSmallerStill() {
        assertAgrees(
                erlangB(200, 8),
                rare(poisson(200, Contention.DROP, EXPONENTIAL, 8), 400).total(),
                0.03);
        Estimate beyond = rare(poisson(1000, Contention.DROP, EXPONENTIAL, 8), 400)
                .total()
                .orElseThrow();
        assertEquals(0, beyond.value());
        assertTrue(beyond.high() > 1e-290 && beyond.high() < 1e-270, beyond::toString);
    }

    @Test
    void segmentationOnSeparateWavelengths() {
        BurstPort port = poisson(new Channels(32, 4, false, Contention.SEGMENT), exponential(1), 64);
        assertAgrees(1.486251840530e-05, rare(port, 4000).total(), 0.06);
    }

    @Test
    void preemptionWithUnequalMeans() {
        ClassEstimates loss =
                rare(poisson(Channels.of(12, Contention.PREEMPT), exponential(2, 1, 0.25), 2, 3, 2), 3000);
        assertAgrees(1.157268441434e-06, loss.of(0), 0.04);
        assertAgrees(4.690902023700e-03, loss.of(1), 0.04);
        assertAgrees(4.772042914512e-02, loss.of(2), 0.04);
        assertAgrees((3 * 4.690902023700e-03 + 8 * 4.772042914512e-02) / 12, loss.total(), 0.04);
    }

    @Test
    void aClassWithATinyShareIsStillSeenPreempted() {
        double both = 9 + 1e-5;
        ClassEstimates loss = rare(poisson(Channels.of(32, Contention.PREEMPT), exponential(1, 1), 9, 1e-5), 6000);
        assertAgrees((both * erlangB(32, both) - 9 * erlangB(32, 9)) / 1e-5, loss.of(1), 0.06);
    }

    @ParameterizedTest
    @MethodSource("org.erlux.simulation.Systems#laws")
    void agreesWithPlainSimulationOnOffsetsTooShortToIsolate(LengthLaw law) {
        BurstPort port = poisson(Channels.of(4, Contention.OFFSET), withOffsets(law, law.mean() / 2, 0), 0.5, 0.5);
        ClassEstimates plain = loss(port, 500_000);
        ClassEstimates rare = rare(port, 3000);
        assertAgrees(plain.of(0), rare.of(0), 0.12);
        assertAgrees(plain.of(1), rare.of(1), 0.12);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, PBS, 12, 3.453364785397e-12, 9.659354101704e-08",
        "0.5, PBSO, 11, 1.061212037745e-12, 3.854898352440e-08",
        "0.1, PBSO, 8, 5.941685439498e-30, 1.626114218998e-15"
    })
    void findsTheLossesOfABuffer(double load, Policy policy, int threshold, double higher, double lower) {
        SlottedBuffer buffer = buffer(16, 15, load, policy, List.of(threshold), 0.25, 0.75);
        BufferResult result =
                Simulation.runRareEvent(buffer, SEEDED.withArrivals((long) (40_000 * load)), RunMonitor.NONE);
        assertAgrees(higher, result.loss().of(0), 0.1);
        assertAgrees(lower, result.loss().of(1), 0.1);
        assertAgrees(load, result.throughput().total(), 0.05);
    }

    @Test
    void aClassThatIsAlwaysLostHasAnIntervalThatReachesOne() {
        SlottedBuffer buffer = buffer(4, 4, 0.5, Policy.PBS, List.of(0), 0.5, 0.5);
        long covered = LongStream.range(0, 40)
                .mapToObj(seed -> RunSettings.seeded(seed).withThreads(1).withArrivals(400))
                .filter(settings -> Simulation.runRareEvent(buffer, settings, RunMonitor.NONE)
                        .loss()
                        .of(1)
                        .orElseThrow()
                        .covers(1))
                .count();
        assertTrue(covered >= 36, covered + " of 40");
    }

    /** Here the likeliest way to a loss lingers at the threshold, where the higher class's own tilt never would. */
    @Test
    void findsTheLossOfASmallClassAboveALargeOne() {
        SlottedBuffer buffer = buffer(2, 27, 0.7, Policy.PBSO, List.of(25), 0.006, 0.994);
        assertAgrees(
                1.534065208654e-22,
                Simulation.runRareEvent(buffer, SEEDED.withArrivals(100_000), RunMonitor.NONE)
                        .loss()
                        .of(0),
                0.1);
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithPlainSimulationOnAnOverloadedBufferWithUnlikeInputs(Policy policy) {
        List<Inputs> inputs = List.of(new Inputs(1, 1, List.of(0.2, 0.8)), new Inputs(6, 0.4, List.of(0.9, 0.1)));
        SlottedBuffer buffer = new SlottedBuffer(5, policy, List.of(2), inputs);
        ClassEstimates plain = Simulation.run(buffer, SEEDED.withArrivals(1_000_000), RunMonitor.NONE)
                .loss();
        ClassEstimates rare = Simulation.runRareEvent(buffer, SEEDED.withArrivals(100_000), RunMonitor.NONE)
                .loss();
        assertAgrees(plain.of(0), rare.of(0), 0.1);
        assertAgrees(plain.of(1), rare.of(1), 0.1);
    }

    /** With no delay lines to spare, the loss is E[(packets − channels)⁺] ÷ load. */
    @Test
    void findsTheLossOfManyChannelsInOneSlot() {
        BinomialDistribution packets = new BinomialDistribution(null, 128, 10.0 / 128);
        double loss = IntStream.rangeClosed(33, 128)
                .mapToDouble(count -> (count - 32) * packets.probability(count) / 10)
                .sum();
        SlottedBuffer buffer =
                new SlottedBuffer(32, 1, Policy.FIFO, List.of(), List.of(new Inputs(128, 10, List.of(1.0))));
        assertAgrees(
                loss,
                Simulation.runRareEvent(buffer, SEEDED.withArrivals(100_000), RunMonitor.NONE)
                        .loss()
                        .total(),
                0.1);
    }

    private static ClassEstimates rare(BurstPort port, long testBursts) {
        return Simulation.runRareEvent(port, SEEDED.withArrivals(testBursts), RunMonitor.NONE)
                .loss();
    }
}
