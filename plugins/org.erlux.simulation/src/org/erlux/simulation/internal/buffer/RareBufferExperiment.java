package org.erlux.simulation.internal.buffer;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.BufferResult;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.SlottedBuffer;
import org.erlux.simulation.internal.Require;
import org.erlux.simulation.internal.run.Experiment;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;

/**
 * The rare-event simulation of a slotted buffer. A plain run supplies the buffer's usual states, and the throughput and
 * delay. From each of them in which a class is at its usual level, a {@link Climb} estimates what the class loses
 * before it is there again. Those stretches make up all of time, so their losses add up to the class's loss.
 */
public final class RareBufferExperiment implements Experiment<BufferResult> {
    private static final double LIGHTEST_LOAD = 1e-4;

    private final SlottedBuffer buffer;
    private final BufferExperiment plain;
    private final List<Tilt> tilts;

    public RareBufferExperiment(SlottedBuffer buffer) {
        Require.that(
                buffer.load() >= LIGHTEST_LOAD,
                "Rare-event simulation takes a buffer from %.0e packets a slot up, not %s.",
                LIGHTEST_LOAD,
                buffer.load());
        this.buffer = buffer;
        plain = new BufferExperiment(buffer);
        tilts = IntStream.range(0, buffer.classes())
                .filter(trafficClass -> buffer.load(trafficClass) > 0)
                .mapToObj(trafficClass -> new Tilt(buffer, trafficClass))
                .toList();
    }

    @Override
    public List<Figure> figures() {
        return plain.figures();
    }

    @Override
    public long replicationLength() {
        return (long) Math.ceil(Math.max(8192, plain.warmUpSlots()) * buffer.load());
    }

    @Override
    public long defaultArrivals() {
        return Math.max(RunSummary.LEAST_REPLICATIONS * replicationLength(), (long)
                (2e8 * Math.min(1, buffer.load()) / (10 + buffer.places())));
    }

    @Override
    public Tally replicate(UniformRandomProvider random, long arrivals, StopSignal signal) {
        BufferReplication usual = plain.warmedUp(random, signal);
        Climb[] climbs =
                tilts.stream().map(tilt -> new Climb(buffer, tilt, random)).toArray(Climb[]::new);
        double[] lost = new double[buffer.classes()];
        long slots = plain.slotsFor(arrivals);
        for (long slot = 0; slot < slots; slot++) {
            for (Climb climb : climbs) {
                lost[climb.trafficClass()] += climb.lossFrom(usual.lines(), signal);
            }
            usual.run(1, signal);
        }
        return usual.finish(trafficClass -> lost[trafficClass], trafficClass -> slots * buffer.load(trafficClass));
    }

    @Override
    public BufferResult result(Estimates estimates, RunSummary run) {
        return plain.result(estimates, run);
    }
}
