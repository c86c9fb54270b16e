package org.erlux.simulation;

import static org.erlux.simulation.Systems.SEEDED;
import static org.erlux.simulation.Systems.assertAgrees;
import static org.erlux.simulation.Systems.buffer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.erlux.simulation.SlottedBuffer.Inputs;
import org.erlux.simulation.SlottedBuffer.Policy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exact figures written out here come from the buffer's Markov chain, solved without subtraction. */
class BufferTest {

    @ParameterizedTest
    @CsvSource({"PBS, 3.297923330309e-03, 1.099939590706e-01", "PBSO, 1.018412693042e-03, 6.890493409028e-02"})
    void lowerClassesLoseWhatTheChainSays(Policy policy, double middle, double lowest) {
        BufferResult result = run(buffer(8, 8, 0.9, policy, List.of(6, 4), 0.2, 0.3, 0.5), 4_000_000);
        assertAgrees(middle, result.loss().of(1), 0.08);
        assertAgrees(lowest, result.loss().of(2), 0.015);
        assertAgrees(0.45 * (1 - lowest), result.throughput().of(2), 0.003);
    }

    /** With no loss, the mean wait of binomial arrivals is (N − 1) ÷ N × ρ ÷ 2(1 − ρ). */
    @Test
    void aLongQueueHasTheDelayOfAnEndlessOne() {
        BufferResult result = run(buffer(4, 100, 0.6, Policy.FIFO, List.of(0), 1.0, 3.0), 500_000);
        assertAgrees(0.75 * 0.6 / 0.8, result.delay().total(), 0.02);
        assertAgrees(0.6, result.throughput().total(), 0.005);
        assertAgrees(0.15, result.throughput().of(0), 0.01);
        assertEquals(0, result.loss().total().orElseThrow().value());
    }

    @Test
    void earlierInputsGoFirst() {
        List<Inputs> inputs = List.of(new Inputs(1, 0.3, List.of(0.0, 1.0)), new Inputs(1, 1, List.of(1.0, 0.0)));
        ClassEstimates fifo = run(new SlottedBuffer(1, Policy.FIFO, List.of(1), inputs), 200_000)
                .loss();
        assertAgrees(0.3, fifo.of(0), 0.02);
        assertEquals(0, fifo.of(1).orElseThrow().value());
        ClassEstimates overwritten = run(new SlottedBuffer(1, Policy.PBSO, List.of(0), inputs), 200_000)
                .loss();
        assertEquals(0, overwritten.of(0).orElseThrow().value());
        assertEquals(1, overwritten.of(1).orElseThrow().value());
        assertTrue(overwritten.of(1).orElseThrow().low() < 1);
    }

    /** Three inputs at ½ on two channels lose a packet in an eighth of the slots, unless a second line holds it. */
    @Test
    void severalChannelsEachTakeAPacketASlot() {
        List<Inputs> inputs = List.of(new Inputs(3, 1.5, List.of(1.0)));
        assertAgrees(
                1.0 / 12,
                run(new SlottedBuffer(2, 1, Policy.FIFO, List.of(), inputs), 200_000)
                        .loss()
                        .total(),
                0.02);
        // The queue left over is 0, 1 or 2, as 17 : 4 : 1, and each packet in it waits a slot.
        BufferResult result = run(new SlottedBuffer(2, 2, Policy.FIFO, List.of(), inputs), 2_000_000);
        assertAgrees(1.0 / 264, result.loss().total(), 0.04);
        assertAgrees(6.0 / 22 / (1.5 * 263 / 264), result.delay().total(), 0.01);
    }

    @Test
    void aClassWithNoShareHasNoFigures() {
        BufferResult result = run(buffer(4, 4, 1e-6, Policy.PBS, List.of(2), 1.0, 0.0), 1000);
        assertAgrees(1e-6, result.throughput().of(0), 0.1);
        assertEquals(Optional.empty(), result.loss().of(1));
        assertEquals(Optional.empty(), result.throughput().of(1));
        assertEquals(Optional.empty(), result.delay().of(1));
    }

    private static BufferResult run(SlottedBuffer buffer, long arrivals) {
        return Simulation.run(buffer, SEEDED.withArrivals(arrivals), RunMonitor.NONE);
    }
}
