package org.erlux.simulation;

import java.util.List;
import java.util.Optional;

/**
 * What the simulation of a network found. A delay is the mean over delivered bursts, and is absent if none was counted.
 * End to end it is propagation and waiting in delay lines, without the offset.
 *
 * @param loss end to end, over all demands; the total counts bursts, as that of a port does
 * @param links the loss of what reaches each link, local sources included
 * @param demands the end-to-end loss of each demand, absent if none of its bursts was counted
 * @param lostLoad the part of the demands' erlangs that is lost. On a route with delay lines a burst counts for its own
 *     length, and on any other for its class's mean
 * @param delay end to end, over all demands
 * @param demandDelays end to end; an interval has no width if the route has no delay lines
 * @param ports all the figures of each link; only one with delay lines has a throughput and a delay
 * @param localLosses the loss of each link's local sources, by class and with no total
 */
public record NetworkResult(
        ClassEstimates loss,
        List<ClassEstimates> links,
        List<Optional<Estimate>> demands,
        RunSummary run,
        ClassEstimates lostLoad,
        ClassEstimates delay,
        List<Optional<Estimate>> demandDelays,
        List<PortResult> ports,
        List<ClassEstimates> localLosses) {

    private static final ClassEstimates UNMEASURED = new ClassEstimates(List.of(), Optional.empty());

    public NetworkResult {
        links = List.copyOf(links);
        demands = List.copyOf(demands);
        demandDelays = List.copyOf(demandDelays);
        ports = List.copyOf(ports);
        localLosses = List.copyOf(localLosses);
    }

    /** A result of losses alone. */
    public NetworkResult(
            ClassEstimates loss, List<ClassEstimates> links, List<Optional<Estimate>> demands, RunSummary run) {
        this(loss, links, demands, run, UNMEASURED, UNMEASURED, List.of(), List.of(), List.of());
    }
}
