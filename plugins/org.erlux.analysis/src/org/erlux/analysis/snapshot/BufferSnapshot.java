package org.erlux.analysis.snapshot;

import java.util.List;
import org.erlux.model.BufferPolicy;

/**
 * A slotted fibre-delay-line buffer.
 *
 * @param slotTime in seconds
 * @param thresholds by rank, for every class of the network: never rising, the first equal to {@code delayLines}, and
 *     under FIFO all of them
 */
public record BufferSnapshot(int delayLines, double slotTime, BufferPolicy policy, List<Integer> thresholds) {
    public BufferSnapshot {
        thresholds = List.copyOf(thresholds);
    }
}
