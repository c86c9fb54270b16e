package org.erlux.teletraffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A buffer as it is built: every place holds an actual packet, every combination of arrivals at the ports is played
 * out, and a packet is counted as delivered only when it leaves.
 */
final class LiteralBuffer {

    private record Packet(int trafficClass, int delay) {}

    private record State(List<Packet> queue, List<Integer> pointers) {}

    private record Outcome(double probability, List<Integer> packets) {}

    final double[] lost;
    final double[] delivered;
    final double[] delay;

    private final FdlBuffer buffer;
    private final boolean sorted;
    private final int classes;

    LiteralBuffer(FdlBuffer buffer, SlottedTraffic traffic, boolean sorted) {
        this.buffer = buffer;
        this.sorted = sorted;
        classes = traffic.shares().size();
        lost = new double[classes];
        delivered = new double[classes];
        delay = new double[classes];
        List<Outcome> outcomes = outcomes(traffic);
        DenseChain.<State>stationary(
                        new State(List.of(), Collections.nCopies(classes, 0)),
                        (state, move) -> outcomes.forEach(
                                outcome -> move.accept(slot(state, outcome.packets(), 0), outcome.probability())))
                .forEach((state, probability) -> outcomes.forEach(
                        outcome -> slot(state, outcome.packets(), probability * outcome.probability())));
    }

    private List<Outcome> outcomes(SlottedTraffic traffic) {
        double busy = traffic.load() / traffic.ports();
        List<Outcome> outcomes = List.of(new Outcome(1, List.of()));
        for (int port = 0; port < traffic.ports(); port++) {
            List<Outcome> longer = new ArrayList<>();
            for (Outcome outcome : outcomes) {
                longer.add(new Outcome(outcome.probability() * (1 - busy), outcome.packets()));
                for (int c = 0; c < classes; c++) {
                    List<Integer> packets = new ArrayList<>(outcome.packets());
                    packets.add(c);
                    longer.add(new Outcome(
                            outcome.probability() * busy * traffic.shares().get(c), packets));
                }
            }
            longer.removeIf(outcome -> outcome.probability() == 0);
            outcomes = longer;
        }
        return outcomes;
    }

    private State slot(State start, List<Integer> packets, double weight) {
        State state = new State(new ArrayList<>(start.queue()), new ArrayList<>(start.pointers()));
        List<Integer> waiting = new ArrayList<>(packets);
        while (!waiting.isEmpty()) {
            if (sorted && state.queue().size() >= threshold(1)) {
                Collections.sort(waiting);
            }
            place(state, waiting.remove(0), weight);
        }
        for (int channel = 0; channel < buffer.channels() && !state.queue().isEmpty(); channel++) {
            Packet leaving = state.queue().remove(0);
            delivered[leaving.trafficClass()] += weight;
            delay[leaving.trafficClass()] += weight * leaving.delay();
            state.pointers().replaceAll(pointer -> Math.max(0, pointer - 1));
            protect(state.pointers());
        }
        return state;
    }

    private void place(State state, int c, double weight) {
        boolean overwriting = buffer.policy() == BufferPolicy.PBSO;
        int place = overwriting ? state.pointers().get(c) : state.queue().size();
        if (place >= (threshold(overwriting ? 0 : c))) {
            lost[c] += weight;
            return;
        }
        if (place < state.queue().size()) {
            lost[state.queue().remove(place).trafficClass()] += weight;
        }
        state.queue().add(place, new Packet(c, place / buffer.channels()));
        for (int j = c; overwriting && j < classes; j++) {
            state.pointers().set(j, Math.max(state.pointers().get(j), place + 1));
        }
        protect(state.pointers());
    }

    private void protect(List<Integer> pointers) {
        for (int c = classes - 2; c >= 0; c--) {
            pointers.set(c, Math.max(pointers.get(c), Math.min(pointers.get(c + 1), threshold(c + 1))));
        }
    }

    private int threshold(int c) {
        boolean unlimited = c == 0 || buffer.policy() == BufferPolicy.FIFO;
        return buffer.channels()
                * (unlimited ? buffer.delayLines() : buffer.thresholds().get(c - 1));
    }
}
