package org.erlux.routing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.model.Contention;
import org.erlux.model.text.Names;
import org.erlux.model.text.Quantities;

/**
 * The offset times of a network's demands under Just-Enough-Time reservation, in seconds. This is equation 1 of Vu and
 * Zukerman, "Blocking Probability for Priority Classes in Optical Burst Switching Networks", with real routes in it:
 *
 * <pre>T = P + Σⱼ (L̂ⱼ + P̂ⱼ), over the classes j below the demand's</pre>
 *
 * <p>P is the processing time of the switches that the demand's links leave, and L̂ⱼ is class j's longest burst. P̂ⱼ is
 * the largest P of class j, or, if the class has a hop limit, that many times the longest processing time. The sum is
 * left out in a network where no port gives priority by offsets.
 */
public final class DemandOffsets {
    private final Routes routes;
    private final List<ClassSnapshot> classes;
    private final double[] processing;
    private final int[] mostHops;
    private final double[] mostProcessing;

    /** By rank; NaN where a class below has no longest burst. */
    private final double[] lead;

    public DemandOffsets(Routes routes) {
        this.routes = routes;
        NetworkSnapshot network = routes.network();
        List<PortSnapshot> ports =
                network.links().stream().map(NetworkSnapshot.Hop::port).toList();
        classes = network.classes();
        processing = routes.sumAlongRoutes(link -> ports.get(link).processingTime());
        mostHops = new int[classes.size()];
        mostProcessing = new double[classes.size()];
        for (PortSnapshot port : ports) {
            for (int rank : port.loadedRanks()) {
                mostProcessing[rank] = Math.max(mostProcessing[rank], port.processingTime());
            }
        }
        for (int demand = 0; demand < processing.length; demand++) {
            int rank = network.demands().get(demand).rank();
            mostHops[rank] = Math.max(mostHops[rank], routes.hops(demand));
            mostProcessing[rank] = Math.max(mostProcessing[rank], processing[demand]);
        }
        lead = new double[classes.size()];
        if (ports.stream().anyMatch(port -> port.contention() == Contention.OFFSET)) {
            double slowest = ports.stream()
                    .mapToDouble(PortSnapshot::processingTime)
                    .max()
                    .orElseThrow();
            // At a port that takes no time to process, what strict priority requires is the sum of the longest bursts.
            Offsets bursts = new Offsets(PortSnapshot.of(1, Contention.OFFSET, classes, List.of()));
            double processingBelow = 0;
            for (int rank = lead.length - 1; rank >= 0; rank--) {
                lead[rank] = bursts.required(rank).orElse(Double.NaN) + processingBelow;
                OptionalInt hopLimit = classes.get(rank).hopLimit();
                processingBelow += hopLimit.isPresent() ? hopLimit.getAsInt() * slowest : mostProcessing[rank];
            }
        }
    }

    /** The hops of the longest route of a class; 0 if none of its demands has a route. */
    public int mostHops(int rank) {
        return mostHops[rank];
    }

    /** T − P for a class: the sum over the classes below it; empty if one of them has no longest burst. */
    public OptionalDouble lead(int rank) {
        return Double.isNaN(lead[rank]) ? OptionalDouble.empty() : OptionalDouble.of(lead[rank]);
    }

    /** The one offset that will do for a whole class: T for its slowest route; empty if that cannot be known. */
    public OptionalDouble ofClass(int rank) {
        return lead(rank).stream().map(below -> mostProcessing[rank] + below).findFirst();
    }

    /** The offset that a demand's class states, or else T; empty if T cannot be known. */
    public OptionalDouble of(int demand) {
        int rank = routes.network().demands().get(demand).rank();
        OptionalDouble stated = classes.get(rank).offsetTime();
        return stated.isPresent() || Double.isNaN(lead[rank])
                ? stated
                : OptionalDouble.of(processing[demand] + lead[rank]);
    }

    /** Why the offset that a demand's class states is too short for its route, in a sentence; empty if it is not. */
    public Optional<String> obstacle(int demand) {
        ClassSnapshot own = classes.get(routes.network().demands().get(demand).rank());
        // Three hops of 0.1 must not be too many for an offset of 0.3.
        if (own.offsetTime().orElse(Double.POSITIVE_INFINITY) >= processing[demand] * (1 - 1e-12)) {
            return Optional.empty();
        }
        return Optional.of("Its " + Names.count(routes.hops(demand), "hop") + " take "
                + Quantities.format(processing[demand], "s", 6) + " to process, longer than the offset time of "
                + own.name() + ", so its bursts would overtake their control packets.");
    }
}
