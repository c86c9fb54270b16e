package org.erlux.solver.network.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.routing.DemandOffsets;
import org.erlux.routing.Routes;

/** The demands of a network that can be carried, by class, and why each of the others cannot. */
public final class NetworkTraffic {
    private final Routes routes;
    private final Turns turns;
    private final DemandOffsets offsets;
    private final List<ClassTraffic> classes = new ArrayList<>();
    private final SortedMap<Integer, String> stranded = new TreeMap<>();
    private final double[][] unthinned;

    public NetworkTraffic(NetworkSnapshot network) {
        routes = Routes.of(network);
        turns = new Turns(routes);
        offsets = new DemandOffsets(routes);
        List<IntStream.Builder> byRank = Stream.generate(IntStream::builder)
                .limit(network.classes().size())
                .toList();
        for (int demand = 0; demand < network.demands().size(); demand++) {
            Optional<String> obstacle = routes.isRouted(demand) ? offsets.obstacle(demand) : routes.obstacle(demand);
            NetworkSnapshot.Flow flow = network.demands().get(demand);
            if (obstacle.isPresent()) {
                stranded.put(demand, obstacle.get());
            } else if (flow.load() > 0) {
                byRank.get(flow.rank()).add(demand);
            }
        }
        byRank.forEach(demands ->
                classes.add(new ClassTraffic(routes, turns, demands.build().toArray())));
        double[] lossless = new double[network.links().size()];
        unthinned = classes.stream().map(traffic -> traffic.offered(lossless)).toArray(double[][]::new);
    }

    public NetworkSnapshot network() {
        return routes.network();
    }

    public Routes routes() {
        return routes;
    }

    public Turns turns() {
        return turns;
    }

    public DemandOffsets offsets() {
        return offsets;
    }

    public int classCount() {
        return classes.size();
    }

    public int linkCount() {
        return network().links().size();
    }

    /** The port of a link, with its local sources only. */
    public PortSnapshot port(int link) {
        return offsets.resolvedPort(link);
    }

    public ClassTraffic of(int rank) {
        return classes.get(rank);
    }

    /** By demand of a class, the sum over its route of a value of each link. */
    public double[] sumsOverLinks(int rank, double[] valueByLink) {
        return of(rank).sums(turns.spread(valueByLink));
    }

    /** The reason for each demand that offers its load to no link. */
    public SortedMap<Integer, String> stranded() {
        return stranded;
    }

    /** The erlangs of a class that would reach a link if nothing were lost on the way. */
    public double unthinned(int rank, int link) {
        return unthinned[rank][link];
    }

    /** By rank, the erlangs that would reach a link if nothing were lost on the way. */
    public double[] unthinned(int link) {
        return Stream.of(unthinned).mapToDouble(byLink -> byLink[link]).toArray();
    }

    /** Whether any demand offers load to a link. */
    public boolean uses(int link) {
        return DoubleStream.of(unthinned(link)).anyMatch(load -> load > 0);
    }
}
