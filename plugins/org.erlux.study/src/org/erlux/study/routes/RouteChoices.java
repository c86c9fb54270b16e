package org.erlux.study.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Routing;
import org.erlux.routing.DemandOffsets;
import org.erlux.routing.SimplePaths;

/** The routes that each demand may be moved to: its few shortest paths that its class can take. */
final class RouteChoices {
    static final int PATHS = 5;

    private final RoutePlan present;
    private final NetworkSnapshot network;
    private final IntPredicate usable;
    private final int[][][] choices;

    /** Finds the choices, none of which takes a link that is not {@code usable}. */
    RouteChoices(RoutePlan present, IntPredicate usable, Progress progress) {
        this.present = present;
        this.usable = usable;
        network = present.network();
        choices = new int[network.demands().size()][0][];
        SimplePaths shortest = new SimplePaths(network, network.routing());
        SimplePaths fewestHops = new SimplePaths(network, Routing.HOPS);
        Map<Integer, List<Integer>> byDestination = IntStream.range(0, choices.length)
                .filter(demand -> mayMove(network.demands().get(demand)))
                .boxed()
                .collect(Collectors.groupingBy(
                        demand -> network.demands().get(demand).destination()));
        AtomicInteger done = new AtomicInteger();
        byDestination.entrySet().parallelStream().forEach(entry -> {
            progress.checkpoint((double) done.getAndIncrement() / byDestination.size());
            SimplePaths.Toward first = shortest.toward(entry.getKey());
            SimplePaths.Toward second = network.routing() == Routing.HOPS ? null : fewestHops.toward(entry.getKey());
            entry.getValue().forEach(demand -> choices[demand] = find(demand, first, second));
        });
    }

    /** Whether a demand has load, and a route that is not the user's own. */
    static boolean mayMove(NetworkSnapshot.Flow demand) {
        return demand.load() > 0 && (demand.pinnedRoute().isEmpty() || demand.routeRecommended());
    }

    /** The routes of a demand, with the present one first if it has one; none if it may not move. */
    int[][] of(int demand) {
        return choices[demand];
    }

    private int[][] find(int demand, SimplePaths.Toward shortest, SimplePaths.Toward fewestHops) {
        NetworkSnapshot.Flow flow = network.demands().get(demand);
        ClassSnapshot own = network.classes().get(flow.rank());
        List<int[]> paths = new ArrayList<>(shortest.from(flow.source(), PATHS));
        // Paths that are short in kilometres may have too many hops, where longer ones would do.
        if (paths.removeIf(path -> !canTake(own, path)) && fewestHops != null) {
            fewestHops.from(flow.source(), PATHS).stream()
                    .filter(path -> canTake(own, path))
                    .forEach(paths::add);
        }
        paths.add(0, present.links(demand));
        List<int[]> distinct = new ArrayList<>();
        for (int[] path : paths) {
            if (path.length > 0 && distinct.stream().noneMatch(known -> Arrays.equals(known, path))) {
                distinct.add(path);
            }
        }
        return distinct.toArray(int[][]::new);
    }

    private boolean canTake(ClassSnapshot trafficClass, int[] path) {
        double processing = 0;
        for (int link : path) {
            if (!usable.test(link)) {
                return false;
            }
            processing += network.links().get(link).port().processingTime();
        }
        return path.length <= trafficClass.hopLimit().orElse(Integer.MAX_VALUE)
                && DemandOffsets.covers(trafficClass, processing);
    }
}
