package org.erlux.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small systems for the tests, and the check that a simulated figure agrees with a known one. */
final class Systems {
    static final LengthLaw EXPONENTIAL = new LengthLaw.Exponential(1);
    static final RunSettings SEEDED = RunSettings.seeded(1).withThreads(1);

    private Systems() {}

    /** One law of each kind, with means that differ. */
    static Stream<LengthLaw> laws() {
        return Stream.of(
                new LengthLaw.Exponential(1e-6),
                new LengthLaw.Fixed(2),
                new LengthLaw.Erlang(3, 4),
                new LengthLaw.Lognormal(0.5, 2),
                new LengthLaw.Pareto(1e3, 1.8),
                new LengthLaw.Mixture(List.of(
                        new LengthLaw.Part(9, new LengthLaw.Fixed(0.5)),
                        new LengthLaw.Part(0, new LengthLaw.Fixed(1e9)),
                        new LengthLaw.Part(1, new LengthLaw.Exponential(4)))));
    }

    static double erlangB(int channels, double load) {
        double loss = 1;
        for (int channel = 1; channel <= channels; channel++) {
            loss = load * loss / (channel + load * loss);
        }
        return loss;
    }

    static List<BurstClass> exponential(double... means) {
        return Arrays.stream(means)
                .mapToObj(mean -> new BurstClass(new LengthLaw.Exponential(mean)))
                .toList();
    }

    static List<BurstClass> withOffsets(LengthLaw law, double... offsets) {
        return Arrays.stream(offsets)
                .mapToObj(offset -> new BurstClass(law, offset))
                .toList();
    }

    /** Channels behind delay lines, under drop, FIFO and horizon scheduling. */
    static Channels delayed(int channels, int lines, double granularity) {
        return Channels.of(channels, Contention.DROP)
                .withDelayLines(new DelayLines(lines, granularity, DelayLines.Scheduler.HORIZON));
    }

    static BurstPort poisson(int channels, Contention contention, LengthLaw law, double load) {
        return poisson(Channels.of(channels, contention), List.of(new BurstClass(law)), load);
    }

    static BurstPort poisson(Channels channels, List<BurstClass> classes, double... loads) {
        return new BurstPort(
                channels,
                classes,
                IntStream.range(0, loads.length)
                        .<Source>mapToObj(each -> new Source.Poisson(each, loads[each]))
                        .toList());
    }

    static SlottedBuffer buffer(
            int inputs,
            int places,
            double load,
            SlottedBuffer.Policy policy,
            List<Integer> thresholds,
            Double... shares) {
        return new SlottedBuffer(
                places, policy, thresholds, List.of(new SlottedBuffer.Inputs(inputs, load, List.of(shares))));
    }

    static ClassEstimates loss(BurstPort port, long arrivals) {
        return Simulation.run(port, SEEDED.withArrivals(arrivals), RunMonitor.NONE)
                .loss();
    }

    /** Passes within twice the half-width, four standard errors, if the interval is narrow enough to tell. */
    static void assertAgrees(double expected, Optional<Estimate> found, double precision) {
        Estimate estimate = found.orElseThrow();
        assertTrue(estimate.precision() <= precision, () -> estimate + " is wider than " + precision);
        assertEquals(expected, estimate.value(), estimate.high() - estimate.low());
    }

    /** The same for two simulated figures. */
    static void assertAgrees(Optional<Estimate> expected, Optional<Estimate> found, double precision) {
        Estimate one = expected.orElseThrow();
        Estimate other = found.orElseThrow();
        assertTrue(Math.max(one.precision(), other.precision()) <= precision, () -> one + " or " + other + " is wide");
        assertEquals(one.value(), other.value(), Math.hypot(one.high() - one.low(), other.high() - other.low()));
    }
}
