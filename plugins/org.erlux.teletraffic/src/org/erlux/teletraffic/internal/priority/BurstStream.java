package org.erlux.teletraffic.internal.priority;

/** A Poisson stream of bursts with a rate above 0. */
public record BurstStream(double rate, double meanLength) {

    /** Means that were worked out by different routes may differ by rounding. */
    private static final double SAME_MEAN = 1e-14;

    public double load() {
        return rate * meanLength;
    }

    public boolean hasMeanOf(BurstStream other) {
        return Math.abs(meanLength - other.meanLength) <= SAME_MEAN * meanLength;
    }
}
