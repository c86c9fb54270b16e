package org.erlux.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.text.Names;

/**
 * The route of every demand of a network: pinned, or else the shortest path. Links and demands are given by their index
 * in the snapshot.
 *
 * <p>Routes are kept as a forest of <em>legs</em>. A leg is one link as the end of one path, and paths that begin alike
 * share their legs, so all pairs of n switches take n² legs however long the routes are. A leg's number is above that
 * of the leg before it: one pass upward follows every route forward, and one pass downward follows it back.
 */
public final class Routes {
    /** The leg before a first leg, and the last leg of a demand with no route. */
    public static final int NO_LEG = -1;

    private final NetworkSnapshot network;
    private final Legs legs;
    private final int[] lastLeg;

    private Routes(NetworkSnapshot network, Legs legs, int[] lastLeg) {
        this.network = network;
        this.legs = legs;
        this.lastLeg = lastLeg;
    }

    /**
     * Routes every demand.
     *
     * @throws SolverException if the network is past {@link NetworkLimits}
     */
    public static Routes of(NetworkSnapshot network) {
        NetworkLimits.objection(network).ifPresent(reason -> {
            throw SolverException.refusal(reason);
        });
        List<NetworkSnapshot.Flow> demands = network.demands();
        LinkGraph graph = LinkGraph.of(
                network.switches().size(),
                network.links().stream()
                        .map(link -> new LinkGraph.Arc(link.from(), link.to(), link.length()))
                        .toList(),
                network.routing(),
                network.circuits().isPresent());
        Legs legs = new Legs();
        int[] lastLeg = new int[demands.size()];
        Legs.Tree tree = null;
        for (int demand : bySource(network)) {
            NetworkSnapshot.Flow flow = demands.get(demand);
            if (!flow.pinnedRoute().isEmpty()) {
                lastLeg[demand] = legs.addPath(flow.pinnedRoute());
                continue;
            }
            if (tree == null || tree.source() != flow.source()) {
                tree = legs.new Tree(graph, flow.source());
            }
            lastLeg[demand] = tree.legInto(flow.destination());
        }
        return new Routes(network, legs, lastLeg);
    }

    /** The demands in the order of their sources, by a counting sort, so that each tree is grown once. */
    private static int[] bySource(NetworkSnapshot network) {
        int[] next = new int[network.switches().size() + 1];
        network.demands().forEach(demand -> next[demand.source() + 1]++);
        for (int node = 1; node < next.length; node++) {
            next[node] += next[node - 1];
        }
        int[] order = new int[network.demands().size()];
        for (int demand = 0; demand < order.length; demand++) {
            order[next[network.demands().get(demand).source()]++] = demand;
        }
        return order;
    }

    /** The network that was routed. */
    public NetworkSnapshot network() {
        return network;
    }

    /** Whether a path leads to a demand's destination, within the hop limit of its class. */
    public boolean isRouted(int demand) {
        return lastLeg[demand] != NO_LEG
                && legs.hops(lastLeg[demand]) <= hopLimit(demand).orElse(Integer.MAX_VALUE);
    }

    /** Why a demand has no route, in a sentence; empty if it has one. */
    public Optional<String> obstacle(int demand) {
        if (isRouted(demand)) {
            return Optional.empty();
        }
        return Optional.of(whyUnrouted(
                network,
                demand,
                lastLeg[demand] == NO_LEG ? OptionalInt.empty() : OptionalInt.of(legs.hops(lastLeg[demand]))));
    }

    /** Says that a demand has no route at all, or one of so many hops, which are past its class's limit. */
    static String whyUnrouted(NetworkSnapshot network, int demand, OptionalInt hops) {
        NetworkSnapshot.Flow flow = network.demands().get(demand);
        String ends = " from " + network.switches().get(flow.source()) + " to "
                + network.switches().get(flow.destination());
        if (hops.isEmpty()) {
            return "There is no route" + ends + ".";
        }
        ClassSnapshot limited = network.classes().get(flow.rank());
        return "The route" + ends + " has " + Names.count(hops.getAsInt(), "hop") + ", past the hop limit of "
                + limited.name() + ", " + limited.hopLimit().getAsInt() + ".";
    }

    private OptionalInt hopLimit(int demand) {
        return network.classes().get(network.demands().get(demand).rank()).hopLimit();
    }

    /** The number of links on a demand's route; 0 if it has none. */
    public int hops(int demand) {
        return isRouted(demand) ? legs.hops(lastLeg[demand]) : 0;
    }

    /** The links of a demand's route in order, as a new array; empty if it has no route. */
    public int[] links(int demand) {
        int[] links = new int[hops(demand)];
        int leg = lastLeg[demand];
        for (int hop = links.length - 1; hop >= 0; hop--) {
            links[hop] = legs.link(leg);
            leg = legs.previous(leg);
        }
        return links;
    }

    /** For each demand, the sum over its route of a value of each link; 0 for a demand with no route. */
    public double[] sumAlongRoutes(IntToDoubleFunction valueOfLink) {
        double[] ofLink = IntStream.range(0, network.links().size())
                .mapToDouble(valueOfLink)
                .toArray();
        double[] upTo = new double[legCount()];
        for (int leg = 0; leg < upTo.length; leg++) {
            upTo[leg] = (previous(leg) == NO_LEG ? 0 : upTo[previous(leg)]) + ofLink[link(leg)];
        }
        double[] sums = new double[lastLeg.length];
        Arrays.setAll(sums, demand -> isRouted(demand) ? upTo[lastLeg[demand]] : 0);
        return sums;
    }

    /** For each link, the erlangs that the demands would offer it if nothing were lost on the way. */
    public double[] offeredLoads() {
        double[] through = new double[legCount()];
        for (int demand = 0; demand < lastLeg.length; demand++) {
            if (isRouted(demand)) {
                through[lastLeg[demand]] += network.demands().get(demand).load();
            }
        }
        double[] offered = new double[network.links().size()];
        for (int leg = through.length - 1; leg >= 0; leg--) {
            offered[link(leg)] += through[leg];
            if (previous(leg) != NO_LEG) {
                through[previous(leg)] += through[leg];
            }
        }
        return offered;
    }

    public int legCount() {
        return legs.size();
    }

    /** The link of a leg. */
    public int link(int leg) {
        return legs.link(leg);
    }

    /** The leg before a leg, or {@link #NO_LEG}. */
    public int previous(int leg) {
        return legs.previous(leg);
    }

    /** The leg that ends a demand's route, or {@link #NO_LEG}. */
    public int lastLeg(int demand) {
        return isRouted(demand) ? lastLeg[demand] : NO_LEG;
    }
}
