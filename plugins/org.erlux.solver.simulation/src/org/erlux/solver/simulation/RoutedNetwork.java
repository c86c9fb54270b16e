package org.erlux.solver.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.model.Contention;
import org.erlux.routing.DemandOffsets;
import org.erlux.routing.Routes;
import org.erlux.simulation.BurstNetwork;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.Source;

/**
 * A network as the simulator takes it. A demand with no route sends nothing. A slotted port cannot take bursts, so it
 * is passed as if it lost nothing, and the demands through it load the other links but get no figure.
 */
final class RoutedNetwork {

    /** Light in glass, in seconds a kilometre. */
    private static final double DELAY_PER_KILOMETRE = 5e-6;

    /** With more bursts than this in flight, the warm-up is long and the events outgrow the cache. */
    private static final double MANY_IN_FLIGHT = 2e4;

    /** In mean burst lengths: a delay over which a port's state is forgotten, so that a longer one changes nothing. */
    private static final double LONG_DELAY = 20;

    private final NetworkSnapshot network;
    private final Routes routes;
    private final DemandOffsets offsets;
    private final BitSet[] ranksOfLink;
    private final SortedMap<Integer, String> failedLinks = new TreeMap<>();
    private final SortedMap<Integer, String> failedDemands = new TreeMap<>();
    private final List<Integer> sending = new ArrayList<>();
    private final double delayFactor;
    private final Optional<BurstNetwork> system;

    RoutedNetwork(NetworkSnapshot network) {
        this.network = network;
        routes = Routes.of(network);
        offsets = new DemandOffsets(routes);
        ranksOfLink = new BitSet[network.links().size()];
        Arrays.setAll(ranksOfLink, link -> new BitSet());
        List<BurstNetwork.Demand> demands = new ArrayList<>();
        for (int demand = 0; demand < network.demands().size(); demand++) {
            admit(demand).ifPresent(demands::add);
        }
        delayFactor = shortening();
        system = demands.isEmpty() ? Optional.empty() : Optional.of(new BurstNetwork(classes(), links(), demands));
    }

    NetworkSnapshot network() {
        return network;
    }

    /** What there is to simulate, with the links of the snapshot; empty if no demand sends anything. */
    Optional<BurstNetwork> system() {
        return system;
    }

    /** For each demand of the system, its index in the snapshot. */
    List<Integer> sending() {
        return sending;
    }

    /** Whether some demand sends bursts along a link. */
    boolean isUsed(int link) {
        return !ranksOfLink[link].isEmpty();
    }

    boolean carries(int link, int rank) {
        return ranksOfLink[link].get(rank) || port(link).offeredLoad(rank) > 0;
    }

    SortedMap<Integer, String> failedLinks() {
        return failedLinks;
    }

    SortedMap<Integer, String> failedDemands() {
        return failedDemands;
    }

    /** A sentence on an offset of a class that had to be assumed; empty if none was. */
    String offsetRemark(int rank) {
        return offsets.ofClasses().simulationRemark(rank);
    }

    /** What the propagation delays were multiplied by: 1, or less to keep the bursts in flight few. */
    double delayFactor() {
        return delayFactor;
    }

    private Optional<BurstNetwork.Demand> admit(int demand) {
        Optional<String> obstacle = routes.obstacle(demand).or(() -> offsets.obstacle(demand));
        obstacle.ifPresent(reason -> failedDemands.put(demand, reason));
        NetworkSnapshot.Flow flow = network.demands().get(demand);
        if (obstacle.isPresent() || flow.load() == 0) {
            return Optional.empty();
        }
        int[] route = routes.links(demand);
        boolean reserves = false;
        for (int link : route) {
            if (!isUsed(link)
                    && (Systems.isSlotted(port(link)) || port(link).buffer().isPresent())) {
                failedLinks.put(
                        link, "The bursts of demands cannot share a port with an FDL buffer or slotted sources.");
            }
            ranksOfLink[link].set(flow.rank());
            reserves |= port(link).contention() == Contention.OFFSET;
        }
        if (!failedLinks.isEmpty()) {
            route = withoutFailedLinks(demand, route);
        }
        if (route.length == 0) {
            return Optional.empty();
        }
        sending.add(demand);
        double left = reserves ? offsets.leftAtEnd(demand) : 0;
        return Optional.of(new BurstNetwork.Demand(new Source.Poisson(flow.rank(), flow.load()), left, route));
    }

    private int[] withoutFailedLinks(int demand, int[] route) {
        Arrays.stream(route)
                .filter(failedLinks::containsKey)
                .findFirst()
                .ifPresent(link -> failedDemands.put(
                        demand,
                        "Its route leaves by " + network.links().get(link).portName()
                                + ", which cannot be simulated."));
        return Arrays.stream(route)
                .filter(link -> !failedLinks.containsKey(link))
                .toArray();
    }

    private List<LengthLaw> classes() {
        return network.classes().stream()
                .map(each -> Systems.law(each.length()))
                .toList();
    }

    private List<BurstNetwork.LocalSource> localSources(int link) {
        PortSnapshot port = port(link);
        boolean reserves = port.contention() == Contention.OFFSET;
        return Systems.sources(port).stream()
                .map(source -> new BurstNetwork.LocalSource(
                        source, reserves ? offsets.leftOfLocalSource(link, source.trafficClass()) : 0))
                .toList();
    }

    private List<BurstNetwork.Link> links() {
        return IntStream.range(0, ranksOfLink.length)
                .mapToObj(link -> new BurstNetwork.Link(
                        Systems.channels(
                                isSimulated(link) ? port(link) : port(link).withChannels(1, 1)),
                        port(link).processingTime(),
                        delay(link) * delayFactor,
                        isSimulated(link) ? localSources(link) : List.of()))
                .toList();
    }

    /**
     * In the steady state a delay matters only through what a port still remembers after it. So where very many bursts
     * would be in flight, all delays shrink alike, but not until the mean one is short.
     */
    private double shortening() {
        double[] journeys = routes.sumAlongRoutes(this::delay);
        double inFlight = 0;
        double longestMean = 0;
        for (int demand : sending) {
            NetworkSnapshot.Flow flow = network.demands().get(demand);
            double mean = network.classes().get(flow.rank()).length().mean();
            inFlight += flow.load() / mean * journeys[demand];
            longestMean = Math.max(longestMean, mean);
        }
        if (inFlight <= MANY_IN_FLIGHT) {
            return 1;
        }
        double meanDelay = IntStream.range(0, ranksOfLink.length)
                .filter(this::isUsed)
                .mapToDouble(this::delay)
                .average()
                .orElseThrow();
        return Math.min(1, Math.max(MANY_IN_FLIGHT / inFlight, LONG_DELAY * longestMean / meanDelay));
    }

    private boolean isSimulated(int link) {
        return isUsed(link) && !failedLinks.containsKey(link);
    }

    private double delay(int link) {
        return network.links().get(link).length() * DELAY_PER_KILOMETRE;
    }

    private PortSnapshot port(int link) {
        return network.links().get(link).port();
    }
}
