package org.erlux.simulation;

import java.util.List;
import org.erlux.simulation.internal.buffer.BufferExperiment;
import org.erlux.simulation.internal.buffer.RareBufferExperiment;
import org.erlux.simulation.internal.network.NetworkExperiment;
import org.erlux.simulation.internal.node.SwitchExperiment;
import org.erlux.simulation.internal.port.PortExperiment;
import org.erlux.simulation.internal.port.RarePortExperiment;
import org.erlux.simulation.internal.run.Replications;
import org.erlux.simulation.internal.scheduler.BurstScheduler;
import org.erlux.simulation.internal.tilting.RareSwitchExperiment;

/**
 * Simulates ports, buffers and networks, burst by burst, in independent replications. A system past a limit is refused
 * with an {@link IllegalArgumentException} that says why.
 */
public final class Simulation {

    private Simulation() {}

    /** Simulates a port of bursts. */
    public static PortResult run(BurstPort port, RunSettings settings, RunMonitor monitor) {
        return BurstScheduler.isBufferless(port.channels(), false)
                ? Replications.run(new PortExperiment(port), settings, monitor)
                : run(OpticalSwitch.of(port), settings, monitor).get(0);
    }

    /** Simulates the ports of a switch in one run, whose arrivals and precision are those of all its ports. */
    public static List<PortResult> run(OpticalSwitch system, RunSettings settings, RunMonitor monitor) {
        return Replications.run(new SwitchExperiment(system), settings, monitor);
    }

    /** Simulates a slotted buffer. */
    public static BufferResult run(SlottedBuffer buffer, RunSettings settings, RunMonitor monitor) {
        return Replications.run(new BufferExperiment(buffer), settings, monitor);
    }

    /** Simulates a network. The precision applies to each class's end-to-end loss, not to single links or demands. */
    public static NetworkResult run(BurstNetwork network, RunSettings settings, RunMonitor monitor) {
        return Replications.run(new NetworkExperiment(network), settings, monitor);
    }

    /**
     * Estimates the losses of a port with Poisson sources by importance sampling, however small they are. An arrival
     * here is a test burst of each class, each with a past of its own.
     */
    public static PortResult runRareEvent(BurstPort port, RunSettings settings, RunMonitor monitor) {
        return BurstScheduler.isBufferless(port.channels(), false)
                ? Replications.run(new RarePortExperiment(port), settings, monitor)
                : runRareEvent(OpticalSwitch.of(port), 0, settings, monitor);
    }

    /** The same for one port of a switch, all of whose sources are Poisson. */
    public static PortResult runRareEvent(OpticalSwitch system, int port, RunSettings settings, RunMonitor monitor) {
        return Replications.run(new RareSwitchExperiment(system, port, settings.seed()), settings, monitor);
    }

    /** Estimates the losses of a slotted buffer by importance sampling with splitting, however small they are. */
    public static BufferResult runRareEvent(SlottedBuffer buffer, RunSettings settings, RunMonitor monitor) {
        return Replications.run(new RareBufferExperiment(buffer), settings, monitor);
    }
}
