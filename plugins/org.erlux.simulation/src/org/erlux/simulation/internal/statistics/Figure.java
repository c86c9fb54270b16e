package org.erlux.simulation.internal.statistics;

/**
 * Something that replications measure as a ratio of two sums.
 *
 * @param clump for a loss, a generous guess at the variance ÷ mean of the amount lost, which stands in until enough
 *     losses have been seen to measure it; 0 for a figure that is not a probability
 * @param steers whether a run to a precision waits for this figure
 */
public record Figure(double clump, boolean steers) {

    /** A figure that is not a probability, such as a delay. */
    public static final Figure MEAN = new Figure(0, false);
}
