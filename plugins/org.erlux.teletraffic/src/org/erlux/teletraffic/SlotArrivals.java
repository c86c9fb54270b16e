package org.erlux.teletraffic;

import org.apache.commons.math3.distribution.BinomialDistribution;

/** The binomial number of packets that {@link SlottedTraffic} brings in a slot. */
final class SlotArrivals {

    private static final double LOG_UNDERFLOW = Math.log(Double.MIN_NORMAL);

    private SlotArrivals() {}

    /** The largest number whose probability a {@code double} can hold: under 200 at loads up to 1, for any N. */
    static int most(SlottedTraffic traffic) {
        BinomialDistribution packets =
                new BinomialDistribution(null, traffic.ports(), traffic.load() / traffic.ports());
        long possible = Math.max(1, (long) traffic.load());
        long impossible = traffic.ports() + 1L;
        while (impossible - possible > 1) {
            long middle = (possible + impossible) / 2;
            if (packets.logProbability((int) middle) > LOG_UNDERFLOW) {
                possible = middle;
            } else {
                impossible = middle;
            }
        }
        return (int) possible;
    }

    /** The probabilities of 0 to {@link #most} packets, by ratios outward from the mode, which keep every digit. */
    static double[] distribution(SlottedTraffic traffic) {
        double[] probabilities = new double[most(traffic) + 1];
        int ports = traffic.ports();
        double odds = traffic.load() / (ports - traffic.load());
        int mode = (int) traffic.load();
        probabilities[mode] = 1;
        double sum = 1;
        for (int k = mode + 1; k < probabilities.length; k++) {
            probabilities[k] = probabilities[k - 1] * (odds * (ports - k + 1) / k);
            sum += probabilities[k];
        }
        for (int k = mode; k > 0; k--) {
            probabilities[k - 1] = probabilities[k] / (odds * (ports - k + 1) / k);
            sum += probabilities[k - 1];
        }
        for (int k = 0; k < probabilities.length; k++) {
            probabilities[k] /= sum;
        }
        return probabilities;
    }
}
