package org.erlux.teletraffic;

import static org.erlux.teletraffic.Accuracy.assertClose;
import static org.erlux.teletraffic.Accuracy.logUniform;
import static org.erlux.teletraffic.Accuracy.losses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.erlux.teletraffic.BufferPerformance.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FdlBufferTest {

    private static final SlottedTraffic PAPER = SlottedTraffic.of(16, 0.8, 0.5, 0.5);

    private static FdlBuffer randomBuffer(Random random, BufferPolicy policy, int delayLines, int classes) {
        List<Integer> thresholds = random.ints(policy == BufferPolicy.FIFO ? 0 : classes - 1, 0, delayLines + 1)
                .boxed()
                .sorted(Comparator.reverseOrder())
                .toList();
        return new FdlBuffer(delayLines, policy, thresholds);
    }

    @ParameterizedTest(name = "{0}, {1} classes, up to {2} ports and {3} delay lines, sorted: {4}")
    @CsvSource({
        "FIFO, 2, 4, 4, false",
        "PBS, 3, 3, 4, false",
        "PBSO, 2, 4, 5, false",
        "PBSO, 3, 3, 4, false",
        "PBSO, 4, 3, 3, false",
        "PBSO, 2, 4, 5, true"
    })
    void agreesWithTheBufferPlayedOutPacketByPacket(
            BufferPolicy policy, int classes, int ports, int delayLines, boolean sorted) {
        Random random = new Random(10);
        for (int trial = 0; trial < 12; trial++) {
            double[] shares = random.doubles(classes, 0.1, 1).toArray();
            shares[random.nextInt(classes)] *= new double[] {1, 1, 1e-6, 0}[trial % 4];
            int inputs = random.nextInt(2, ports + 1);
            double load = trial % 3 == 0 ? logUniform(random, 1e-20, 0.1) : random.nextDouble(0.1, inputs);
            SlottedTraffic traffic = SlottedTraffic.of(inputs, load, shares);
            FdlBuffer buffer = randomBuffer(random, policy, delayLines - random.nextInt(3), classes);
            assertSameFigures(
                    new LiteralBuffer(buffer, traffic, sorted),
                    sorted ? buffer.sorted(traffic) : buffer.exact(traffic),
                    buffer + ", " + traffic);
        }
    }

    @ParameterizedTest(name = "{0}, {1} classes, {2} channels, up to {3} ports and {4} delay lines")
    @CsvSource({
        "FIFO, 1, 3, 6, 3",
        "PBS, 2, 2, 4, 3",
        "PBS, 3, 2, 3, 3",
        "PBSO, 2, 2, 4, 3",
        "PBSO, 2, 3, 5, 2",
        "PBSO, 3, 2, 4, 2"
    })
    void severalChannelsAgreeWithTheBufferPlayedOut(
            BufferPolicy policy, int classes, int channels, int ports, int delayLines) {
        Random random = new Random(13);
        for (int trial = 0; trial < 8; trial++) {
            int inputs = trial == 7 ? channels : random.nextInt(channels + 1, ports + 1);
            double load = trial % 3 == 0 ? logUniform(random, 1e-15, 0.1) : random.nextDouble(0.1, inputs);
            SlottedTraffic traffic = SlottedTraffic.of(
                    inputs, load, random.doubles(classes, 0.1, 1).toArray());
            FdlBuffer buffer = randomBuffer(random, policy, delayLines - trial % 4 / 3, classes)
                    .withChannels(channels);
            assertSameFigures(
                    new LiteralBuffer(buffer, traffic, false), buffer.exact(traffic), buffer + ", " + traffic);
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 8, 3", "8, 7.999999, 7", "400, 200, 16", "4, 4, 4"})
    void inDeepOverloadEveryChannelIsBusy(int ports, double load, int channels) {
        SlottedTraffic traffic = SlottedTraffic.of(ports, load, 0.01, 0.99);
        for (FdlBuffer buffer : List.of(FdlBuffer.fifo(4), FdlBuffer.pbs(4, 3), FdlBuffer.pbso(4, 3))) {
            Figures total = buffer.withChannels(channels).exact(traffic).total();
            assertClose(channels, total.throughput(), buffer);
            assertClose(1 - channels / load, total.loss().orElseThrow(), buffer);
        }
    }

    private static void assertSameFigures(LiteralBuffer expected, BufferPerformance actual, String context) {
        for (int c = 0; c < expected.lost.length; c++) {
            assertFigures(
                    expected.lost[c],
                    expected.delivered[c],
                    expected.delay[c],
                    actual.byClass().get(c),
                    context);
        }
        assertFigures(sum(expected.lost), sum(expected.delivered), sum(expected.delay), actual.total(), context);
    }

    private static void assertFigures(double lost, double delivered, double delay, Figures actual, String context) {
        assertClose(delivered, actual.throughput(), "throughput, " + context);
        assertEquals(lost + delivered > 0, actual.loss().isPresent(), context);
        assertEquals(delivered > 0, actual.meanDelay().isPresent(), context);
        actual.loss().ifPresent(loss -> assertClose(lost / (lost + delivered), loss, "loss, " + context));
        actual.meanDelay().ifPresent(mean -> assertClose(delay / delivered, mean, "delay, " + context));
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    @ParameterizedTest
    @EnumSource
    void everyPacketIsLostOrDeliveredAndLossRisesWithLoad(BufferPolicy policy) {
        Random random = new Random(11);
        for (int trial = 0; trial < 25; trial++) {
            double[] shares = random.doubles(random.nextInt(2, 5), 0.1, 1).toArray();
            SlottedTraffic traffic = SlottedTraffic.of(random.nextInt(3, 30), random.nextDouble(0.1, 1.5), shares);
            FdlBuffer buffer = randomBuffer(random, policy, random.nextInt(2, 12), shares.length);
            BufferPerformance result = buffer.exact(traffic);
            double total = 0;
            for (int c = 0; c < shares.length; c++) {
                double loss = result.loss(c).orElseThrow();
                double share = traffic.shares().get(c);
                assertClose(1, loss + result.byClass().get(c).throughput() / (share * traffic.load()), buffer);
                total += share * loss;
            }
            assertClose(total, result.total().loss().orElseThrow(), buffer);
            SlottedTraffic heavier = SlottedTraffic.of(traffic.ports(), 1.01 * traffic.load(), shares);
            FdlBuffer longer = new FdlBuffer(buffer.delayLines() + 1, policy, buffer.thresholds());
            assertTrue(losses(buffer.exact(heavier))[0] > losses(result)[0]);
            assertTrue(losses(longer.exact(traffic))[0] < losses(result)[0]);
        }
    }

    @Test
    void aThresholdOfBIsFifo() {
        Random random = new Random(12);
        for (int trial = 0; trial < 20; trial++) {
            int lines = random.nextInt(1, 40);
            SlottedTraffic traffic = SlottedTraffic.of(random.nextInt(2, 40), random.nextDouble(0.1, 2), 1, 2, 3);
            double[] fifo = losses(FdlBuffer.fifo(lines).exact(traffic));
            assertClose(fifo, losses(FdlBuffer.pbs(lines, lines, lines).exact(traffic)), traffic);
            assertClose(fifo, losses(FdlBuffer.pbso(lines, lines, lines).exact(traffic)), traffic);
        }
    }

    @Test
    void aThresholdOfZeroHidesClassTwoFromClassOne() {
        double alone = losses(FdlBuffer.fifo(15).exact(SlottedTraffic.of(16, 0.4)))[0];
        BufferPerformance pbs = FdlBuffer.pbs(15, 0).exact(PAPER);
        assertClose(new double[] {alone, 1}, losses(pbs), "PBS");
        assertTrue(pbs.byClass().get(1).meanDelay().isEmpty());
        assertClose(alone, losses(FdlBuffer.pbso(15, 0).exact(PAPER))[0]);
    }

    @Test
    void holdsThePapersClaims() {
        double[] pbs = losses(FdlBuffer.pbs(15, 12).exact(PAPER));
        double[] lower = losses(FdlBuffer.pbso(15, 11).exact(PAPER));
        double[] equal = losses(FdlBuffer.pbso(15, 12).exact(PAPER));
        assertTrue(lower[0] < pbs[0] && lower[1] < pbs[1]);
        assertTrue(equal[0] > pbs[0] && equal[1] < pbs[1]);
    }

    /** With two inputs the queue is a birth-death chain, geometric from one end or the other. */
    @ParameterizedTest
    @CsvSource({"1e-280, 1", "1e-90, 2", "0.1, 98", "0.1, 112", "0.99, 3000", "1.8, 5000"})
    void twoInputsGiveTheClosedForm(double load, int lines) {
        double p = load / 2;
        double ratio = Math.pow(Math.min(p, 1 - p) / Math.max(p, 1 - p), 2);
        double likeliest = (1 - ratio) / (1 - Math.pow(ratio, lines));
        double full = load > 1 ? likeliest : likeliest * Math.pow(ratio, lines - 1);
        assertClose(full * p / 2, losses(FdlBuffer.fifo(lines).exact(SlottedTraffic.of(2, load)))[0]);
    }

    @ParameterizedTest
    @CsvSource({"64, 0.8", "1000000, 0.5"})
    void aLongBufferHasTheDelayOfAnInfiniteOne(int ports, double load) {
        Figures total =
                FdlBuffer.fifo(200).exact(SlottedTraffic.of(ports, load)).total();
        assertClose(
                (ports - 1.0) / ports * load / (2 * (1 - load)),
                total.meanDelay().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"8, 8", "8, 7.999999", "100, 40", "2000, 1000"})
    void inDeepOverloadOnePacketLeavesEverySlot(int ports, double load) {
        SlottedTraffic traffic = SlottedTraffic.of(ports, load, 0.01, 0.99);
        for (FdlBuffer buffer : List.of(FdlBuffer.fifo(20), FdlBuffer.pbs(20, 14), FdlBuffer.pbso(20, 14))) {
            Figures total = buffer.exact(traffic).total();
            assertClose(1, total.throughput(), buffer);
            assertClose(1 - 1 / load, total.loss().orElseThrow(), buffer);
        }
    }

    @Test
    void oneInputNeverQueues() {
        BufferPerformance result = FdlBuffer.pbso(5, 0).exact(SlottedTraffic.of(1, 1, 0.5, 0.5));
        assertClose(new double[] {0, 0}, losses(result), result);
        assertEquals(0, result.total().meanDelay().orElseThrow());
    }

    @Test
    void noLoadGivesNoFigures() {
        assertEquals(
                new BufferPerformance(List.of(Figures.NO_TRAFFIC, Figures.NO_TRAFFIC), Figures.NO_TRAFFIC),
                FdlBuffer.pbso(5, 3).exact(SlottedTraffic.of(4, 0, 1, 1)));
    }

    @Test
    void aChainPastTheLimitIsRefused() {
        SlottedTraffic four = SlottedTraffic.of(16, 0.8, 1, 1, 1, 1);
        for (FdlBuffer buffer : List.of(
                FdlBuffer.pbso(200, 0, 0, 0),
                FdlBuffer.fifo(Integer.MAX_VALUE),
                FdlBuffer.pbs(70_000, 3, 2, 1).withChannels(70_000))) {
            assertFalse(buffer.exactCost(four).isWithinLimit());
            assertEquals(
                    UnsolvableException.Reason.PAST_LIMIT,
                    assertThrows(UnsolvableException.class, () -> buffer.exact(four))
                            .reason());
        }
        assertTrue(FdlBuffer.pbso(256, 0).exactCost(PAPER).isWithinLimit());
    }

    @Test
    void refusesNonsense() {
        assertThrows(IllegalArgumentException.class, () -> FdlBuffer.fifo(0));
        assertThrows(IllegalArgumentException.class, () -> FdlBuffer.pbs(4, 5));
        assertThrows(IllegalArgumentException.class, () -> FdlBuffer.pbso(4, 2, 3));
        assertThrows(IllegalArgumentException.class, () -> FdlBuffer.pbso(4, -1));
        assertThrows(
                IllegalArgumentException.class, () -> FdlBuffer.pbso(4, 3, 2).exact(PAPER));
        assertThrows(IllegalArgumentException.class, () -> FdlBuffer.pbs(4, 2).sorted(PAPER));
        assertThrows(
                IllegalArgumentException.class,
                () -> FdlBuffer.pbso(4, 2).withChannels(2).sorted(PAPER));
        assertThrows(IllegalArgumentException.class, () -> FdlBuffer.fifo(4).withChannels(0));
        assertThrows(IllegalArgumentException.class, () -> SlottedTraffic.of(2, 2.5));
        assertThrows(IllegalArgumentException.class, () -> SlottedTraffic.of(2, 1, 0, 0));
    }
}
