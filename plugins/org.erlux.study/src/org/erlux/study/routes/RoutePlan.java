package org.erlux.study.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.routing.DemandOffsets;
import org.erlux.routing.Routes;

/** A route for each demand of a network. */
final class RoutePlan {
    private final NetworkSnapshot network;
    private final int[][] routes;

    private RoutePlan(NetworkSnapshot network, int[][] routes) {
        this.network = network;
        this.routes = routes;
    }

    /** The routes that the demands take now. One that cannot be carried has no links. */
    static RoutePlan present(NetworkSnapshot network) {
        Routes routed = Routes.of(network);
        DemandOffsets offsets = new DemandOffsets(routed);
        int[][] routes = new int[network.demands().size()][];
        Arrays.setAll(routes, demand -> offsets.obstacle(demand).isEmpty() ? routed.links(demand) : new int[0]);
        return new RoutePlan(network, routes);
    }

    /** Another plan for the same network. */
    RoutePlan with(int[][] others) {
        return new RoutePlan(network, others.clone());
    }

    NetworkSnapshot network() {
        return network;
    }

    /** Not to be changed. */
    int[] links(int demand) {
        return routes[demand];
    }

    /** The demands that go another way in another plan. */
    int[] differences(RoutePlan other) {
        return IntStream.range(0, routes.length)
                .filter(demand -> !Arrays.equals(routes[demand], other.routes[demand]))
                .toArray();
    }

    /** The network with each demand that this plan moves pinned to its route. */
    NetworkSnapshot pinned(RoutePlan present) {
        List<NetworkSnapshot.Flow> demands = new ArrayList<>(network.demands());
        for (int demand : differences(present)) {
            demands.set(
                    demand,
                    demands.get(demand)
                            .withPinnedRoute(
                                    IntStream.of(routes[demand]).boxed().toList()));
        }
        return new NetworkSnapshot(network.classes(), network.routing(), network.switches(), network.links(), demands);
    }

    BitSet linksUsed() {
        BitSet used = new BitSet();
        Arrays.stream(routes).flatMapToInt(Arrays::stream).forEach(used::set);
        return used;
    }

    /** For each link, the erlangs that it is offered before any loss. The ports that have no link are left out. */
    double[] linkLoads() {
        double[] loads = network.links().stream()
                .filter(link -> link.from() != link.to())
                .mapToDouble(link -> link.port().offeredLoad())
                .toArray();
        for (int demand = 0; demand < routes.length; demand++) {
            for (int link : routes[demand]) {
                loads[link] += network.demands().get(demand).load();
            }
        }
        return loads;
    }
}
