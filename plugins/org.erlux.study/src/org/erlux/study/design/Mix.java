package org.erlux.study.design;

import java.util.List;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.edit.Buffers;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Conversion;

/**
 * What is bought for a port.
 *
 * @param wavelengths on each fibre
 * @param delayLines 1 for no buffer
 */
public record Mix(int wavelengths, int converters, int delayLines) {
    /** What a port has now. Converters that never run short count as one for each channel. */
    public static Mix of(PortSnapshot port) {
        int channels = (int) Math.min(Integer.MAX_VALUE, port.channels());
        return new Mix(
                port.wavelengths(),
                port.conversion() == Conversion.FULL
                        ? port.converters().orElse(port.wavelengths() > 1 ? channels : 0)
                        : 0,
                port.buffer().map(BufferSnapshot::delayLines).orElse(1));
    }

    public Mix withConverters(int count) {
        return new Mix(wavelengths, count, delayLines);
    }

    public Mix withDelayLines(int count) {
        return new Mix(wavelengths, converters, count);
    }

    /** Whether it has at least as much of everything as another. */
    boolean covers(Mix other) {
        return wavelengths >= other.wavelengths && converters >= other.converters && delayLines >= other.delayLines;
    }

    /** The port built so. Its buffer keeps its granularity, and its thresholds their part of the lines. */
    public PortSnapshot on(PortSnapshot port) {
        Mix present = of(port);
        PortSnapshot built = port.withChannels(port.fibres(), wavelengths);
        // A port with no pool gets none for a converter a channel: with delay lines, any pool schedules otherwise.
        if (converters != of(built).converters) {
            built = converters == 0
                    ? built.withConversion(Conversion.NONE)
                    : built.withConversion(Conversion.FULL).withConverters(converters);
        }
        if (delayLines == present.delayLines) {
            return built;
        }
        return delayLines == 1 ? built.withoutBuffer() : built.withBuffer(buffer(port));
    }

    private BufferSnapshot buffer(PortSnapshot port) {
        BufferSnapshot old = port.buffer().orElseGet(() -> firstBuffer(port));
        List<Integer> thresholds = old.thresholds().stream()
                .map(places -> (int) Math.round((double) places * delayLines / old.delayLines()))
                .toList();
        return new BufferSnapshot(delayLines, old.slotTime(), old.policy(), thresholds);
    }

    private static BufferSnapshot firstBuffer(PortSnapshot port) {
        double meanLength = IntStream.of(port.loadedRanks())
                .mapToDouble(rank -> port.classes().get(rank).length().mean())
                .average()
                .orElseThrow();
        return new BufferSnapshot(
                1,
                Buffers.stepFor(port.isSlotted(), meanLength),
                BufferPolicy.FIFO,
                port.classes().stream().map(each -> 1).toList());
    }
}
