package org.erlux.simulation;

import java.util.List;
import java.util.Optional;

/**
 * What the simulation of a network found.
 *
 * @param loss end to end, over all demands; each class counts in the total by its load
 * @param links the loss of what reaches each link, local sources included
 * @param demands the end-to-end loss of each demand, absent if none of its bursts was counted
 */
public record NetworkResult(
        ClassEstimates loss, List<ClassEstimates> links, List<Optional<Estimate>> demands, RunSummary run) {

    public NetworkResult {
        links = List.copyOf(links);
        demands = List.copyOf(demands);
    }
}
