package org.erlux.solver.simulation;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.support.Totals;
import org.erlux.model.text.Numbers;
import org.erlux.routing.Propagation;
import org.erlux.routing.Routes;

/**
 * The propagation delays that a network is simulated with. In the steady state a delay matters only through what a port
 * still remembers after it, while the warm-up grows with it. So where very many bursts would be in flight, all delays
 * shrink alike, but not until the mean one is short. Those that are still long then shrink to their logarithm, which
 * keeps them long and unlike each other.
 */
public final class SimulatedDelays {
    private static final double MANY_IN_FLIGHT = 2e4;

    /** In mean burst lengths: a delay over which a port's state is forgotten, so that a longer one changes nothing. */
    private static final double LONG_DELAY = 20;

    private final List<NetworkSnapshot.Hop> links;
    private final double factor;
    private final double longDelay;

    /**
     * Chooses the delays.
     *
     * @param sending the demands that are simulated
     * @param used the links that they cross
     */
    public SimulatedDelays(Routes routes, List<Integer> sending, IntPredicate used) {
        NetworkSnapshot network = routes.network();
        links = network.links();
        double[] journeys = routes.sumAlongRoutes(this::trueDelay);
        double inFlight = 0;
        double longestMean = 0;
        for (int demand : sending) {
            inFlight += Totals.weight(network, demand) * journeys[demand];
            int rank = network.demands().get(demand).rank();
            longestMean =
                    Math.max(longestMean, network.classes().get(rank).length().mean());
        }
        int[] crossed = IntStream.range(0, links.size()).filter(used).toArray();
        double meanDelay =
                IntStream.of(crossed).mapToDouble(this::trueDelay).average().orElse(0);
        longDelay = LONG_DELAY * longestMean
                + IntStream.of(crossed).mapToDouble(this::longestWait).max().orElse(0);
        factor = inFlight <= MANY_IN_FLIGHT ? 1 : Math.max(MANY_IN_FLIGHT / inFlight, longDelay / meanDelay);
    }

    /** In seconds. */
    public double of(int link) {
        if (factor >= 1) {
            return trueDelay(link);
        }
        double scaled = trueDelay(link) * factor;
        return scaled <= longDelay ? scaled : longDelay * (1 + Math.log(scaled / longDelay));
    }

    /** What was done to the delays, in a sentence; empty if they are the true ones. */
    String remark() {
        return factor >= 1
                ? ""
                : "Propagation delays were divided by " + Numbers.rounded(1 / factor, 3)
                        + ", and long ones by more, which leaves them long beside the bursts."
                        + " Figures of delay use the true lengths.";
    }

    private double trueDelay(int link) {
        return Propagation.delay(links.get(link));
    }

    private double longestWait(int link) {
        return links.get(link)
                .port()
                .buffer()
                .map(buffer -> (buffer.delayLines() - 1) * buffer.slotTime())
                .orElse(0.0);
    }
}
