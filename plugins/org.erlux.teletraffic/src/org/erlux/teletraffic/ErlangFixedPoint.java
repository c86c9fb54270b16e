package org.erlux.teletraffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Erlang's fixed point for circuits that take one channel on every link of a route at once. Links are taken to block
 * independently, and each is offered what all the other links of its routes let through, before it or after:
 *
 * <pre>B_j = B(k_j, Σ_{r ∋ j} A_r·Π_{i ∈ r, i ≠ j} (1 − B_i))        loss_r = 1 − Π_{j ∈ r} (1 − B_j)</pre>
 *
 * <p>Links are updated one at a time, each seeing the others' newest values. Updating all at once can oscillate.
 *
 * @param channels k_j for each link, from 1 to {@link ErlangB#MAX_CHANNELS}
 */
public record ErlangFixedPoint(List<Integer> channels, List<Route> routes) {

    /** The largest load of a route, in erlangs. */
    public static final double MAX_LOAD = 1e100;

    /** The relative change of every link's load in a pass, below which it has settled. */
    private static final double SETTLED = 1e-13;

    /** Overloaded links in a row settle slowly, so a small network may take many passes. */
    private static final double MOST_WORK = 1e9;

    private static final int LEAST_PASSES = 1000;

    /**
     * Poisson requests along one route.
     *
     * @param links by their index, each at most once
     * @param load in erlangs
     */
    public record Route(List<Integer> links, double load) {

        /** Checks the arguments. */
        public Route {
            links = List.copyOf(links);
            Require.that(links.stream().distinct().count() == links.size(), "The route %s has a link twice.", links);
            Require.nonNegative(load, "The offered load");
            Require.that(load <= MAX_LOAD, "A load is past the limit of %s erlangs.", MAX_LOAD);
        }
    }

    /**
     * What the iteration settles on.
     *
     * @param routeLosses the share of each route's requests that is blocked
     * @param routeThroughputs the erlangs that each route carries
     */
    public record Solution(List<Double> routeLosses, List<Double> routeThroughputs) {}

    /** Checks the arguments. */
    public ErlangFixedPoint {
        channels = List.copyOf(channels);
        routes = List.copyOf(routes);
        channels.forEach(Require::channels);
        for (Route route : routes) {
            for (int link : route.links()) {
                if (link < 0 || link >= channels.size()) {
                    throw new IllegalArgumentException("There is no link " + link + ".");
                }
            }
        }
    }

    /**
     * Iterates to the fixed point, which is exact if every route has one link.
     *
     * @throws UnsolvableException if it does not settle
     */
    public Solution solve(Progress progress) {
        Iteration iteration = new Iteration(this);
        double work = routes.stream().mapToInt(route -> route.links().size()).sum()
                + channels.stream()
                        .mapToDouble(count -> 100 + 50 * Math.sqrt(count))
                        .sum();
        double done = 0;
        for (int pass = 0; pass < Math.max(LEAST_PASSES, MOST_WORK / work); pass++) {
            double change = iteration.pass();
            if (change <= SETTLED) {
                return iteration.solution();
            }
            done = Math.max(done, Math.log(change) / Math.log(SETTLED));
            progress.report(done);
        }
        throw new UnsolvableException(
                UnsolvableException.Reason.NOT_CONVERGED, "The fixed point did not settle. Simulate the network.");
    }

    private static final class Iteration {
        private final ErlangFixedPoint network;
        private final int[][] linksOfRoute;
        private final int[][] routesOfLink;
        private final double[] offered;
        private final double[] blocked;
        private final double[] passed;
        private final double[] carried;

        Iteration(ErlangFixedPoint network) {
            this.network = network;
            int links = network.channels.size();
            linksOfRoute = network.routes.stream()
                    .map(route ->
                            route.links().stream().mapToInt(Integer::intValue).toArray())
                    .toArray(int[][]::new);
            IntStream.Builder[] crossing = new IntStream.Builder[links];
            Arrays.setAll(crossing, link -> IntStream.builder());
            for (int route = 0; route < linksOfRoute.length; route++) {
                for (int link : linksOfRoute[route]) {
                    crossing[link].add(route);
                }
            }
            routesOfLink =
                    Arrays.stream(crossing).map(each -> each.build().toArray()).toArray(int[][]::new);
            offered = new double[links];
            blocked = new double[links];
            passed = new double[links];
            Arrays.fill(passed, 1);
            carried = new double[linksOfRoute.length];
        }

        /** Updates every link, and returns the largest relative change of a load. */
        double pass() {
            // Worked out afresh, so that rounding does not build up over the passes.
            Arrays.setAll(carried, this::throughput);
            double change = 0;
            for (int link = 0; link < offered.length; link++) {
                double load = Arrays.stream(routesOfLink[link])
                                .mapToDouble(route -> carried[route])
                                .sum()
                        / passed[link];
                if (load != offered[link]) {
                    // A subnormal load has too few digits to settle relative to itself.
                    double scale = Math.max(Double.MIN_NORMAL / SETTLED, Math.max(load, offered[link]));
                    change = Math.max(change, Math.abs(load - offered[link]) / scale);
                    offer(link, load);
                }
            }
            return change;
        }

        /** The last step of Erlang's recursion gives both B and 1 − B with no subtraction. */
        private void offer(int link, double load) {
            int channels = network.channels.get(link);
            double overflow = load * (channels == 1 ? 1 : ErlangB.loss(channels - 1, load));
            double before = passed[link];
            offered[link] = load;
            blocked[link] = overflow / (channels + overflow);
            passed[link] = channels / (channels + overflow);
            for (int route : routesOfLink[link]) {
                carried[route] *= passed[link] / before;
            }
        }

        private double throughput(int route) {
            double load = network.routes.get(route).load();
            for (int link : linksOfRoute[route]) {
                load *= passed[link];
            }
            return load;
        }

        Solution solution() {
            List<Double> losses = new ArrayList<>();
            List<Double> throughputs = new ArrayList<>();
            for (int route = 0; route < linksOfRoute.length; route++) {
                double loss = 0;
                double reaching = 1;
                for (int link : linksOfRoute[route]) {
                    loss += reaching * blocked[link];
                    reaching *= passed[link];
                }
                losses.add(Math.min(1, loss));
                throughputs.add(throughput(route));
            }
            return new Solution(List.copyOf(losses), List.copyOf(throughputs));
        }
    }
}
