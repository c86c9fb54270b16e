package org.erlux.solver.network;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How the demands and local sources of a solved network stand to their targets, as {@link Attenuation}s. */
final class Slack {
    private final NetworkTraffic traffic;
    private final FixedPoint.State state;

    /** By rank and link: how much more the link could lose, if it alone did. Negative where a target is missed. */
    private final double[][] ofLink;

    /** By rank and demand. */
    private final double[][] ofDemand;

    Slack(NetworkTraffic traffic, FixedPoint.State state) {
        this.traffic = traffic;
        this.state = state;
        ofLink = new double[traffic.classCount()][];
        ofDemand = new double[traffic.classCount()][];
        for (int rank = 0; rank < ofLink.length; rank++) {
            double budget = budget(traffic, rank);
            ofDemand[rank] = DoubleStream.of(traffic.of(rank).attenuations(state.losses()[rank]))
                    .map(used -> left(budget, used))
                    .toArray();
            ofLink[rank] = withLocalSources(rank, traffic.of(rank).leastOnLinks(ofDemand[rank]));
        }
    }

    /** What a class may lose end to end; infinite if it has no target. */
    static double budget(NetworkTraffic traffic, int rank) {
        return Attenuation.ofLoss(
                traffic.network().classes().get(rank).lossTarget().orElse(1));
    }

    private static double left(double budget, double used) {
        return Double.isInfinite(budget) ? budget : budget - used;
    }

    private double[] withLocalSources(int rank, double[] byLink) {
        for (int link = 0; link < byLink.length; link++) {
            if (traffic.network().links().get(link).port().offeredLoad(rank) > 0) {
                byLink[link] = Math.min(byLink[link], left(budget(traffic, rank), used(rank, link)));
            }
        }
        return byLink;
    }

    /** What a class loses on a link. */
    double used(int rank, int link) {
        return Attenuation.ofLoss(state.losses()[rank][link]);
    }

    /** How much more a class could lose on a link, if it lost no more on any other. */
    double spare(int rank, int link) {
        return ofLink[rank][link];
    }

    boolean meetsTargets() {
        return Stream.of(ofLink).flatMapToDouble(DoubleStream::of).allMatch(spare -> spare >= 0);
    }

    /** By rank and link, what may be lost if each demand shares its slack equally among its hops. */
    double[][] fairAllowances() {
        double[][] allowed = new double[ofLink.length][];
        for (int rank = 0; rank < allowed.length; rank++) {
            int[] demands = traffic.of(rank).demands();
            double[] perHop = ofDemand[rank].clone();
            Arrays.setAll(perHop, index -> perHop[index] / traffic.routes().hops(demands[index]));
            allowed[rank] = withLocalSources(rank, traffic.of(rank).leastOnLinks(perHop));
            for (int link = 0; link < allowed[rank].length; link++) {
                allowed[rank][link] += used(rank, link);
            }
        }
        return allowed;
    }
}
