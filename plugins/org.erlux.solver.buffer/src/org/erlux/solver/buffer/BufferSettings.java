package org.erlux.solver.buffer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.edit.Buffers;
import org.erlux.model.BufferPolicy;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.query.Models;

/**
 * A buffer's thresholds as recommendations list them: one for each class that has load at the port, but for the
 * highest, which may use every place. FIFO has none.
 */
final class BufferSettings {
    private BufferSettings() {}

    private static int[] heldRanks(PortSnapshot port) {
        return port.buffer().orElseThrow().policy() == BufferPolicy.FIFO
                ? new int[0]
                : IntStream.of(port.loadedRanks()).skip(1).toArray();
    }

    static int count(PortSnapshot port) {
        return heldRanks(port).length;
    }

    static List<Integer> of(PortSnapshot port) {
        return IntStream.of(heldRanks(port))
                .mapToObj(port.buffer().orElseThrow().thresholds()::get)
                .toList();
    }

    /** The port with a buffer of some size whose lines all classes may use. */
    static PortSnapshot with(PortSnapshot port, int delayLines) {
        return with(port, delayLines, Collections.nCopies(count(port), delayLines));
    }

    static PortSnapshot with(PortSnapshot port, int delayLines, List<Integer> thresholds) {
        List<Integer> byRank =
                new ArrayList<>(Collections.nCopies(port.classes().size(), delayLines));
        int[] held = heldRanks(port);
        for (int index = 0; index < held.length; index++) {
            Collections.fill(byRank.subList(held[index], byRank.size()), thresholds.get(index));
        }
        BufferSnapshot buffer = port.buffer().orElseThrow();
        return port.withBuffer(new BufferSnapshot(delayLines, buffer.slotTime(), buffer.policy(), byRank));
    }

    /** Writes what {@link #with} describes into the model. */
    static void apply(OutputPort output, int delayLines, List<Double> thresholds) {
        Network network = Models.networkOf(output);
        PortSnapshot port = new Inputs(network).snapshot(output);
        FdlBuffer buffer = output.getBuffer();
        int highest = port.loadedRanks()[0];
        buffer.setDelayLines(delayLines);
        buffer.getThresholds()
                .removeIf(threshold -> network.getClasses().indexOf(threshold.getTrafficClass()) <= highest);
        buffer.getThresholds().forEach(threshold -> threshold.setPlaces(Math.min(delayLines, threshold.getPlaces())));
        int[] held = heldRanks(port);
        for (int index = 0; index < held.length; index++) {
            Buffers.setThreshold(
                    buffer,
                    network.getClasses().get(held[index]),
                    thresholds.get(index).intValue());
        }
    }

    static List<Double> asValues(List<Integer> numbers) {
        return numbers.stream().map(Integer::doubleValue).toList();
    }

    /** "threshold" or "thresholds". */
    static String noun(List<?> thresholds) {
        return thresholds.size() == 1 ? "threshold" : "thresholds";
    }

    /** The number of ways to give so many classes thresholds that never rise, from so many values. */
    static double settingsAmong(int values, int classes) {
        return IntStream.rangeClosed(1, classes)
                .mapToDouble(index -> (values - 1.0 + index) / index)
                .reduce(1, (left, right) -> left * right);
    }

    /** From the highest setting down. */
    static Stream<List<Integer>> settings(int highest, int stride, int classes) {
        if (classes == 0) {
            return Stream.of(List.of());
        }
        return Stream.iterate(highest, places -> places >= 0, places -> places - stride)
                .flatMap(places -> settings(places, stride, classes - 1)
                        .map(rest ->
                                Stream.concat(Stream.of(places), rest.stream()).toList()));
    }
}
