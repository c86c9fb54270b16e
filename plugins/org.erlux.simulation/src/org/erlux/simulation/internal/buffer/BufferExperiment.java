package org.erlux.simulation.internal.buffer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.BufferResult;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.SlottedBuffer;
import org.erlux.simulation.internal.Require;
import org.erlux.simulation.internal.channels.Clumps;
import org.erlux.simulation.internal.run.Experiment;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;

/** The plain simulation of a slotted buffer. Its figures are loss, throughput and delay, each by class and in total. */
public final class BufferExperiment implements Experiment<BufferResult> {
    private static final double LIGHTEST_LOAD = 1e-9;
    private static final double HEAVIEST_LOAD = 1e6;

    private final SlottedBuffer buffer;
    private final long warmUpSlots;

    public BufferExperiment(SlottedBuffer buffer) {
        Require.that(
                buffer.load() >= LIGHTEST_LOAD && buffer.load() <= HEAVIEST_LOAD,
                "A simulated buffer takes from %.0e to %.0e packets a slot, not %s.",
                LIGHTEST_LOAD,
                HEAVIEST_LOAD,
                buffer.load());
        this.buffer = buffer;
        warmUpSlots = 20 + (long) (10 * relaxationSlots(buffer));
    }

    /**
     * A queue that grows by d a slot on average, with variance v, forgets its start in about 2v ÷ d² slots, after B ÷ d
     * to fill if d is positive, and in no more than the B² ÷ v that it takes to wander across its B places. Thresholds
     * shut out classes from the lowest up, so each load that this leaves is considered.
     */
    private static double relaxationSlots(SlottedBuffer buffer) {
        double places = buffer.places();
        double[] groupLoads = new double[buffer.inputs().size()];
        double slowest = 0;
        for (int trafficClass = 0; trafficClass < buffer.classes(); trafficClass++) {
            double drift = -buffer.channels();
            double variance = 0.01;
            for (int group = 0; group < groupLoads.length; group++) {
                SlottedBuffer.Inputs inputs = buffer.inputs().get(group);
                groupLoads[group] += inputs.load(trafficClass);
                drift += groupLoads[group];
                variance += groupLoads[group] * (1 - groupLoads[group] / inputs.count());
            }
            double drifting = 2 * variance / (drift * drift) + (drift > 0 ? places / drift : 0);
            slowest = Math.max(slowest, Math.min(drifting, places * places / variance));
        }
        return slowest;
    }

    @Override
    public List<Figure> figures() {
        double clump = Clumps.of(buffer.load() / buffer.channels(), 2.0 * buffer.places() + buffer.load());
        int classes = buffer.classes();
        List<Figure> figures = new ArrayList<>();
        for (int figure = 0; figure <= classes; figure++) {
            figures.add(new Figure(clump, figure < classes && buffer.load(figure) > 0));
        }
        figures.addAll(Collections.nCopies(2 * (classes + 1), Figure.MEAN));
        return figures;
    }

    @Override
    public long replicationLength() {
        return Math.max(1 << 16, (long) (4 * warmUpSlots * buffer.load()));
    }

    @Override
    public long defaultArrivals() {
        return 200_000_000;
    }

    @Override
    public Tally replicate(UniformRandomProvider random, long arrivals, StopSignal signal) {
        BufferReplication replication = warmedUp(random, signal);
        replication.run(slotsFor(arrivals), signal);
        return replication.finish();
    }

    @Override
    public BufferResult result(Estimates estimates, RunSummary run) {
        int classes = buffer.classes();
        return new BufferResult(
                estimates.ofClasses(0, classes),
                estimates.ofClasses(classes + 1, classes),
                estimates.ofClasses(2 * (classes + 1), classes),
                run);
    }

    BufferReplication warmedUp(UniformRandomProvider random, StopSignal signal) {
        BufferReplication replication = new BufferReplication(buffer, random);
        replication.run(warmUpSlots, signal);
        replication.forget();
        return replication;
    }

    /** Whole slots are simulated, as many as bring so many packets on average. */
    long slotsFor(long arrivals) {
        return (long) Math.ceil(arrivals / buffer.load());
    }

    long warmUpSlots() {
        return warmUpSlots;
    }
}
