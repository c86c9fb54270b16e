package org.erlux.simulation.lightpath;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.internal.run.Replications;

/**
 * Simulates a network of circuits, request by request, in independent replications. The precision applies to each
 * class's request blocking. A network that is inconsistent or past a limit is refused with an {@link
 * IllegalArgumentException} that says why, and a faulty allocator ends the run with an {@link AllocatorException}.
 * So does one that takes 30 s over a request. Java cannot end that thread, which is left to run as a daemon.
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
        return replicate(network, List.of(allocator), settings, monitor, Watchdog.PATIENCE)
                .result(0);
    }

    /** Simulates two allocators on the same requests. */
    public static Comparison compare(
            CircuitNetwork network,
            Supplier<Allocator> first,
            Supplier<Allocator> second,
            RunSettings settings,
            RunMonitor monitor) {
        return replicate(network, List.of(first, second), settings, monitor, Watchdog.PATIENCE)
                .comparison();
    }

    static LightpathExperiment.Outcome replicate(
            CircuitNetwork network,
            List<Supplier<Allocator>> allocators,
            RunSettings settings,
            RunMonitor monitor,
            Duration patience) {
        Watchdog watchdog = new Watchdog(patience);
        try {
            return Replications.run(
                    new LightpathExperiment(network, allocators, watchdog, settings.seed()),
                    settings,
                    watchdog.around(monitor));
        } catch (IllegalStateException failed) {
            throw failed.getCause() instanceof AllocatorException fault ? fault : failed;
        }
    }
}
