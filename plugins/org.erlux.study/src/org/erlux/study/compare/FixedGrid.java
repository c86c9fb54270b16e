package org.erlux.study.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.model.Conversion;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Fit;
import org.erlux.model.Search;
import org.erlux.model.text.Numbers;
import org.erlux.routing.Lightpaths;
import org.erlux.routing.Routes;
import org.erlux.routing.Spectra;
import org.erlux.simulation.lightpath.CircuitNetwork;
import org.erlux.simulation.lightpath.RequestMix;

/**
 * One network under both kinds of switching. A burst takes one wavelength of one path, so the circuits do too: the two
 * have the same channels, routes, loads and holding times, and differ only in how a path is reserved.
 *
 * @param how sentences on how they were made from the model
 */
record FixedGrid(NetworkSnapshot circuits, NetworkSnapshot bursts, String how) {
    /** A quotient this close below a whole number is that number. */
    private static final double ROUNDING = 1e-9;

    static FixedGrid of(NetworkSnapshot network) {
        NetworkSnapshot routed = withSourcesAsDemands(network);
        return network.circuits().isPresent() ? ofCircuits(routed) : ofBursts(routed);
    }

    /** The totals of circuits count the sources at links, and those of bursts only the demands. */
    private static NetworkSnapshot withSourcesAsDemands(NetworkSnapshot network) {
        List<NetworkSnapshot.Hop> links = new ArrayList<>(network.links());
        List<NetworkSnapshot.Flow> demands = new ArrayList<>(network.demands());
        for (int link = 0; link < links.size(); link++) {
            NetworkSnapshot.Hop hop = links.get(link);
            if (hop.from() != hop.to() && hop.port().traffic().stream().allMatch(Traffic.Poisson.class::isInstance)) {
                for (int rank : hop.port().loadedRanks()) {
                    demands.add(new NetworkSnapshot.Flow(
                            hop.portName(),
                            hop.from(),
                            hop.to(),
                            rank,
                            hop.port().offeredLoad(rank),
                            List.of(link)));
                }
                links.set(link, hop.withPort(hop.port().withTraffic(List.of())));
            }
        }
        return network.withLinks(links).withDemands(demands);
    }

    private static FixedGrid ofBursts(NetworkSnapshot network) {
        double slotWidth = ErluxFactory.eINSTANCE.createNetwork().getSlotWidth();
        CircuitSettings settings = oneSlot(network, Fit.FIRST, Search.PATH, slotWidth);
        return new FixedGrid(
                withRoutesPinned(network).withPorts(port -> port.withCircuits(settings)),
                network,
                "As a circuit, a burst takes one wavelength on its whole route at once, by first fit, and holds it for"
                        + " the burst's length. Circuits use no delay lines, offset times or priorities."
                        + onConversion(network));
    }

    private static FixedGrid ofCircuits(NetworkSnapshot network) {
        CircuitSettings own = network.circuits().orElseThrow();
        CircuitSettings settings = oneSlot(network, own.fit(), own.search(), own.slotWidth());
        Lightpaths lightpaths = Lightpaths.of(network);
        double width = meanWidth(lightpaths.system());
        Spectra spectra = lightpaths.spectra();
        NetworkSnapshot circuits =
                network.withLinks(IntStream.range(0, network.links().size())
                        .mapToObj(link -> {
                            NetworkSnapshot.Hop hop = network.links().get(link);
                            int directions = spectra.links(spectra.of(link)).size();
                            int channels = (int) Math.max(1, hop.port().wavelengths() / width / directions + ROUNDING);
                            return hop.withPort(hop.port()
                                    .withChannels(hop.port().fibres(), channels)
                                    .withCircuits(settings));
                        })
                        .toList());
        String regridded = width == 1
                ? ""
                : " A fibre has a wavelength for every " + Numbers.rounded(width, 3)
                        + " slots, the mean width of a request.";
        return new FixedGrid(
                circuits,
                withRoutesPinned(circuits).withPorts(PortSnapshot::withoutCircuits),
                "In these rows each request takes one wavelength on its shortest path, at the model's loads."
                        + regridded
                        + (own.sharedSpectrum() ? " Each direction has half of a shared spectrum." : "")
                        + onConversion(network));
    }

    /** Bursts and circuits break ties between shortest paths differently, so the other kind is held to these. */
    private static NetworkSnapshot withRoutesPinned(NetworkSnapshot network) {
        Routes routes = Routes.of(network);
        List<NetworkSnapshot.Flow> demands = new ArrayList<>(network.demands());
        for (int demand = 0; demand < demands.size(); demand++) {
            if (routes.isRouted(demand)) {
                List<Integer> links = IntStream.of(routes.links(demand)).boxed().toList();
                demands.set(demand, demands.get(demand).withPinnedRoute(links));
            }
        }
        return network.withDemands(demands);
    }

    private static String onConversion(NetworkSnapshot network) {
        return network.links().stream().allMatch(link -> link.port().conversion() == Conversion.FULL)
                ? ""
                : " Without conversion a circuit looks for a wavelength that is free all along, and a burst cannot.";
    }

    private static CircuitSettings oneSlot(NetworkSnapshot network, Fit fit, Search search, double slotWidth) {
        CircuitSettings.Requests one = new CircuitSettings.Requests(List.of(1.0), List.of(1.0));
        return new CircuitSettings(
                1,
                fit,
                search,
                false,
                0,
                slotWidth,
                List.of(),
                Collections.nCopies(network.classes().size(), one));
    }

    /** With guard slots, over the first paths, and weighed by erlangs × hops so that links are as full as before. */
    private static double meanWidth(CircuitNetwork system) {
        double held = 0;
        double slots = 0;
        for (CircuitNetwork.Demand demand : system.demands()) {
            List<Integer> path = demand.paths().get(0);
            double length = path.stream()
                    .mapToDouble(link -> system.links().get(link).length())
                    .sum();
            RequestMix mix = system.classes().get(demand.trafficClass());
            for (int size = 0; size < mix.sizes().size(); size++) {
                OptionalInt width = system.sizing().width(mix.sizes().get(size), length);
                if (width.isPresent()) {
                    double weight = demand.load() * mix.weights().get(size) * path.size();
                    held += weight;
                    slots += weight * width.getAsInt();
                }
            }
        }
        return held == 0 ? 1 : slots / held;
    }
}
