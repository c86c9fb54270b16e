package org.erlux.routing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.support.ClassOffsets;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.analysis.solver.support.Offsets.Range;
import org.erlux.model.Contention;
import org.erlux.model.text.Names;
import org.erlux.model.text.Quantities;

/**
 * {@link ClassOffsets} with a network's real routes in it. P is the processing time of the switches that a demand's
 * links leave, and a local source has a route of one link. P̂ is the largest P of a class, or, if the class has a hop
 * limit, that many times the longest processing time. Times are in seconds.
 */
public final class DemandOffsets {
    private final Routes routes;
    private final NetworkSnapshot network;
    private final double[] processing;
    private final ClassOffsets rule;
    /** By link and rank, for the links that reserve; worked out when first asked for. */
    private Range[][] ranges;

    public DemandOffsets(Routes routes) {
        this.routes = routes;
        network = routes.network();
        List<PortSnapshot> ports =
                network.links().stream().map(NetworkSnapshot.Hop::port).toList();
        List<ClassSnapshot> classes = network.classes();
        processing = routes.sumAlongRoutes(link -> ports.get(link).processingTime());
        double[] most = new double[classes.size()];
        boolean[] hasTraffic = new boolean[classes.size()];
        double slowest = 0;
        for (PortSnapshot port : ports) {
            slowest = Math.max(slowest, port.processingTime());
            for (int rank : port.loadedRanks()) {
                most[rank] = Math.max(most[rank], port.processingTime());
                hasTraffic[rank] = true;
            }
        }
        for (int demand = 0; demand < processing.length; demand++) {
            most[rank(demand)] = Math.max(most[rank(demand)], processing[demand]);
            hasTraffic[rank(demand)] |= network.demands().get(demand).load() > 0;
        }
        double[] allowed = new double[most.length];
        for (int rank = 0; rank < allowed.length; rank++) {
            OptionalInt hopLimit = classes.get(rank).hopLimit();
            allowed[rank] = hopLimit.isPresent() ? hopLimit.getAsInt() * slowest : most[rank];
        }
        rule = ports.stream().anyMatch(DemandOffsets::reserves)
                ? ClassOffsets.withPriority(classes, most, allowed, rank -> hasTraffic[rank])
                : ClassOffsets.withoutPriority(classes, most);
    }

    /** The offsets of whole classes. */
    public ClassOffsets ofClasses() {
        return rule;
    }

    /** The offset that a demand's bursts set out with; empty if it cannot be known. */
    public OptionalDouble of(int demand) {
        return rule.inForce(rank(demand), processing[demand]);
    }

    /** What is left of a simulated demand's offset at its last port. */
    public double leftAtEnd(int demand) {
        return rule.leftAtEnd(rank(demand), processing[demand]);
    }

    /** What is left of the offset of a link's simulated local source at its port. */
    public double leftOfLocalSource(int link, int rank) {
        return rule.leftAtEnd(rank, port(link).processingTime());
    }

    /** Why the offset that a demand's class states is too short for its route, in a sentence; empty if it is not. */
    public Optional<String> obstacle(int demand) {
        ClassSnapshot own = network.classes().get(rank(demand));
        if (covers(own, processing[demand])) {
            return Optional.empty();
        }
        return Optional.of("Its " + Names.count(routes.hops(demand), "hop") + " take "
                + Quantities.format(processing[demand], "s", 6) + " to process, longer than the offset time of "
                + own.name() + ", so its bursts would overtake their control packets.");
    }

    /** Whether the bursts of a class can take a route that takes so long to process. */
    public static boolean covers(ClassSnapshot trafficClass, double routeProcessing) {
        // Three hops of 0.1 must not be too many for an offset of 0.3.
        return trafficClass.offsetTime().orElse(Double.POSITIVE_INFINITY) >= routeProcessing * (1 - 1e-12);
    }

    /**
     * The port of a link for a port method, which knows nothing of routes: where it reserves, each class with traffic
     * states an offset. {@link #at} tells what the method's figures are then worth.
     */
    public PortSnapshot resolvedPort(int link) {
        PortSnapshot port = port(link);
        if (!reserves(port)) {
            return port;
        }
        return port.withClasses(IntStream.range(0, port.classes().size())
                .mapToObj(rank -> {
                    ClassSnapshot own = port.classes().get(rank);
                    Range range = ranges()[link][rank];
                    return own.offsetTime().isPresent() || range == null || isUnknown(rank)
                            ? own
                            : own.withOffsetTime(range.least());
                })
                .toList());
    }

    /**
     * The offsets that meet at a link.
     *
     * @param loaded the link's port, with the demands' loads among its traffic
     */
    public Offsets at(int link, PortSnapshot loaded) {
        return new Offsets(loaded.withClasses(network.classes()), rule, rank -> ranges()[link][rank]);
    }

    private boolean isUnknown(int rank) {
        return rule.inForce(rank).isEmpty();
    }

    private synchronized Range[][] ranges() {
        if (ranges == null) {
            ranges = new Range[network.links().size()][];
            for (int link = 0; link < ranges.length; link++) {
                if (reserves(port(link))) {
                    ranges[link] = new Range[network.classes().size()];
                    double own = port(link).processingTime();
                    for (int rank : port(link).loadedRanks()) {
                        include(link, rank, own + leftOfLocalSource(link, rank));
                    }
                }
            }
            IntStream.range(0, processing.length)
                    .filter(demand -> network.demands().get(demand).load() > 0
                            && obstacle(demand).isEmpty())
                    .forEach(this::includeRoute);
        }
        return ranges;
    }

    private void includeRoute(int demand) {
        int rank = rank(demand);
        double offset = leftAtEnd(demand);
        for (int leg = routes.lastLeg(demand); leg != Routes.NO_LEG; leg = routes.previous(leg)) {
            offset += port(routes.link(leg)).processingTime();
            include(routes.link(leg), rank, offset);
        }
    }

    private void include(int link, int rank, double offset) {
        if (ranges[link] != null) {
            Range known = ranges[link][rank];
            if (known == null || offset < known.least() || offset > known.most()) {
                ranges[link][rank] = known == null ? Range.of(offset) : known.including(Range.of(offset));
            }
        }
    }

    private static boolean reserves(PortSnapshot port) {
        return port.contention() == Contention.OFFSET;
    }

    private int rank(int demand) {
        return network.demands().get(demand).rank();
    }

    private PortSnapshot port(int link) {
        return network.links().get(link).port();
    }
}
