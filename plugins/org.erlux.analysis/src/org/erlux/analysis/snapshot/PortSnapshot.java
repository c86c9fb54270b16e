package org.erlux.analysis.snapshot;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Scheduler;
import org.erlux.model.Switching;

/**
 * Everything that the figures of a valid output port depend on, immutable and free of the model.
 *
 * @param processingTime the time that the switch spends on a control packet, in seconds
 * @param classes every class of the network by rank, highest priority first, whether or not the port carries it
 * @param laterSettings those that came after format 1 and are in use here, by name, with their values as a file has
 *     them. A method sees a port that has any only if it {@code honours} them
 * @param sharedPool the converters of the switch, if the port uses them
 * @param circuits empty if the model switches bursts and packets
 */
public record PortSnapshot(
        int fibres,
        int wavelengths,
        Conversion conversion,
        Contention contention,
        Optional<BufferSnapshot> buffer,
        double processingTime,
        List<ClassSnapshot> classes,
        List<Traffic> traffic,
        SortedMap<String, String> laterSettings,
        Optional<SharedPool> sharedPool,
        Optional<CircuitSettings> circuits) {
    /** The name of the later setting behind {@link #converters}. */
    public static final String CONVERTERS = "converters";
    /** The name of the later setting behind {@link #sharedPool}. */
    public static final String SHARED_CONVERTERS = "shared-converters";
    /** The name of the later setting behind {@link #tuningRange}. */
    public static final String TUNING_RANGE = "tuning-range";
    /** The name of the later setting behind {@link #scheduler}. */
    public static final String SCHEDULER = "scheduler";

    /** The name of the later setting behind {@link #circuits}. It stands for all of those. */
    public static final String SWITCHING = "switching";

    public PortSnapshot {
        classes = List.copyOf(classes);
        traffic = List.copyOf(traffic);
        laterSettings = laterSettings.isEmpty()
                ? Collections.emptySortedMap()
                : Collections.unmodifiableSortedMap(new TreeMap<>(laterSettings));
    }

    /** A port with no later setting. To change a port that exists, use a {@code with…} method, which keeps them. */
    public PortSnapshot(
            int fibres,
            int wavelengths,
            Conversion conversion,
            Contention contention,
            Optional<BufferSnapshot> buffer,
            double processingTime,
            List<ClassSnapshot> classes,
            List<Traffic> traffic) {
        this(
                fibres,
                wavelengths,
                conversion,
                contention,
                buffer,
                processingTime,
                classes,
                traffic,
                Collections.emptySortedMap(),
                Optional.empty(),
                Optional.empty());
    }

    /** A bufferless port of one fibre with full conversion. */
    public static PortSnapshot of(
            int wavelengths, Contention contention, List<ClassSnapshot> classes, List<Traffic> traffic) {
        return new PortSnapshot(1, wavelengths, Conversion.FULL, contention, Optional.empty(), 0, classes, traffic);
    }

    /** Fibres × wavelengths. */
    public long channels() {
        return (long) fibres * wavelengths;
    }

    /** How many separate pools share the load equally: one with conversion, one a wavelength without. */
    public int pools() {
        return conversion == Conversion.FULL ? 1 : wavelengths;
    }

    /** The channels that one burst can choose from. */
    public long channelsPerPool() {
        return channels() / pools();
    }

    /** Whether any slotted source offers it load. */
    public boolean isSlotted() {
        return traffic.stream().anyMatch(source -> source instanceof Traffic.Slotted && source.load() > 0);
    }

    /** The traffic offered to the whole port, in erlangs. */
    public double offeredLoad() {
        return traffic.stream().mapToDouble(Traffic::load).sum();
    }

    /** The traffic of one class offered to the whole port, in erlangs. */
    public double offeredLoad(int rank) {
        double load = 0;
        for (Traffic source : traffic) {
            load += source.load(rank);
        }
        return load;
    }

    /** The ranks of the classes that some source is set up to send, even if at no load. */
    public int[] carriedRanks() {
        return IntStream.range(0, classes.size())
                .filter(rank -> traffic.stream().anyMatch(source -> source.sends(rank)))
                .toArray();
    }

    /** The ranks of the classes that offer some load. */
    public int[] loadedRanks() {
        return IntStream.range(0, classes.size())
                .filter(rank -> offeredLoad(rank) > 0)
                .toArray();
    }

    /** The port's own converters; empty if it has no pool. With no shared pool either, they never run short. */
    public OptionalInt converters() {
        return whole(CONVERTERS);
    }

    /** How many wavelengths up or down a converter can move a burst; empty for any. */
    public OptionalInt tuningRange() {
        return whole(TUNING_RANGE);
    }

    /** Where a burst may be booked, if there are delay lines. */
    public Scheduler scheduler() {
        return Scheduler.get(laterSettings.getOrDefault(SCHEDULER, Scheduler.HORIZON.getLiteral()));
    }

    private OptionalInt whole(String setting) {
        return laterSettings.containsKey(setting)
                ? OptionalInt.of(Integer.parseInt(laterSettings.get(setting)))
                : OptionalInt.empty();
    }

    public PortSnapshot withChannels(int fibreCount, int wavelengthCount) {
        return new PortSnapshot(
                fibreCount,
                wavelengthCount,
                conversion,
                contention,
                buffer,
                processingTime,
                classes,
                traffic,
                laterSettings,
                sharedPool,
                circuits);
    }

    /** Without conversion the port loses its converters and tuning range too. */
    public PortSnapshot withConversion(Conversion other) {
        PortSnapshot changed = new PortSnapshot(
                fibres,
                wavelengths,
                other,
                contention,
                buffer,
                processingTime,
                classes,
                traffic,
                laterSettings,
                sharedPool,
                circuits);
        return other == Conversion.FULL ? changed : changed.withoutConverterLimits();
    }

    public PortSnapshot withContention(Contention other) {
        return new PortSnapshot(
                fibres,
                wavelengths,
                conversion,
                other,
                buffer,
                processingTime,
                classes,
                traffic,
                laterSettings,
                sharedPool,
                circuits);
    }

    public PortSnapshot withBuffer(BufferSnapshot other) {
        return new PortSnapshot(
                fibres,
                wavelengths,
                conversion,
                contention,
                Optional.of(other),
                processingTime,
                classes,
                traffic,
                laterSettings,
                sharedPool,
                circuits);
    }

    public PortSnapshot withoutBuffer() {
        return new PortSnapshot(
                fibres,
                wavelengths,
                conversion,
                contention,
                Optional.empty(),
                processingTime,
                classes,
                traffic,
                later(SCHEDULER, null),
                sharedPool,
                circuits);
    }

    /** The ports that share its converters get these classes too. */
    public PortSnapshot withClasses(List<ClassSnapshot> others) {
        return new PortSnapshot(
                fibres,
                wavelengths,
                conversion,
                contention,
                buffer,
                processingTime,
                others,
                traffic,
                laterSettings,
                sharedPool.map(pool -> pool.withClasses(others)),
                circuits);
    }

    public PortSnapshot withTraffic(List<Traffic> other) {
        return new PortSnapshot(
                fibres,
                wavelengths,
                conversion,
                contention,
                buffer,
                processingTime,
                classes,
                other,
                laterSettings,
                sharedPool,
                circuits);
    }

    public PortSnapshot withConverters(int count) {
        return withLater(later(CONVERTERS, count), sharedPool);
    }

    public PortSnapshot withTuningRange(int range) {
        return withLater(later(TUNING_RANGE, range), sharedPool);
    }

    public PortSnapshot withScheduler(Scheduler other) {
        return withLater(later(SCHEDULER, other == Scheduler.HORIZON ? null : other), sharedPool);
    }

    public PortSnapshot withSharedPool(SharedPool pool) {
        return withLater(later(SHARED_CONVERTERS, pool.converters()), Optional.of(pool));
    }

    public PortSnapshot withoutSharedPool() {
        return withLater(later(SHARED_CONVERTERS, null), Optional.empty());
    }

    /** The port with no pool of either kind, and no tuning range. */
    public PortSnapshot withoutConverterLimits() {
        SortedMap<String, String> rest = new TreeMap<>(laterSettings);
        rest.keySet().removeAll(Set.of(CONVERTERS, SHARED_CONVERTERS, TUNING_RANGE));
        return withLater(rest, Optional.empty());
    }

    /** The port under circuit switching, which has no use for a contention rule, a buffer or a processing time. */
    public PortSnapshot withCircuits(CircuitSettings settings) {
        return new PortSnapshot(
                fibres,
                wavelengths,
                conversion,
                Contention.DROP,
                Optional.empty(),
                0,
                classes,
                traffic,
                withoutBuffer().later(SWITCHING, Switching.CIRCUIT),
                sharedPool,
                Optional.of(settings));
    }

    /** The port under burst switching. */
    public PortSnapshot withoutCircuits() {
        return new PortSnapshot(
                fibres,
                wavelengths,
                conversion,
                contention,
                buffer,
                processingTime,
                classes,
                traffic,
                later(SWITCHING, null),
                sharedPool,
                Optional.empty());
    }

    private SortedMap<String, String> later(String setting, Object value) {
        SortedMap<String, String> changed = new TreeMap<>(laterSettings);
        changed.compute(setting, (name, old) -> Objects.toString(value, null));
        return changed;
    }

    private PortSnapshot withLater(SortedMap<String, String> settings, Optional<SharedPool> pool) {
        return new PortSnapshot(
                fibres,
                wavelengths,
                conversion,
                contention,
                buffer,
                processingTime,
                classes,
                traffic,
                settings,
                pool,
                circuits);
    }
}
