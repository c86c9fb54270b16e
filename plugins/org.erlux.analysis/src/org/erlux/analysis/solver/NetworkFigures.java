package org.erlux.analysis.solver;

import java.util.List;
import java.util.Map;

/**
 * What a network method finds. Links and demands are given by their index in the snapshot. The port of a link that is
 * neither solved nor failed is analysed on its own, as one that no demand passes through.
 *
 * @param failedLinks the reason for each link that has no figures
 * @param failedDemands the reason for each demand that has no figures
 * @param portMethods the port method under each solved link, where there is one
 */
public record NetworkFigures(
        List<Figure> network,
        Map<Integer, List<Figure>> links,
        Map<Integer, List<Figure>> demands,
        Map<Integer, String> failedLinks,
        Map<Integer, String> failedDemands,
        Map<Integer, PortMethod> portMethods) {

    /** The figures of a method that uses no port methods. */
    public NetworkFigures(
            List<Figure> network,
            Map<Integer, List<Figure>> links,
            Map<Integer, List<Figure>> demands,
            Map<Integer, String> failedLinks,
            Map<Integer, String> failedDemands) {
        this(network, links, demands, failedLinks, failedDemands, Map.of());
    }
}
