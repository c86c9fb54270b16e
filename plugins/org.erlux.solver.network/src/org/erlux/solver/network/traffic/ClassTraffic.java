package org.erlux.solver.network.traffic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.erlux.routing.Routes;

/**
 * The demands of one class, laid on the legs that they use. Routes that begin alike are thinned alike, so a pass over
 * the traffic costs a step for each leg rather than for each hop of each demand.
 */
public final class ClassTraffic {
    private final int linkCount;
    private final int turnCount;
    private final int[] demands;

    /** Legs are numbered from 1 here, and 0 stands before every first leg. */
    private final int[] lastLeg;

    private final int[] link;
    private final int[] turn;
    private final int[] previous;

    /** The erlangs that set out to use each leg. */
    private final double[] bound;

    /** Lays out some demands, each of which has a route and a load. */
    ClassTraffic(Routes routes, Turns turns, int[] demands) {
        this.turnCount = turns.count();
        this.linkCount = routes.network().links().size();
        this.demands = demands;
        double[] through = new double[routes.legCount()];
        for (int demand : demands) {
            through[routes.lastLeg(demand)] +=
                    routes.network().demands().get(demand).load();
        }
        int used = 0;
        for (int leg = through.length - 1; leg >= 0; leg--) {
            used += through[leg] > 0 ? 1 : 0;
            if (routes.previous(leg) != Routes.NO_LEG) {
                through[routes.previous(leg)] += through[leg];
            }
        }
        link = new int[used + 1];
        turn = new int[used + 1];
        previous = new int[used + 1];
        bound = new double[used + 1];
        int[] own = new int[through.length];
        int count = 0;
        for (int leg = 0; leg < through.length; leg++) {
            if (through[leg] > 0) {
                own[leg] = ++count;
                link[count] = routes.link(leg);
                turn[count] = turns.ofLeg(leg);
                previous[count] = routes.previous(leg) == Routes.NO_LEG ? 0 : own[routes.previous(leg)];
                bound[count] = through[leg];
            }
        }
        lastLeg =
                IntStream.of(demands).map(demand -> own[routes.lastLeg(demand)]).toArray();
    }

    /** The demands by their index in the snapshot. Arrays "by demand" are in this order. */
    public int[] demands() {
        return demands;
    }

    /** The erlangs that reach each link, given each link's loss: every demand is thinned by the links before it. */
    public double[] offered(double[] lossByLink) {
        return offered(link, DoubleStream.of(lossByLink).map(loss -> 1 - loss).toArray());
    }

    /** The erlangs that reach each turn, given the share that each lets through. */
    public double[] offeredToTurns(double[] passedByTurn) {
        return offered(turn, passedByTurn);
    }

    private double[] offered(int[] placeOfLeg, double[] passedByPlace) {
        double[] offered = new double[passedByPlace.length];
        double[] passed = new double[link.length];
        passed[0] = 1;
        for (int leg = 1; leg < link.length; leg++) {
            double arriving = passed[previous[leg]];
            offered[placeOfLeg[leg]] += bound[leg] * arriving;
            passed[leg] = arriving * passedByPlace[placeOfLeg[leg]];
        }
        return offered;
    }

    /** By demand, the sum over its route of a value of each turn. */
    double[] sums(double[] valueByTurn) {
        double[] upTo = new double[link.length];
        for (int leg = 1; leg < link.length; leg++) {
            upTo[leg] = upTo[previous[leg]] + valueByTurn[turn[leg]];
        }
        double[] sums = new double[lastLeg.length];
        Arrays.setAll(sums, demand -> upTo[lastLeg[demand]]);
        return sums;
    }

    /** By demand, −ln of the share that is delivered; see {@link Attenuation}. */
    public double[] attenuations(double[] lossByTurn) {
        return sums(DoubleStream.of(lossByTurn).map(Attenuation::ofLoss).toArray());
    }

    /** By turn, the least value of the demands that take it; infinite where none does. */
    public double[] leastOnTurns(double[] valueByDemand) {
        double[] beyond = new double[link.length];
        double[] least = new double[turnCount];
        Arrays.fill(beyond, Double.POSITIVE_INFINITY);
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int demand = 0; demand < lastLeg.length; demand++) {
            beyond[lastLeg[demand]] = Math.min(beyond[lastLeg[demand]], valueByDemand[demand]);
        }
        for (int leg = link.length - 1; leg > 0; leg--) {
            least[turn[leg]] = Math.min(least[turn[leg]], beyond[leg]);
            beyond[previous[leg]] = Math.min(beyond[previous[leg]], beyond[leg]);
        }
        return least;
    }

    /** The links that some demand reaches by way of another link. */
    public BitSet linksInTransit() {
        BitSet links = new BitSet(linkCount);
        for (int leg = 1; leg < link.length; leg++) {
            if (previous[leg] != 0) {
                links.set(link[leg]);
            }
        }
        return links;
    }
}
