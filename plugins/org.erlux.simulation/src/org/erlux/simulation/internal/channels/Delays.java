package org.erlux.simulation.internal.channels;

/**
 * The delays open to a burst, and where it may be put.
 *
 * @param lines how many delays, which is also what a search returns if none will do
 * @param fillsVoids whether it may go between bookings, and not only after the last
 */
public record Delays(int lines, double granularity, boolean fillsVoids) {

    /** For a burst that cannot wait. */
    public static final Delays NONE = new Delays(1, 1, true);

    /** When a burst that arrives at some time leaves a line. */
    public double exit(double arrival, int line) {
        return arrival + line * granularity;
    }

    /** The first line that holds a burst back until some time, or {@link #lines}. */
    int firstUntil(double arrival, double time) {
        // Rounding down and then comparing leaves no booking overlapped by a rounding error.
        int line = Math.max(0, Math.min(lines, (int) ((time - arrival) / granularity)));
        return Math.min(lines, exit(arrival, line) < time ? line + 1 : line);
    }
}
