package org.erlux.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot.Flow;
import org.erlux.analysis.snapshot.NetworkSnapshot.Hop;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.support.ClassOffsets;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.model.Contention;
import org.erlux.model.Trust;

/**
 * The systems whose offset times a released method got wrong; see {@link Corrections}. Routes are not known here, so
 * for a network these go by where demands start and end, and err on the side of stale.
 */
final class OffsetCorrections {
    private OffsetCorrections() {}

    /** Whether a lower class states a longer offset than it needs. */
    static boolean statesLongerOffset(PortSnapshot port) {
        return longerThanNeeded(port).findAny().isPresent();
    }

    /**
     * Whether a class leans on a lower one that has no traffic at the port, and that was passed over: for the offset
     * that it states, or altogether where some class has no longest burst.
     */
    static boolean leansOnIdleClass(PortSnapshot port) {
        int[] loaded = port.loadedRanks();
        if (!reserves(port) || loaded.length < 2) {
            return false;
        }
        List<ClassSnapshot> classes = port.classes();
        IntStream passedOver = ClassOffsets.lowestUnbounded(classes.subList(loaded[0], classes.size()))
                        .isPresent()
                ? IntStream.range(1, classes.size())
                        .filter(rank -> ClassOffsets.lowestUnbounded(classes.subList(rank - 1, rank + 1))
                                .isEmpty())
                : longerThanNeeded(port);
        return passedOver.anyMatch(rank -> port.offeredLoad(rank) == 0
                && IntStream.of(loaded).anyMatch(above -> above < rank && !states(classes, above)));
    }

    /** The test of a network for a link with sources of its own, which may be solved as a port on its own. */
    static Predicate<NetworkSnapshot> onSomeLink(Predicate<PortSnapshot> test) {
        return network ->
                network.links().stream().map(Hop::port).anyMatch(port -> port.offeredLoad() > 0 && test.test(port));
    }

    private static IntStream longerThanNeeded(PortSnapshot port) {
        if (!reserves(port)) {
            return IntStream.empty();
        }
        ClassOffsets offsets = ClassOffsets.of(port);
        return IntStream.range(1, port.classes().size())
                .filter(rank -> !offsets.strict(rank).equals(offsets.needed(rank)));
    }

    /** Whether a class that states no offset lies above one that states more than the bursts below it take. */
    static boolean leansOnStatedOffset(NetworkSnapshot network) {
        List<ClassSnapshot> classes = network.classes();
        return network.links().stream().map(Hop::port).anyMatch(OffsetCorrections::reserves)
                && longerThanNeeded(PortSnapshot.of(1, Contention.OFFSET, classes, List.of()))
                        .anyMatch(rank -> IntStream.range(0, rank).anyMatch(above -> !states(classes, above)));
    }

    /** Whether lower bursts can be in the way of the highest class, although it is meant to be clear of them. */
    static boolean isNotIsolated(PortSnapshot port) {
        if (!reserves(port) || port.loadedRanks().length < 2) {
            return false;
        }
        Figure highest = Figure.exact(port.loadedRanks()[0], Metrics.LOSS, 0);
        return new Offsets(port).qualify(highest).trust() != Trust.EXACT;
    }

    /** Whether the bursts that set out on some link may have other offsets than a port on its own gives them. */
    static boolean mayNotBeIsolated(NetworkSnapshot network) {
        List<Hop> reserving =
                network.links().stream().filter(link -> reserves(link.port())).toList();
        if (reserving.isEmpty()) {
            return false;
        }
        Map<Integer, List<Flow>> bySource = network.demands().stream()
                .filter(demand -> demand.load() > 0)
                .collect(Collectors.groupingBy(Flow::source));
        Set<Integer> slow = network.links().stream()
                .filter(link -> link.port().processingTime() > 0)
                .map(Hop::from)
                .collect(Collectors.toSet());
        return reserving.stream().anyMatch(link -> {
            List<Flow> starting = bySource.getOrDefault(link.from(), List.of());
            PortSnapshot loaded = link.port()
                    .withTraffic(Stream.concat(
                                    link.port().traffic().stream(),
                                    starting.stream().map(demand -> new Traffic.Poisson(demand.rank(), demand.load())))
                            .toList());
            return IntStream.of(loaded.loadedRanks()).anyMatch(rank -> isNotIsolated(ledBy(loaded, rank)))
                    || !slow.isEmpty() && !starting.isEmpty() && dependsOnRoutes(link, starting, loaded);
        });
    }

    /** The port as it is if the classes above a rank, and all but the lightest of its own flows, go another way. */
    private static PortSnapshot ledBy(PortSnapshot port, int rank) {
        List<Traffic> kept = new ArrayList<>();
        port.traffic().stream()
                .filter(source -> source.load(rank) > 0)
                .min(Comparator.comparingDouble(Traffic::load))
                .ifPresent(kept::add);
        for (int lower = rank + 1; lower < port.classes().size(); lower++) {
            kept.add(new Traffic.Poisson(lower, port.offeredLoad(lower)));
        }
        // With no processing time the classes are as close together as any routes leave them.
        return PortSnapshot.of(port.wavelengths(), Contention.OFFSET, port.classes(), kept)
                .withChannels(port.fibres(), port.wavelengths())
                .withConversion(port.conversion());
    }

    private static boolean dependsOnRoutes(Hop link, List<Flow> starting, PortSnapshot loaded) {
        List<ClassSnapshot> classes = loaded.classes();
        int[] ranks = loaded.loadedRanks();
        return IntStream.of(ranks).anyMatch(rank -> {
            OptionalDouble stated = classes.get(rank).offsetTime();
            // A local source cannot have less offset than its switch takes.
            return stated.isEmpty()
                    ? hasSeveralRoutes(link, starting, rank)
                    : stated.getAsDouble() < loaded.processingTime()
                            || IntStream.of(ranks).anyMatch(lower -> lower > rank && !states(classes, lower));
        });
    }

    private static boolean hasSeveralRoutes(Hop link, List<Flow> starting, int rank) {
        Set<List<Object>> routes = new HashSet<>();
        if (link.port().offeredLoad(rank) > 0) {
            routes.add(List.of(link.to(), List.of()));
        }
        starting.stream()
                .filter(demand -> demand.rank() == rank)
                .forEach(demand -> routes.add(List.of(demand.destination(), demand.pinnedRoute())));
        return routes.size() > 1;
    }

    /** Whether offsets may be used up at a port that a simulation of the network passed over. */
    static boolean passesOverProcessing(NetworkSnapshot network) {
        return network.links().stream().map(Hop::port).anyMatch(OffsetCorrections::reserves)
                && network.links().stream()
                        .map(Hop::port)
                        .anyMatch(port -> port.processingTime() > 0
                                && (port.buffer().isPresent()
                                        || port.traffic().stream().anyMatch(Traffic.Slotted.class::isInstance)));
    }

    private static boolean reserves(PortSnapshot port) {
        return port.contention() == Contention.OFFSET;
    }

    private static boolean states(List<ClassSnapshot> classes, int rank) {
        return classes.get(rank).offsetTime().isPresent();
    }
}
