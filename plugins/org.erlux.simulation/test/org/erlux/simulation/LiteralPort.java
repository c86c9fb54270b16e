package org.erlux.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The manual's rules for a port, followed word for word on plain lists: every delay on every channel against every
 * booking. Where a rule leaves the choice to chance, it lists the places that a burst may get.
 */
final class LiteralPort {

    record Burst(long tag, double now, double arrival, double length, int trafficClass, int wavelength) {}

    record Place(int channel, int line, double head, List<Held> victims) {}

    /** A burst on a channel or a converter. */
    record Held(Burst burst, int line, double start, double end) {}

    private final Channels port;
    private final DelayLines lines;
    private final List<List<Held>> channels;
    private final List<List<Held>> own;
    private final List<List<Held>> shared;
    private final boolean pooled;

    LiteralPort(Channels port, Optional<List<List<Held>>> ofSwitch) {
        this.port = port;
        lines = port.delayLines();
        channels = resources(port.fibres() * port.wavelengths());
        own = resources(port.converters().orElse(0));
        shared = ofSwitch.orElse(List.of());
        pooled = port.conversion() && (port.converters().isPresent() || ofSwitch.isPresent());
    }

    static List<List<Held>> resources(int count) {
        return Stream.<List<Held>>generate(ArrayList::new).limit(count).toList();
    }

    int wavelength(Place place) {
        return place.channel / port.fibres();
    }

    /** Where a burst may go; nowhere if it is lost. */
    List<Place> places(Burst burst) {
        boolean booksAhead = lines.count() > 1 || port.contention() == Contention.OFFSET;
        boolean ownFirst = pooled || !booksAhead && port.tuningRange().isPresent();
        List<Place> places = ownFirst ? fitting(burst, within(burst, 0), true) : List.of();
        if (places.isEmpty()
                && (!pooled || converter(burst.arrival, burst, List.of()).isPresent())) {
            places = fitting(burst, reach(burst), booksAhead || !ownFirst);
        }
        if (places.isEmpty() && port.contention() == Contention.PREEMPT) {
            for (int line = 0; line < usable(burst) && places.isEmpty(); line++) {
                places = leastHarmful(clearable(burst, reach(burst), line, other -> isLower(other, burst)).stream()
                        .filter(place -> !converts(burst, place)
                                || converter(burst.arrival, burst, place.victims)
                                        .isPresent())
                        .toList());
            }
        }
        return places.isEmpty() && port.contention() == Contention.SEGMENT && usable(burst) > 0
                ? trimmed(burst)
                : places;
    }

    void take(Burst burst, Place place) {
        for (Held victim : place.victims) {
            channels.get(place.channel).remove(victim);
            converters().forEach(held -> held.removeIf(each -> each.burst == victim.burst && each.end > burst.now));
        }
        double exit = exit(burst, place.line);
        channels.get(place.channel).add(new Held(burst, place.line, exit + place.head, exit + burst.length));
        if (converts(burst, place)) {
            double start = burst.arrival + place.head;
            converter(start + 1e-9 * Math.signum(place.head), burst, List.of())
                    .orElseThrow()
                    .add(new Held(burst, 0, start, burst.arrival + burst.length));
        }
    }

    private List<Place> fitting(Burst burst, int[] among, boolean bySmallestGap) {
        for (int line = 0; line < usable(burst); line++) {
            double exit = exit(burst, line);
            List<Place> free = clearable(burst, among, line, other -> false);
            if (!free.isEmpty()) {
                return bySmallestGap
                        ? least(free, Comparator.comparing(place -> gap(channels.get(place.channel), exit)))
                        : free;
            }
            List<Place> overwritten = clearable(burst, among, line, other -> isOverwritable(other, burst));
            if (!overwritten.isEmpty()) {
                return leastHarmful(overwritten);
            }
        }
        return List.of();
    }

    private boolean isOverwritable(Held other, Burst burst) {
        double wait = other.burst.arrival + other.line * lines.granularity() - Math.max(burst.now, other.burst.arrival);
        return lines.policy() == SlottedBuffer.Policy.PBSO
                && isLower(other, burst)
                && wait >= lines.threshold(other.burst.trafficClass) * lines.granularity() - 1e-9;
    }

    /** The channels on which a burst would fit at a delay but for bursts that yield. */
    private List<Place> clearable(Burst burst, int[] among, int line, Predicate<Held> yields) {
        double start = exit(burst, line);
        double end = start + burst.length;
        List<Place> places = new ArrayList<>();
        for (int channel : among) {
            List<Held> later = channels.get(channel).stream()
                    .filter(other -> other.end > start)
                    .toList();
            List<Held> inTheWay =
                    later.stream().filter(other -> other.start < end).toList();
            if ((fillsVoids() ? inTheWay : later).stream().allMatch(yields)) {
                places.add(new Place(channel, line, 0, inTheWay));
            }
        }
        return places;
    }

    private List<Place> trimmed(Burst burst) {
        int line = usable(burst) - 1;
        double exit = exit(burst, line);
        double forConverter = converters()
                .mapToDouble(held -> freeFrom(held, burst.arrival + burst.length) - burst.arrival)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        List<Place> places = new ArrayList<>();
        for (int channel : reach(burst)) {
            double head = freeFrom(channels.get(channel), fillsVoids() ? exit + burst.length : Double.MAX_VALUE) - exit;
            boolean converts = converts(burst, new Place(channel, line, 0, List.of()));
            head = Math.max(0, converts ? Math.max(head, forConverter) : head);
            if (head < burst.length) {
                places.add(new Place(channel, line, head, List.of()));
            }
        }
        return least(places, Comparator.comparing(Place::head)).stream()
                .sorted(Comparator.comparing(place -> freeFrom(channels.get(place.channel), exit + burst.length)))
                .toList();
    }

    private Optional<List<Held>> converter(double start, Burst burst, List<Held> victims) {
        Predicate<Held> harmless = other -> other.end <= start
                || other.start >= burst.arrival + burst.length
                || victims.stream().anyMatch(victim -> victim.burst == other.burst);
        return Stream.of(own, shared)
                .flatMap(pool -> pool.stream()
                        .filter(held -> held.stream().allMatch(harmless))
                        .min(Comparator.comparing(held -> gap(held, start)))
                        .stream())
                .findFirst();
    }

    private Stream<List<Held>> converters() {
        return Stream.concat(own.stream(), shared.stream());
    }

    private static List<Place> leastHarmful(List<Place> places) {
        Comparator<Place> byHighestVictim = Comparator.comparing(place -> -place.victims.stream()
                .mapToInt(victim -> victim.burst.trafficClass)
                .min()
                .orElse(Integer.MAX_VALUE));
        return least(places, byHighestVictim.thenComparing(place -> place.victims.size()));
    }

    private static List<Place> least(List<Place> places, Comparator<Place> order) {
        return places.stream()
                .filter(one -> places.stream().allMatch(other -> order.compare(one, other) <= 0))
                .toList();
    }

    private static double gap(List<Held> held, double start) {
        // Channels that have never been used before a time tie; one that is not booked after it either comes first.
        double bookedLater = held.stream().anyMatch(other -> other.end > start) ? 1e-12 : 0;
        return bookedLater
                + start
                - held.stream()
                        .mapToDouble(Held::end)
                        .filter(end -> end <= start)
                        .max()
                        .orElse(0);
    }

    private static double freeFrom(List<Held> held, double until) {
        return held.stream()
                .filter(other -> other.start < until)
                .mapToDouble(Held::end)
                .max()
                .orElse(0);
    }

    private static boolean isLower(Held other, Burst burst) {
        return other.burst.trafficClass > burst.trafficClass;
    }

    private boolean converts(Burst burst, Place place) {
        return pooled && wavelength(place) != burst.wavelength;
    }

    private boolean fillsVoids() {
        return port.contention() == Contention.OFFSET
                || lines.count() > 1 && lines.scheduler() == DelayLines.Scheduler.VOID_FILLING;
    }

    private int usable(Burst burst) {
        return lines.policy() == SlottedBuffer.Policy.PBS ? lines.threshold(burst.trafficClass) : lines.count();
    }

    private double exit(Burst burst, int line) {
        return burst.arrival + line * lines.granularity();
    }

    private int[] reach(Burst burst) {
        return within(burst, port.conversion() ? port.tuningRange().orElse(port.wavelengths()) : 0);
    }

    private int[] within(Burst burst, int range) {
        return IntStream.range(0, channels.size())
                .filter(channel -> Math.abs(channel / port.fibres() - burst.wavelength) <= range)
                .toArray();
    }
}
