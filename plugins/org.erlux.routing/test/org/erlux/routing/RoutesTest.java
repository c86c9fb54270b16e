package org.erlux.routing;

import static org.erlux.routing.Networks.demand;
import static org.erlux.routing.Networks.link;
import static org.erlux.routing.Networks.network;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Demand;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Routing;
import org.erlux.model.Switch;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoutesTest {
    private static final List<NetworkSnapshot.Hop> TRIANGLE = List.of(link(0, 1, 1), link(1, 2, 1), link(0, 2, 5));

    @Test
    void hopsAndLengthChooseDifferentPaths() {
        List<NetworkSnapshot.Flow> demands = List.of(demand(0, 2));
        assertArrayEquals(
                new int[] {2},
                Routes.of(network(Routing.HOPS, 3, TRIANGLE, demands)).links(0));
        assertArrayEquals(
                new int[] {0, 1},
                Routes.of(network(Routing.LENGTH, 3, TRIANGLE, demands)).links(0));
    }

    @Test
    void aPinnedRouteIsKept() {
        Routes routes = Routes.of(network(Routing.HOPS, 3, TRIANGLE, List.of(demand(0, 2, 0, 1), demand(0, 2))));
        assertArrayEquals(new int[] {0, 1}, routes.links(0));
        assertArrayEquals(new double[] {1, 1, 1}, routes.offeredLoads());
        assertArrayEquals(
                new double[] {2, 5},
                routes.sumAlongRoutes(link -> TRIANGLE.get(link).length()));
    }

    @Test
    void lengthsThatDifferByRoundingAreATie() {
        List<NetworkSnapshot.Hop> links = List.of(link(0, 1, 0.7), link(1, 2, 0.1), link(0, 2, 0.8));
        assertArrayEquals(
                new int[] {2},
                Routes.of(network(Routing.LENGTH, 3, links, List.of(demand(0, 2))))
                        .links(0));
    }

    @Test
    void aDemandWithNoRouteIsNamedAndTheRestAreRouted() {
        Routes routes = Routes.of(network(Routing.HOPS, 3, TRIANGLE, List.of(demand(2, 0), demand(1, 2))));
        assertEquals(Optional.of("There is no route from S2 to S0."), routes.obstacle(0));
        assertEquals(Routes.NO_LEG, routes.lastLeg(0));
        assertEquals(Optional.empty(), routes.obstacle(1));
    }

    @Test
    void aRoutePastTheHopLimitIsNoRoute() {
        ClassSnapshot near = new ClassSnapshot(
                "near",
                "near",
                Networks.DATA.length(),
                OptionalDouble.empty(),
                OptionalInt.of(1),
                OptionalDouble.empty(),
                OptionalDouble.empty());
        Routes routes = Routes.of(new NetworkSnapshot(
                List.of(near), Routing.LENGTH, List.of("A", "B", "C"), TRIANGLE, List.of(demand(0, 2))));
        assertEquals(
                Optional.of("The route from A to C has 2 hops, past the hop limit of near, 1."), routes.obstacle(0));
    }

    @Test
    void allPairsOfALineShareTheirLegs() {
        List<NetworkSnapshot.Hop> line =
                IntStream.range(0, 49).mapToObj(node -> link(node, node + 1, 1)).toList();
        Routes routes = Routes.of(network(Routing.HOPS, 50, line, allPairs(50)));
        assertEquals(50 * 49 / 2, routes.legCount());
    }

    @Test
    void aNetworkPastALimitIsRefused() {
        NetworkSnapshot wide = network(Routing.HOPS, NetworkLimits.SWITCHES + 1, TRIANGLE, List.of());
        assertEquals(
                "the network has 10,001 switches, and the limit is 10,000",
                assertThrows(SolverException.class, () -> Routes.of(wide)).getMessage());
    }

    /** Lengths of 0, 1 and 2 make many ties; every loop-free path is tried. */
    @ParameterizedTest
    @EnumSource(Routing.class)
    void everyRouteIsTheFirstOfAllPathsInTheStatedOrder(Routing routing) {
        Random random = new Random(7);
        for (int trial = 0; trial < 30; trial++) {
            List<NetworkSnapshot.Hop> links = new ArrayList<>();
            while (links.size() < 16) {
                int from = random.nextInt(6);
                links.add(link(from, (from + 1 + random.nextInt(5)) % 6, random.nextInt(3)));
            }
            Comparator<int[]> order = Comparator.<int[]>comparingDouble(path -> routing == Routing.HOPS
                            ? 0
                            : IntStream.of(path)
                                    .mapToDouble(link -> links.get(link).length())
                                    .sum())
                    .thenComparingInt(path -> path.length)
                    .thenComparing(Arrays::compare);
            List<NetworkSnapshot.Flow> demands = allPairs(6);
            Collections.shuffle(demands, random);
            Routes routes = Routes.of(network(routing, 6, links, demands));
            Network model = model(routing, links, demands);
            ModelRoutes shown = new ModelRoutes(model);
            for (int demand = 0; demand < demands.size(); demand++) {
                NetworkSnapshot.Flow flow = demands.get(demand);
                int[] best = paths(links, flow.source(), flow.destination(), 0)
                        .min(order)
                        .orElse(new int[0]);
                assertArrayEquals(best, routes.links(demand));
                assertEquals(
                        IntStream.of(best).mapToObj(model.getLinks()::get).toList(),
                        shown.route(model.getDemands().get(demand)));
            }
        }
    }

    @Test
    void anUnfinishedModelStillShowsRoutes() {
        Network model = model(Routing.LENGTH, TRIANGLE, List.of(demand(0, 2), demand(0, 1)));
        model.getLinks().get(0).setTo(null);
        model.getLinks().get(1).setLength(-1);
        model.getDemands().get(1).setSource(null);
        assertEquals(
                List.of(model.getLinks().get(2)),
                ModelRoutes.of(model.getDemands().get(0)));
        assertEquals(List.of(), ModelRoutes.of(model.getDemands().get(1)));
    }

    private static Stream<int[]> paths(List<NetworkSnapshot.Hop> links, int from, int to, int visited) {
        if (from == to) {
            return Stream.of(new int[0]);
        }
        return IntStream.range(0, links.size())
                .filter(link -> links.get(link).from() == from
                        && (visited >> links.get(link).to() & 1) == 0)
                .boxed()
                .flatMap(link -> paths(links, links.get(link).to(), to, visited | 1 << from)
                        .map(rest -> IntStream.concat(IntStream.of(link), IntStream.of(rest))
                                .toArray()));
    }

    private static List<NetworkSnapshot.Flow> allPairs(int switches) {
        List<NetworkSnapshot.Flow> demands = new ArrayList<>();
        for (int pair = 0; pair < switches * switches; pair++) {
            if (pair / switches != pair % switches) {
                demands.add(demand(pair / switches, pair % switches));
            }
        }
        return demands;
    }

    private static Network model(Routing routing, List<NetworkSnapshot.Hop> links, List<NetworkSnapshot.Flow> demands) {
        ErluxFactory factory = ErluxFactory.eINSTANCE;
        Network model = ModelFiles.create("test");
        model.setRouting(routing);
        List<Switch> switches = model.getSwitches();
        Stream.generate(factory::createSwitch).limit(6).forEach(switches::add);
        for (NetworkSnapshot.Hop hop : links) {
            Link link = factory.createLink();
            link.setFrom(factory.createOutputPort());
            link.setTo(factory.createInputPort());
            link.setLength(hop.length());
            switches.get(hop.from()).getOutputPorts().add(link.getFrom());
            switches.get(hop.to()).getInputPorts().add(link.getTo());
            model.getLinks().add(link);
        }
        for (NetworkSnapshot.Flow flow : demands) {
            Demand demand = factory.createDemand();
            demand.setSource(switches.get(flow.source()));
            demand.setDestination(switches.get(flow.destination()));
            model.getDemands().add(demand);
        }
        return model;
    }
}
