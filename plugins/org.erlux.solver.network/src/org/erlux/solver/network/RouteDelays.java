package org.erlux.solver.network;

import java.util.List;
import java.util.Map;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Trust;
import org.erlux.routing.Propagation;
import org.erlux.solver.network.traffic.NetworkTraffic;

/**
 * The mean time that the delivered bursts of one class's demands take: along the links, and in the delay lines of
 * their ports. The offset time is no part of it.
 */
final class RouteDelays {
    private static final String WAITS = "The waits in delay lines are those of each link on its own.";

    private final int rank;

    /** By demand of the class: the seconds, and the ports with delay lines, and those without an exact wait or any. */
    private final double[] seconds;

    private final double[] buffered;
    private final double[] inexact;
    private final double[] unknown;

    RouteDelays(NetworkTraffic traffic, int rank, Map<Integer, List<Figure>> linkFigures) {
        this.rank = rank;
        List<NetworkSnapshot.Hop> links = traffic.network().links();
        double[] delay = links.stream().mapToDouble(Propagation::delay).toArray();
        double[] isBuffered = new double[delay.length];
        double[] isInexact = new double[delay.length];
        double[] isUnknown = new double[delay.length];
        linkFigures.forEach((link, figures) -> {
            if (links.get(link).port().buffer().isPresent()) {
                Figure wait = figures.stream()
                        .filter(figure ->
                                figure.rank() == rank && figure.metric().equals(Metrics.DELAY))
                        .findFirst()
                        .orElseGet(() -> Figure.missing(rank, Metrics.DELAY, ""));
                delay[link] += wait.value().orElse(0);
                isBuffered[link] = 1;
                isInexact[link] = wait.trust() == Trust.EXACT ? 0 : 1;
                isUnknown[link] = wait.value().isPresent() ? 0 : 1;
            }
        });
        seconds = traffic.sumsOverLinks(rank, delay);
        buffered = traffic.sumsOverLinks(rank, isBuffered);
        inexact = traffic.sumsOverLinks(rank, isInexact);
        unknown = traffic.sumsOverLinks(rank, isUnknown);
    }

    /** Which bursts a later link drops may depend on their waits, so a wait is exact only on a route of one link. */
    Figure of(int index, int hops) {
        if (unknown[index] > 0) {
            return Figure.missing(rank, Metrics.DELAY, "The method of a port on the route gives no delay.");
        }
        return buffered[index] == 0 || hops == 1 && inexact[index] == 0
                ? Figure.exact(rank, Metrics.DELAY, seconds[index])
                : Figure.approximate(rank, Metrics.DELAY, seconds[index], WAITS);
    }
}
