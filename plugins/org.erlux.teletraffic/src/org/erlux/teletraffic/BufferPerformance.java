package org.erlux.teletraffic;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What an {@link FdlBuffer} or a {@link BurstBuffer} does to its traffic.
 *
 * @param byClass highest priority first
 * @param total all classes together
 */
public record BufferPerformance(List<Figures> byClass, Figures total) {

    /**
     * The figures of one class, or of all.
     *
     * @param loss packets refused or overwritten ÷ packets offered; empty if none is offered
     * @param throughput packets delivered in a slot, or erlangs of bursts
     * @param meanDelay the mean delay of the delivered packets, in slots or granularities; empty if none is delivered
     */
    public record Figures(OptionalDouble loss, double throughput, OptionalDouble meanDelay) {

        static final Figures NO_TRAFFIC = new Figures(OptionalDouble.empty(), 0, OptionalDouble.empty());
    }

    /** Copies the list. */
    public BufferPerformance {
        byClass = List.copyOf(byClass);
    }

    /** The loss of the class at this index, counted from 0; empty if it has no traffic. */
    public OptionalDouble loss(int index) {
        return byClass.get(index).loss();
    }
}
