package org.erlux.simulation;

/** A simulated figure with its 95% interval. A loss of 0 means that none was seen, and {@code high} bounds it. */
public record Estimate(double value, double low, double high) {

    /** Half the width of the interval ÷ the value; infinite for a value of 0. */
    public double precision() {
        return value > 0 ? (high - low) / (2 * value) : Double.POSITIVE_INFINITY;
    }

    /** Whether a figure lies in the interval. */
    public boolean covers(double figure) {
        return low <= figure && figure <= high;
    }
}
