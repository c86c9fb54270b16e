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
import org.erlux.analysis.solver.runs.SimulatedLaws;
import org.erlux.model.Contention;
import org.erlux.routing.DemandOffsets;
import org.erlux.routing.Propagation;
import org.erlux.routing.Routes;
import org.erlux.simulation.BurstNetwork;
import org.erlux.simulation.Channels;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.Source;

/**
 * A network as the simulator takes it. A demand with no route sends nothing. A port with slotted sources cannot take
 * bursts, so it is passed as if it lost nothing, and the demands through it load the other links but get no figure.
 * A port that no demand crosses takes part if it shares its switch's converters with one that some demand does.
 */
final class RoutedNetwork {
    private static final String SLOTTED = "The bursts of demands cannot share a port with slotted sources."
            + " Route the demands another way, or give the port sources of bursts.";
    private static final String SLOTTED_IN_POOL = "The switch's converters cannot serve both slotted sources and the"
            + " bursts of demands. Give each port a pool of its own in place of the switch's.";

    private final NetworkSnapshot network;
    private final Routes routes;
    private final DemandOffsets offsets;
    private final BitSet[] ranksOfLink;
    private final BitSet takingPart = new BitSet();
    private final List<BurstNetwork.SharedPool> pools = new ArrayList<>();
    private final SortedMap<Integer, String> failedLinks = new TreeMap<>();
    private final SortedMap<Integer, String> failedDemands = new TreeMap<>();
    private final List<Integer> sending = new ArrayList<>();
    private final SimulatedDelays delays;
    private final Optional<BurstNetwork> system;

    RoutedNetwork(NetworkSnapshot network) {
        this.network = network;
        routes = Routes.of(network);
        offsets = new DemandOffsets(routes);
        ranksOfLink = new BitSet[network.links().size()];
        Arrays.setAll(ranksOfLink, link -> new BitSet());
        int[] admitted =
                IntStream.range(0, network.demands().size()).filter(this::admit).toArray();
        takingPart.stream()
                .filter(link -> Systems.isSlotted(port(link)))
                .forEach(link -> failedLinks.put(link, SLOTTED));
        joinSharers();
        List<BurstNetwork.Demand> demands = new ArrayList<>();
        for (int demand : admitted) {
            describe(demand).ifPresent(demands::add);
        }
        delays = new SimulatedDelays(routes, sending, link -> !ranksOfLink[link].isEmpty());
        system = demands.isEmpty()
                ? Optional.empty()
                : Optional.of(new BurstNetwork(classes(), links(), demands, pools));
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

    /** Whether a link's figures depend on the demands, so that it cannot be simulated apart. */
    boolean takesPart(int link) {
        return takingPart.get(link);
    }

    boolean isSimulated(int link) {
        return takesPart(link) && !failedLinks.containsKey(link);
    }

    boolean carries(int link, int rank) {
        return ranksOfLink[link].get(rank) || port(link).offeredLoad(rank) > 0;
    }

    /** Whether a class has both demands and local sources on a link. */
    boolean mixes(int link, int rank) {
        return ranksOfLink[link].get(rank) && port(link).offeredLoad(rank) > 0;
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

    /** A sentence on propagation delays that were shortened; empty if none was. */
    String delayRemark() {
        return delays.remark();
    }

    /** Tells whether a demand sends bursts, and if so marks its links. */
    private boolean admit(int demand) {
        Optional<String> obstacle = routes.obstacle(demand).or(() -> offsets.obstacle(demand));
        obstacle.ifPresent(reason -> failedDemands.put(demand, reason));
        NetworkSnapshot.Flow flow = network.demands().get(demand);
        if (obstacle.isPresent() || flow.load() == 0) {
            return false;
        }
        for (int link : routes.links(demand)) {
            ranksOfLink[link].set(flow.rank());
            takingPart.set(link);
        }
        return true;
    }

    /** Describes each switch's pool that demands draw on, with all its ports that have traffic. */
    private void joinSharers() {
        SortedMap<Integer, List<Integer>> sharersOfSwitch = new TreeMap<>();
        for (int link = 0; link < ranksOfLink.length; link++) {
            if (port(link).sharedPool().isPresent()
                    && (takesPart(link) || port(link).offeredLoad() > 0)) {
                // An empty pool couples nothing, so each of its ports has one to itself.
                boolean empty = port(link).sharedPool().orElseThrow().converters() == 0;
                sharersOfSwitch
                        .computeIfAbsent(
                                empty ? -1 - link : network.links().get(link).from(), node -> new ArrayList<>())
                        .add(link);
            }
        }
        for (List<Integer> sharers : sharersOfSwitch.values()) {
            if (sharers.stream().noneMatch(this::takesPart)) {
                continue;
            }
            sharers.forEach(takingPart::set);
            if (sharers.stream().map(this::port).anyMatch(Systems::isSlotted)) {
                sharers.forEach(link -> failedLinks.putIfAbsent(link, SLOTTED_IN_POOL));
            } else {
                int converters = port(sharers.get(0)).sharedPool().orElseThrow().converters();
                pools.add(new BurstNetwork.SharedPool(converters, sharers));
            }
        }
    }

    private Optional<BurstNetwork.Demand> describe(int demand) {
        NetworkSnapshot.Flow flow = network.demands().get(demand);
        int[] route = routes.links(demand);
        boolean reserves = false;
        for (int link : route) {
            reserves |= port(link).contention() == Contention.OFFSET;
        }
        Arrays.stream(route)
                .filter(failedLinks::containsKey)
                .findFirst()
                .ifPresent(link -> failedDemands.put(
                        demand,
                        "Its route leaves by " + network.links().get(link).portName()
                                + ", which cannot be simulated."));
        if (Arrays.stream(route).allMatch(failedLinks::containsKey)) {
            return Optional.empty();
        }
        sending.add(demand);
        double left = reserves ? offsets.leftAtEnd(demand) : 0;
        return Optional.of(new BurstNetwork.Demand(new Source.Poisson(flow.rank(), flow.load()), left, route));
    }

    private List<LengthLaw> classes() {
        return network.classes().stream()
                .map(each -> SimulatedLaws.of(each.length()))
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
        double[] offered = routes.offeredLoads();
        return IntStream.range(0, ranksOfLink.length)
                .mapToObj(link -> new BurstNetwork.Link(
                        isSimulated(link) ? Systems.channels(port(link)) : ample(offered[link]),
                        port(link).processingTime(),
                        Propagation.delay(network.links().get(link)),
                        isSimulated(link) ? localSources(link) : List.of(),
                        delays.of(link)))
                .toList();
    }

    /** So many channels that a load loses nothing. Such a port stays on its routes, as it uses up their offsets. */
    private static Channels ample(double load) {
        int channels = load == 0 ? 1 : (int) (load + 10 * Math.sqrt(load)) + 20;
        return Channels.of(channels, org.erlux.simulation.Contention.DROP);
    }

    private PortSnapshot port(int link) {
        return network.links().get(link).port();
    }
}
