package org.erlux.analysis.snapshot;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;

/**
 * Everything that the figures of a valid output port depend on, immutable and free of the model.
 *
 * @param processingTime the time that the switch spends on a control packet, in seconds
 * @param classes every class of the network by rank, highest priority first, whether or not the port carries it
 */
public record PortSnapshot(
        int fibres,
        int wavelengths,
        Conversion conversion,
        Contention contention,
        Optional<BufferSnapshot> buffer,
        double processingTime,
        List<ClassSnapshot> classes,
        List<Traffic> traffic) {

    public PortSnapshot {
        classes = List.copyOf(classes);
        traffic = List.copyOf(traffic);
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

    public PortSnapshot withChannels(int fibreCount, int wavelengthCount) {
        return new PortSnapshot(
                fibreCount, wavelengthCount, conversion, contention, buffer, processingTime, classes, traffic);
    }

    public PortSnapshot withConversion(Conversion other) {
        return new PortSnapshot(fibres, wavelengths, other, contention, buffer, processingTime, classes, traffic);
    }

    public PortSnapshot withContention(Contention other) {
        return new PortSnapshot(fibres, wavelengths, conversion, other, buffer, processingTime, classes, traffic);
    }

    public PortSnapshot withBuffer(BufferSnapshot other) {
        return new PortSnapshot(
                fibres, wavelengths, conversion, contention, Optional.of(other), processingTime, classes, traffic);
    }

    public PortSnapshot withClasses(List<ClassSnapshot> others) {
        return new PortSnapshot(fibres, wavelengths, conversion, contention, buffer, processingTime, others, traffic);
    }

    public PortSnapshot withTraffic(List<Traffic> other) {
        return new PortSnapshot(fibres, wavelengths, conversion, contention, buffer, processingTime, classes, other);
    }
}
