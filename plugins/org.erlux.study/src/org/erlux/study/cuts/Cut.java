package org.erlux.study.cuts;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.erlux.model.Link;

/**
 * What the demands of a network suffer when some links are cut and the traffic is rerouted. Demands that have no figure
 * in the intact network count nowhere.
 *
 * @param name "A – B" for a link each way, and "A → B" for one link
 * @param harm empty, with the reason as the note, if the network could not be solved
 * @param note whatever else must be known; may be empty
 */
public record Cut(String name, List<Link> links, Optional<Cut.Harm> harm, String note) {
    /**
     * The state of the demands.
     *
     * @param addedLostLoad the erlangs that are lost beyond those that the intact network loses; negative if fewer are
     * @param loss bursts or requests lost ÷ those offered, over all demands
     * @param rateLoss for circuits, the same with each request weighed by its bit rate or width
     * @param rerouted the demands whose route, or first path, is another
     * @param cutOff the demands that can no longer be carried, and so are lost whole
     * @param missed the demands that miss their class's target, with those cut off
     */
    public record Harm(
            double addedLostLoad, double loss, OptionalDouble rateLoss, int rerouted, int cutOff, int missed) {}

    public Cut {
        links = List.copyOf(links);
    }
}
