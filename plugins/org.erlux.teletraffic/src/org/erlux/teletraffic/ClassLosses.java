package org.erlux.teletraffic;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The share of bursts that each class loses, blocked or preempted.
 *
 * @param byClass highest priority first; empty for a class with no traffic
 * @param total bursts lost ÷ bursts offered over all classes; empty if there is no traffic at all
 */
public record ClassLosses(List<OptionalDouble> byClass, OptionalDouble total) {

    /** Copies the list. */
    public ClassLosses {
        byClass = List.copyOf(byClass);
    }

    /** The loss of the class at this index, counted from 0; empty if it has no traffic. */
    public OptionalDouble loss(int index) {
        return byClass.get(index);
    }
}
