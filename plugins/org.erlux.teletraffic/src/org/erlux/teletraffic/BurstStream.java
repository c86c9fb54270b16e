package org.erlux.teletraffic;

/** A Poisson stream of bursts with a rate above 0. */
record BurstStream(double rate, double meanLength) {

    /** Means that were worked out by different routes may differ by rounding. */
    private static final double SAME_MEAN = 1e-14;

    double load() {
        return rate * meanLength;
    }

    boolean hasMeanOf(BurstStream other) {
        return Math.abs(meanLength - other.meanLength) <= SAME_MEAN * meanLength;
    }
}
