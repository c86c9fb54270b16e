package org.erlux.study.routes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.support.Totals;

/**
 * Moves one demand at a time to the route that adds least to the cost of the links, until the cost settles. A link's
 * cost is its loss times the weight of what crosses it. Weights start as bursts a second, which makes the cost the
 * bursts lost, and {@link #favour} raises those of the traffic that misses its target.
 *
 * <p>With few demands, each move is a large one, and the first may bar a far better one. So a small network is also
 * shaken: a few demands are put on other routes at random, and what settles from there is kept if it costs less.
 */
final class Balancer {
    private static final int MOST_SWEEPS = 100;
    /** A sweep over the demands that gains less than this share of the cost is the last. */
    private static final double SETTLED = 1e-3;
    /** The share of the cost that is given up, in all, to leave demands where they are. */
    private static final double NOT_WORTH_MOVING = 5e-3;

    private static final int MOST_SHAKES = 100;
    /** More demands settle well without shaking, which would only move more of them. */
    private static final int FEW_DEMANDS = 100;
    /** Shakes × demands. */
    private static final int SHAKING_WORK = 1000;

    private static final int MOST_SHAKEN = 3;

    private static final double LEAST_BOOST = 1.5;
    private static final double MOST_BOOST = 8;
    /** Where a curve is fitted, a class that is not on the link has this much of its share of the traffic. */
    private static final double TRACE = 0.02;

    private final RoutePlan present;
    private final NetworkSnapshot network;
    private final int[][] routes;
    private final int[] heaviestFirst;
    private final double[] demandWeights;
    private final double meanWeight;
    /** Seeded, so that the same network gets the same advice. */
    private final Random random = new Random(1);
    // By link and rank.
    private final double[][] localWeights;
    private final double[][] loads;
    private final double[][] weights;

    private final LossCurve[] curves;
    private final double[] costs;
    /** For the demand being placed, what it would add to each link that is marked with the present {@link #trial}. */
    private final double[] added;

    private final long[] addedIn;
    private long trial;

    Balancer(RoutePlan present) {
        this.present = present;
        network = present.network();
        int links = network.links().size();
        int classes = network.classes().size();
        routes = new int[network.demands().size()][];
        Arrays.setAll(routes, present::links);
        demandWeights = new double[routes.length];
        Arrays.setAll(demandWeights, demand -> Totals.weight(network, demand));
        meanWeight = Arrays.stream(demandWeights).average().orElseThrow();
        heaviestFirst = IntStream.range(0, routes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(demand -> -flow(demand).load()))
                .mapToInt(Integer::intValue)
                .toArray();
        localWeights = new double[links][classes];
        for (int link = 0; link < links; link++) {
            PortSnapshot port = port(link);
            Arrays.setAll(
                    localWeights[link], rank -> Totals.weight(network.classes().get(rank), port.offeredLoad(rank)));
        }
        loads = new double[links][classes];
        weights = new double[links][classes];
        curves = new LossCurve[links];
        costs = new double[links];
        added = new double[links];
        addedIn = new long[links];
    }

    /** Fits each link's curve at its load under the routes so far, or at the mean channel load if that is more. */
    void fit(Function<PortSnapshot, PortMethod> portMethods, Settings settings, Progress progress) {
        tally();
        double[] byClass = new double[network.classes().size()];
        network.demands().forEach(demand -> byClass[demand.rank()] += demand.load());
        double offered = Arrays.stream(byClass).sum();
        double channelLoad = Math.max(
                        offered,
                        Arrays.stream(loads).flatMapToDouble(Arrays::stream).sum())
                / IntStream.range(0, curves.length)
                        .mapToDouble(link -> port(link).channels())
                        .sum();
        for (int link = 0; link < curves.length; link++) {
            progress.checkpoint(0);
            PortSnapshot port = port(link);
            double[] own = loads[link];
            double usual = channelLoad * port.channels();
            double filling = Math.max(TRACE * usual, usual - Arrays.stream(own).sum());
            double[] probe = new double[own.length];
            Arrays.setAll(
                    probe, rank -> Math.max(0, own[rank] - port.offeredLoad(rank)) + filling * byClass[rank] / offered);
            curves[link] = new LossCurve(port, probe, portMethods, settings);
        }
    }

    /** Whether the port of a link was found to have a formula for demands. */
    boolean hasFormula(int link) {
        return curves[link].isFitted();
    }

    /** Gives more weight to a demand that loses so many times its target. */
    void favour(int demand, double ratio) {
        demandWeights[demand] = boosted(demandWeights[demand], ratio);
    }

    /** The same for a class of a link's local sources. */
    void favour(int link, int rank, double ratio) {
        localWeights[link][rank] = boosted(localWeights[link][rank], ratio);
    }

    /** A very light demand would take many rounds to matter, so it starts from the mean. */
    private double boosted(double weight, double ratio) {
        return Math.max(weight, meanWeight) * Math.max(LEAST_BOOST, Math.min(MOST_BOOST, ratio));
    }

    /** Goes on from the routes so far. */
    RoutePlan balance(RouteChoices choices, Progress progress) {
        double cost = settle(heaviestFirst, choices, progress);
        int[] movable = IntStream.of(heaviestFirst)
                .filter(demand -> choices.of(demand).length > 1)
                .toArray();
        int shakes = movable.length < 2 || routes.length > FEW_DEMANDS
                ? 0
                : Math.min(MOST_SHAKES, SHAKING_WORK / routes.length);
        for (int shake = 0; shake < shakes; shake++) {
            int[][] kept = routes.clone();
            double found = settle(shake(movable, choices), choices, progress);
            if (found < cost * (1 - NOT_WORTH_MOVING)) {
                cost = found;
            } else {
                System.arraycopy(kept, 0, routes, 0, kept.length);
            }
        }
        moveBack(NOT_WORTH_MOVING * price());
        return present.with(routes);
    }

    /** Moves a few demands at random, and gives an order that has those last, so that the others make room first. */
    private int[] shake(int[] movable, RouteChoices choices) {
        int[] order = movable.clone();
        int shaken = 1 + random.nextInt(Math.min(MOST_SHAKEN, order.length));
        for (int last = order.length - 1; last >= order.length - shaken; last--) {
            int drawn = random.nextInt(last + 1);
            int demand = order[drawn];
            order[drawn] = order[last];
            order[last] = demand;
            int[][] own = choices.of(demand);
            routes[demand] = own[random.nextInt(own.length)];
        }
        return order;
    }

    /** Sweeps over some demands until the cost settles, and gives that. */
    private double settle(int[] order, RouteChoices choices, Progress progress) {
        double cost = price();
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            for (int demand : order) {
                progress.checkpoint(0);
                moveToBest(demand, choices.of(demand));
            }
            double before = cost;
            cost = price();
            // The first sweep may raise the cost, by carrying demands that had no route.
            if (sweep > 0 && cost >= before * (1 - SETTLED)) {
                break;
            }
        }
        return cost;
    }

    private void moveToBest(int demand, int[][] choices) {
        if (choices.length == 0) {
            return;
        }
        int[] best = lift(demand);
        double least = best.length == 0 ? Double.POSITIVE_INFINITY : addedBy(demand, best) * (1 - 1e-9);
        for (int[] route : choices) {
            double cost = addedBy(demand, route);
            if (cost < least) {
                least = cost;
                best = route;
            }
        }
        place(demand, best);
    }

    /** Undoes the moves that gain next to nothing, as each would be one more pinned route. */
    private void moveBack(double allowance) {
        double left = allowance;
        // The harmless ones go first, so that one costly move does not use up the allowance of many.
        for (double share : new double[] {1e-4, 1e-3, 1e-2, 1e-1, 1}) {
            for (int demand : heaviestFirst) {
                int[] home = present.links(demand);
                if (home.length > 0 && !Arrays.equals(routes[demand], home)) {
                    int[] away = lift(demand);
                    double extra = addedBy(demand, home) - addedBy(demand, away);
                    boolean back = extra <= Math.min(left, share * allowance);
                    left -= back ? Math.max(0, extra) : 0;
                    place(demand, back ? home : away);
                }
            }
        }
    }

    /** Takes a demand off its route, and gives that. */
    private int[] lift(int demand) {
        trial++;
        for (int link : routes[demand]) {
            double with = costs[link];
            shift(demand, link, -1);
            costs[link] = cost(link);
            added[link] = with - costs[link];
            addedIn[link] = trial;
        }
        return routes[demand];
    }

    /** Puts a lifted demand on a route that {@link #addedBy} has priced. */
    private void place(int demand, int[] route) {
        routes[demand] = route;
        for (int link : route) {
            shift(demand, link, 1);
            costs[link] += added[link];
        }
    }

    private double addedBy(int demand, int[] route) {
        int rank = flow(demand).rank();
        double sum = 0;
        for (int link : route) {
            if (addedIn[link] != trial) {
                double load = loads[link][rank];
                double weight = weights[link][rank];
                shift(demand, link, 1);
                added[link] = cost(link) - costs[link];
                addedIn[link] = trial;
                loads[link][rank] = load;
                weights[link][rank] = weight;
            }
            sum += added[link];
        }
        return sum;
    }

    private void shift(int demand, int link, int sign) {
        NetworkSnapshot.Flow flow = flow(demand);
        loads[link][flow.rank()] += sign * flow.load();
        weights[link][flow.rank()] += sign * demandWeights[demand];
    }

    /** Sums the loads and weights afresh, so that rounding does not build up. */
    private void tally() {
        for (int link = 0; link < loads.length; link++) {
            Arrays.setAll(loads[link], port(link)::offeredLoad);
            weights[link] = localWeights[link].clone();
        }
        for (int demand = 0; demand < routes.length; demand++) {
            for (int link : routes[demand]) {
                shift(demand, link, 1);
            }
        }
    }

    /** Works out the cost of every link, and gives their sum. */
    private double price() {
        tally();
        Arrays.setAll(costs, this::cost);
        return Arrays.stream(costs).sum();
    }

    private double cost(int link) {
        return curves[link].weightedLoss(loads[link], weights[link]);
    }

    private NetworkSnapshot.Flow flow(int demand) {
        return network.demands().get(demand);
    }

    private PortSnapshot port(int link) {
        return network.links().get(link).port();
    }
}
