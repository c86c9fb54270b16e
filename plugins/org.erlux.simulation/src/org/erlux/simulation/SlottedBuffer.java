package org.erlux.simulation;

import java.util.List;
import org.erlux.simulation.internal.Require;

/**
 * A slotted fibre-delay-line buffer with the traffic offered to it. A slot's packets are placed one by one in input
 * order, and then the packet in place 0 leaves. With several channels, each delay line holds that many packets, and
 * that many leave in a slot.
 *
 * @param delayLines the number of delays, from 0 slots up
 * @param thresholds in delay lines, one for each class below the first and none above the one before it; FIFO ignores
 *     their values
 * @param inputs groups of like inputs, in input order
 */
public record SlottedBuffer(
        int channels, int delayLines, Policy policy, List<Integer> thresholds, List<Inputs> inputs) {

    /** The most places that a simulated buffer may have. */
    public static final int LIMIT = 100_000;

    /** How the places are shared among the classes. */
    public enum Policy {
        /** Every packet joins the tail while there is room. */
        FIFO,
        /** Partial buffer sharing: a class is refused once the queue reaches its threshold. */
        PBS,
        /** Partial buffer sharing with overwriting: a packet beyond its threshold may be overwritten. */
        PBSO
    }

    /**
     * Like inputs, each of which sends a packet in a slot with probability load ÷ count.
     *
     * @param shares the relative frequency of each class
     */
    public record Inputs(int count, double load, List<Double> shares) {
        public Inputs {
            shares = List.copyOf(shares);
            Require.atLeast("The number of inputs", count, 1);
            Require.notNegative("The load", load);
            Require.that(load <= count, "%d inputs cannot offer %s packets a slot.", count, load);
            shares.forEach(share -> Require.notNegative("A class's share", share));
            Require.positive("The sum of the shares", sum(shares));
        }

        /** The packets a slot of one class. */
        public double load(int trafficClass) {
            return load * (shares.get(trafficClass) / sum(shares));
        }

        private static double sum(List<Double> shares) {
            return shares.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    public SlottedBuffer {
        thresholds = List.copyOf(thresholds);
        inputs = List.copyOf(inputs);
        Require.atLeast("The number of delay lines", delayLines, 1);
        Require.atLeast("The number of channels", channels, 1);
        long places = (long) channels * delayLines;
        Require.that(places <= LIMIT, "A buffer of %,d places is past the simulation's limit of %,d.", places, LIMIT);
        Require.thresholds(thresholds, delayLines);
        int classes = thresholds.size() + 1;
        for (Inputs group : inputs) {
            Require.that(group.shares().size() == classes, "Inputs need a share for each of %d classes.", classes);
        }
        Require.that(inputs.stream().anyMatch(group -> group.load() > 0), "The buffer is offered no traffic.");
    }

    /** A buffer in front of one channel. */
    public SlottedBuffer(int delayLines, Policy policy, List<Integer> thresholds, List<Inputs> inputs) {
        this(1, delayLines, policy, thresholds, inputs);
    }

    /** The number of packets that the buffer can hold. */
    public int places() {
        return channels * delayLines;
    }

    /** The number of classes. */
    public int classes() {
        return thresholds.size() + 1;
    }

    /** The number of places in which a class is safe from the policy. */
    public int threshold(int trafficClass) {
        return trafficClass == 0 || policy == Policy.FIFO ? places() : channels * thresholds.get(trafficClass - 1);
    }

    /** The packets a slot of one class. */
    public double load(int trafficClass) {
        return inputs.stream().mapToDouble(group -> group.load(trafficClass)).sum();
    }

    /** The packets a slot of all classes. */
    public double load() {
        return inputs.stream().mapToDouble(Inputs::load).sum();
    }
}
