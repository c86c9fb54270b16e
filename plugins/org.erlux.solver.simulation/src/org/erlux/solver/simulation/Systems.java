package org.erlux.solver.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.SimulatedLaws;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.model.Conversion;
import org.erlux.model.Scheduler;
import org.erlux.simulation.BurstClass;
import org.erlux.simulation.BurstPort;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.DelayLines;
import org.erlux.simulation.SlottedBuffer;
import org.erlux.simulation.Source;

/** Describes the parts of a snapshot in the simulator's terms. A {@link SolverException} says what cannot be. */
final class Systems {

    private Systems() {}

    static boolean isSlotted(PortSnapshot port) {
        return PortChecks.activeSources(port).stream().anyMatch(Traffic.Slotted.class::isInstance);
    }

    static BurstPort burstPort(PortSnapshot port) {
        double[] offsets = new Offsets(port).toSimulate();
        List<BurstClass> classes = IntStream.range(0, offsets.length)
                .mapToObj(rank ->
                        new BurstClass(SimulatedLaws.of(port.classes().get(rank).length()), offsets[rank]))
                .toList();
        return new BurstPort(channels(port), classes, sources(port));
    }

    /**
     * The buffer of one pool of channels, which has all the inputs and an equal share of the load. A slotted port with
     * no buffer has just the delay of 0 slots.
     */
    static SlottedBuffer buffer(PortSnapshot port) {
        Channels channels = channels(port);
        DelayLines lines = channels.delayLines();
        List<Integer> thresholds = IntStream.range(1, port.classes().size())
                .mapToObj(lines::threshold)
                .toList();
        return new SlottedBuffer(
                channels.poolSize(), lines.count(), lines.policy(), thresholds, inputs(port, port.pools()));
    }

    /** The inputs of a slotted port, with the share of the load that one of so many pools gets. */
    static List<SlottedBuffer.Inputs> inputs(PortSnapshot port, int pools) {
        if (port.contention() != org.erlux.model.Contention.DROP) {
            throw SolverException.refusal(
                    "a slotted port has no contention rule but drop; give priority by thresholds");
        }
        List<SlottedBuffer.Inputs> inputs = new ArrayList<>();
        for (Traffic source : PortChecks.activeSources(port)) {
            if (!(source instanceof Traffic.Slotted slotted)) {
                throw SolverException.refusal(
                        "bursts cannot share a port with slotted sources; give its sources one kind");
            }
            List<Double> shares = IntStream.range(0, port.classes().size())
                    .mapToObj(rank -> slotted.shares().getOrDefault(rank, 0.0))
                    .toList();
            inputs.add(new SlottedBuffer.Inputs(slotted.inputs(), slotted.load() / pools, shares));
        }
        return inputs;
    }

    static Channels channels(PortSnapshot port) {
        Contention contention =
                switch (port.contention()) {
                    case DROP -> Contention.DROP;
                    case PREEMPT -> Contention.PREEMPT;
                    case OFFSET -> Contention.OFFSET;
                    case SEGMENT -> Contention.SEGMENT;
                };
        return new Channels(
                port.fibres(),
                port.wavelengths(),
                port.conversion() == Conversion.FULL,
                contention,
                port.buffer()
                        .map(buffer -> delayLines(buffer, port.scheduler()))
                        .orElse(DelayLines.NONE),
                port.converters(),
                port.tuningRange());
    }

    private static DelayLines delayLines(BufferSnapshot buffer, Scheduler scheduler) {
        SlottedBuffer.Policy policy =
                switch (buffer.policy()) {
                    case FIFO -> SlottedBuffer.Policy.FIFO;
                    case PBS -> SlottedBuffer.Policy.PBS;
                    case PBSO -> SlottedBuffer.Policy.PBSO;
                };
        return new DelayLines(
                buffer.delayLines(),
                buffer.slotTime(),
                scheduler == Scheduler.HORIZON ? DelayLines.Scheduler.HORIZON : DelayLines.Scheduler.VOID_FILLING,
                policy,
                buffer.thresholds().subList(1, buffer.thresholds().size()));
    }

    /** The sources of a port that is not slotted. */
    static List<Source> sources(PortSnapshot port) {
        return PortChecks.activeSources(port).stream().map(Systems::source).toList();
    }

    private static Source source(Traffic traffic) {
        if (traffic instanceof Traffic.OnOff onOff) {
            return new Source.OnOff(
                    onOff.rank(),
                    onOff.population(),
                    onOff.load(),
                    onOff.offShape().map(SimulatedLaws::of));
        }
        return new Source.Poisson(((Traffic.Poisson) traffic).rank(), traffic.load());
    }
}
