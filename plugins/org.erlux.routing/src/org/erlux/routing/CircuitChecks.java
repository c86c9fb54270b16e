package org.erlux.routing;

import java.util.Locale;
import java.util.Optional;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.support.PortChecks;
import org.erlux.simulation.lightpath.CircuitNetwork;

/** What no method for circuits can do. The checks find no paths, so they answer at once. */
public final class CircuitChecks {
    /** The most slots of a fibre. */
    public static final int MOST_SLOTS = CircuitNetwork.MOST_SLOTS;

    /** The most candidate paths of all demands together. */
    static final int MOST_CANDIDATES = 500_000;

    private CircuitChecks() {}

    /** Why a network cannot be taken as {@link Lightpaths}; empty if it can. */
    public static Optional<Applicability> objection(NetworkSnapshot network) {
        if (network.circuits().isEmpty()) {
            return PortChecks.unrelated("it is for a model that switches circuits");
        }
        return network.links().stream()
                .flatMap(link -> objection(link.portName(), link.port()).stream())
                .findFirst()
                .or(() -> NetworkLimits.objection(network))
                .or(() -> past("the network has", network.links().size(), "links", CircuitNetwork.MOST_LINKS))
                .or(() -> past("the demands ask for", candidates(network), "paths", MOST_CANDIDATES))
                .or(() -> new Spectra(network).objection())
                .map(Applicability.Refused::new);
    }

    private static Optional<String> objection(String name, PortSnapshot port) {
        if (port.converters().isPresent() || port.sharedPool().isPresent()) {
            return Optional.of(name + " uses a pool of converters, but circuits need full conversion or none;"
                    + " remove the pool");
        }
        if (port.tuningRange().isPresent()) {
            return Optional.of(
                    name + " has a tuning range, but circuits need full conversion or none; clear the range");
        }
        if (!PortChecks.activeSources(port).stream().allMatch(Traffic.Poisson.class::isInstance)) {
            return Optional.of(name + " has " + (port.isSlotted() ? "a slotted" : "an on-off")
                    + " source, but requests for circuits are Poisson; change its kind");
        }
        return past(name + " has", port.wavelengths(), "slots", MOST_SLOTS)
                .or(() -> past(name + " has", port.fibres(), "fibres", CircuitNetwork.MOST_FIBRES));
    }

    private static long candidates(NetworkSnapshot network) {
        int paths = network.circuits().orElseThrow().paths();
        return network.demands().stream()
                .mapToLong(demand -> demand.pinnedRoute().isEmpty() ? paths : 1)
                .sum();
    }

    private static Optional<String> past(String subject, long count, String things, int limit) {
        return count <= limit
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT, "%s %,d %s, and the limit for circuits is %,d", subject, count, things, limit));
    }
}
