package org.erlux.solver.network.advice;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.erlux.solver.network.Equilibrium;
import org.erlux.solver.network.traffic.Attenuation;
import org.erlux.solver.network.traffic.NetworkTraffic;

/** How the demands and local sources of a solved network stand to their targets, as {@link Attenuation}s. */
final class Slack {
    private final NetworkTraffic traffic;
    private final Equilibrium state;

    /** By rank and turn: how much more the turn could lose, if it alone did. Negative where a target is missed. */
    private final double[][] ofTurn;

    /** By rank and turn: the same if each demand shared its slack equally among its hops. Found when first needed. */
    private final double[][] fairShares;

    private double margin = Double.POSITIVE_INFINITY;

    Slack(NetworkTraffic traffic, Equilibrium state) {
        this.traffic = traffic;
        this.state = state;
        ofTurn = new double[traffic.classCount()][];
        fairShares = new double[traffic.classCount()][];
        for (int rank = 0; rank < ofTurn.length; rank++) {
            ofTurn[rank] = leastOnTurns(rank, ofDemands(rank));
            for (double spare : ofTurn[rank]) {
                margin = spare < Double.POSITIVE_INFINITY ? Math.min(margin, spare / budget(rank)) : margin;
            }
        }
    }

    /** What a class may lose end to end; infinite if it has no target. */
    double budget(int rank) {
        return Attenuation.ofLoss(
                traffic.network().classes().get(rank).lossTarget().orElse(1));
    }

    /** The loosest target of a class with demands. */
    double largestBudget() {
        return IntStream.range(0, ofTurn.length)
                .filter(rank -> traffic.of(rank).demands().length > 0)
                .mapToDouble(this::budget)
                .max()
                .orElse(0);
    }

    private double[] ofDemands(int rank) {
        double budget = budget(rank);
        double[] left = traffic.of(rank).attenuations(state.losses(rank));
        for (int demand = 0; demand < left.length; demand++) {
            left[demand] = left(budget, left[demand]);
        }
        return left;
    }

    private static double left(double budget, double used) {
        return Double.isInfinite(budget) ? budget : budget - used;
    }

    /** Local sources are of the turn that has their link's number. */
    private double[] leastOnTurns(int rank, double[] byDemand) {
        double[] byTurn = traffic.of(rank).leastOnTurns(byDemand);
        for (int link = 0; link < traffic.linkCount(); link++) {
            if (traffic.network().links().get(link).port().offeredLoad(rank) > 0) {
                byTurn[link] = Math.min(byTurn[link], left(budget(rank), used(rank, link)));
            }
        }
        return byTurn;
    }

    /** What a class loses on a turn. */
    double used(int rank, int turn) {
        return Attenuation.ofLoss(state.losses(rank)[turn]);
    }

    /** How much more a class could lose on a turn, if it lost no more on any other. */
    double spare(int rank, int turn) {
        return ofTurn[rank][turn];
    }

    /** The least part of its target that any demand or local source has to spare. */
    double margin() {
        return margin;
    }

    boolean meetsTargets() {
        return margin >= 0;
    }

    /** What a class may lose on a turn if each demand shares its slack equally among its hops. */
    double fairAllowance(int rank, int turn) {
        if (fairShares[rank] == null) {
            int[] demands = traffic.of(rank).demands();
            double[] perHop = ofDemands(rank);
            Arrays.setAll(perHop, index -> perHop[index] / traffic.routes().hops(demands[index]));
            fairShares[rank] = leastOnTurns(rank, perHop);
        }
        return fairShares[rank][turn] + used(rank, turn);
    }
}
