package org.erlux.simulation.lightpath;

import java.util.List;
import java.util.function.Supplier;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.internal.run.Replications;

/**
 * Simulates a network of circuits, request by request, in independent replications. The precision applies to each
 * class's request blocking. A network that is inconsistent or past a limit is refused with an {@link
 * IllegalArgumentException} that says why, and a faulty allocator ends the run with an {@link AllocatorException}.
 */
public final class LightpathSimulation {

    private LightpathSimulation() {}

    /**
     * Simulates one allocator.
     *
     * @param allocator is asked once for each replication, on any thread
     */
    public static LightpathResult run(
            CircuitNetwork network, Supplier<Allocator> allocator, RunSettings settings, RunMonitor monitor) {
        return replicate(network, List.of(allocator), settings, monitor).result(0);
    }

    /** Simulates two allocators on the same requests. */
    public static Comparison compare(
            CircuitNetwork network,
            Supplier<Allocator> first,
            Supplier<Allocator> second,
            RunSettings settings,
            RunMonitor monitor) {
        return replicate(network, List.of(first, second), settings, monitor).comparison();
    }

    private static LightpathExperiment.Outcome replicate(
            CircuitNetwork network, List<Supplier<Allocator>> allocators, RunSettings settings, RunMonitor monitor) {
        try {
            return Replications.run(new LightpathExperiment(network, allocators, settings.seed()), settings, monitor);
        } catch (IllegalStateException failed) {
            throw failed.getCause() instanceof AllocatorException fault ? fault : failed;
        }
    }
}
