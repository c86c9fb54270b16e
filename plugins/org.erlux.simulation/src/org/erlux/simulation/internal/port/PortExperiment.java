package org.erlux.simulation.internal.port;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.BurstPort;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.PortResult;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.internal.channels.ChannelPool;
import org.erlux.simulation.internal.channels.Clumps;
import org.erlux.simulation.internal.run.Experiment;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;
import org.erlux.simulation.internal.traffic.Traffic;
import org.erlux.simulation.internal.traffic.TrafficMix;

/** The plain simulation of a bufferless port. Its figures are each class's loss and then the total. */
public final class PortExperiment implements Experiment<PortResult> {
    private final Channels channels;
    private final TrafficMix mix;
    private final int classes;
    private final boolean reservesAhead;
    private final double settlingTime;
    private final long warmUp;

    public PortExperiment(BurstPort port) {
        channels = port.channels();
        mix = new TrafficMix(port.classes(), port.sources());
        classes = port.classes().size();
        reservesAhead = channels.contention() == Contention.OFFSET;
        double warmUpTime = TrafficMix.WARM_UP_MEMORIES * mix.memory() + (reservesAhead ? 2 * mix.longestOffset() : 0);
        settlingTime = warmUpTime / 2;
        // Counted in arrivals: the first arrival after a fixed time would follow an unusually long gap.
        warmUp = mix.arrivalsIn(warmUpTime) + 100;
    }

    @Override
    public List<Figure> figures() {
        return IntStream.rangeClosed(0, classes).mapToObj(this::figure).toList();
    }

    private Figure figure(int trafficClass) {
        boolean loaded = trafficClass < classes && mix.load(trafficClass) > 0;
        TrafficMix rivals = loaded && channels.contention() == Contention.PREEMPT ? mix.downTo(trafficClass) : mix;
        return new Figure(Clumps.of(channels, rivals.load(), rivals), loaded);
    }

    @Override
    public long replicationLength() {
        return Math.max(1 << 16, 4 * warmUp);
    }

    @Override
    public long defaultArrivals() {
        return reservesAhead ? 1_000_000_000 / (10 + channels.poolSize()) : 200_000_000;
    }

    @Override
    public Tally replicate(UniformRandomProvider random, long arrivals, StopSignal signal) {
        Replication replication = new Replication(random);
        replication.offer(warmUp, signal);
        replication.tally.clear();
        replication.offer(arrivals, signal);
        for (int trafficClass = 0; trafficClass < classes; trafficClass++) {
            replication.tally.addToTotal(classes, trafficClass, weightInTotal(channels, mix, trafficClass));
        }
        return replication.tally;
    }

    @Override
    public PortResult result(Estimates estimates, RunSummary run) {
        return new PortResult(estimates.ofClasses(0, classes), run);
    }

    /** What a burst of a class counts for in a port's total: segmentation loses length, the other rules bursts. */
    public static double weightInTotal(Channels channels, TrafficMix mix, int trafficClass) {
        return channels.contention() == Contention.SEGMENT ? mix.relativeLength(trafficClass) : 1;
    }

    /**
     * Under segmentation, lengths are tallied in units of their class's mean, and every burst offered counts as 1. That
     * has the right expectation, and keeps the variance finite under a heavy tail.
     */
    private final class Replication implements ChannelPool.Casualties {
        private final Tally tally = new Tally(classes + 1);
        private final boolean segments = channels.contention() == Contention.SEGMENT;
        private final ChannelPool[] pools = new ChannelPool[channels.pools()];
        private final double[] offsets = new double[classes];
        private final double[] means = new double[classes];
        private final Traffic traffic;

        Replication(UniformRandomProvider random) {
            traffic = new Traffic(mix, settlingTime, random);
            Arrays.setAll(pools, wavelength -> ChannelPool.of(channels, classes, random, this));
            Arrays.setAll(
                    offsets, each -> reservesAhead ? mix.classes().get(each).offset() : 0);
            Arrays.setAll(means, each -> mix.classes().get(each).length().mean());
        }

        void offer(long bursts, StopSignal signal) {
            for (long left = bursts; left > 0; left -= StopSignal.STEPS) {
                signal.check();
                offer((int) Math.min(left, StopSignal.STEPS));
            }
        }

        private void offer(int bursts) {
            for (int burst = 0; burst < bursts; burst++) {
                traffic.next();
                int trafficClass = traffic.trafficClass();
                double start = traffic.time() + offsets[trafficClass];
                ChannelPool pool = pools[traffic.drawWavelength(pools.length)];
                tally.addBase(trafficClass, 1);
                if (pool.offer(traffic.time(), start, start + traffic.length(), trafficClass) == ChannelPool.REFUSED) {
                    tally.addAmount(trafficClass, segments ? traffic.length() / means[trafficClass] : 1);
                }
            }
        }

        @Override
        public void preempted(int trafficClass) {
            tally.addAmount(trafficClass, 1);
        }

        @Override
        public void trimmed(int trafficClass, double head) {
            tally.addAmount(trafficClass, head / means[trafficClass]);
        }
    }
}
