package org.erlux.simulation;

import java.util.List;
import java.util.Optional;

/**
 * What the simulation of a network found.
 *
 * @param loss end to end, over all demands; the total counts bursts, as that of a port does
 * @param links the loss of what reaches each link, local sources included
 * @param demands the end-to-end loss of each demand, absent if none of its bursts was counted
 * @param lostLoad the part of the demands' erlangs that is lost, in which a long burst counts for more than a short one
 */
public record NetworkResult(
        ClassEstimates loss,
        List<ClassEstimates> links,
        List<Optional<Estimate>> demands,
        RunSummary run,
        Optional<Estimate> lostLoad) {

    public NetworkResult {
        links = List.copyOf(links);
        demands = List.copyOf(demands);
    }

    /** A result of losses alone. */
    public NetworkResult(
            ClassEstimates loss, List<ClassEstimates> links, List<Optional<Estimate>> demands, RunSummary run) {
        this(loss, links, demands, run, Optional.empty());
    }
}
