package org.erlux.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Progress;

/**
 * The paths that the circuits of each demand may take, in the order of preference: its pinned route, or else its K
 * shortest simple paths. Those past the hop limit of its class are left out.
 */
public final class CandidatePaths {
    private final NetworkSnapshot network;
    private final List<List<int[]>> paths;

    /** Finds the paths of a network within {@link NetworkLimits}. */
    public CandidatePaths(NetworkSnapshot network, Progress progress) {
        this.network = network;
        List<NetworkSnapshot.Flow> demands = network.demands();
        int count = network.circuits().map(CircuitSettings::paths).orElse(1);
        paths = new ArrayList<>(Collections.nCopies(demands.size(), List.of()));
        Map<Integer, List<Integer>> byDestination = new HashMap<>();
        for (int demand = 0; demand < demands.size(); demand++) {
            NetworkSnapshot.Flow flow = demands.get(demand);
            if (flow.pinnedRoute().isEmpty()) {
                byDestination
                        .computeIfAbsent(flow.destination(), none -> new ArrayList<>())
                        .add(demand);
            } else {
                paths.set(
                        demand,
                        List.of(flow.pinnedRoute().stream()
                                .mapToInt(Integer::intValue)
                                .toArray()));
            }
        }
        SimplePaths search = new SimplePaths(network, network.routing());
        int done = 0;
        for (Map.Entry<Integer, List<Integer>> destination : byDestination.entrySet()) {
            SimplePaths.Toward tree = search.toward(destination.getKey());
            Map<Integer, List<int[]>> bySource = new HashMap<>();
            for (int demand : destination.getValue()) {
                progress.checkpoint((double) done++ / demands.size());
                paths.set(
                        demand,
                        bySource.computeIfAbsent(demands.get(demand).source(), source -> tree.from(source, count)));
            }
        }
    }

    /** The links of each path of a demand; empty if it has an {@link #obstacle}. */
    public List<List<Integer>> of(int demand) {
        return usable(demand).stream()
                .map(links -> Arrays.stream(links).boxed().toList())
                .toList();
    }

    /** Why a demand has no path, in a sentence; empty if it has one. */
    public Optional<String> obstacle(int demand) {
        if (!usable(demand).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(loop(demand)
                .map(node -> "Its pinned route passes " + node + " twice, which a lightpath cannot.")
                .orElseGet(() -> Routes.whyUnrouted(
                        network,
                        demand,
                        paths.get(demand).stream()
                                .mapToInt(links -> links.length)
                                .min())));
    }

    private List<int[]> usable(int demand) {
        int limit = network.classes()
                .get(network.demands().get(demand).rank())
                .hopLimit()
                .orElse(Integer.MAX_VALUE);
        return loop(demand).isPresent()
                ? List.of()
                : paths.get(demand).stream()
                        .filter(links -> links.length <= limit)
                        .toList();
    }

    /** The switch that a pinned route comes back to. */
    private Optional<String> loop(int demand) {
        NetworkSnapshot.Flow flow = network.demands().get(demand);
        BitSet visited = new BitSet();
        for (int link : flow.pinnedRoute()) {
            NetworkSnapshot.Hop hop = network.links().get(link);
            visited.set(hop.from());
            if (visited.get(hop.to())) {
                return Optional.of(network.switches().get(hop.to()));
            }
        }
        return Optional.empty();
    }
}
