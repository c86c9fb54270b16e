package org.erlux.teletraffic.internal.slotted;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.erlux.teletraffic.SlottedTraffic;
import org.erlux.teletraffic.internal.Vectors;

/** The binomial number of packets that {@link SlottedTraffic} brings in a slot. */
public final class SlotArrivals {

    private static final double LOG_UNDERFLOW = Math.log(Double.MIN_NORMAL);

    private SlotArrivals() {}

    /** The probability that {@link #weights} counts as 1: at light load, enough to keep the rarest losses in range. */
    public static double unit(SlottedTraffic traffic) {
        return Math.max(1e-300, Math.min(1, traffic.load()));
    }

    /** The largest number whose weight a {@code double} can hold: under 200 at loads up to 1, for any N. */
    public static int most(SlottedTraffic traffic) {
        BinomialDistribution packets =
                new BinomialDistribution(null, traffic.ports(), traffic.load() / traffic.ports());
        long possible = Math.max(1, (long) traffic.load());
        long impossible = traffic.ports() + 1L;
        while (impossible - possible > 1) {
            long middle = (possible + impossible) / 2;
            if (packets.logProbability((int) middle) > LOG_UNDERFLOW + Math.log(unit(traffic))) {
                possible = middle;
            } else {
                impossible = middle;
            }
        }
        return (int) possible;
    }

    /** The probabilities of 0 to {@link #most} packets in {@link #unit}s, by ratios outward from the mode. */
    public static double[] weights(SlottedTraffic traffic) {
        double[] weights = new double[most(traffic) + 1];
        int ports = traffic.ports();
        double odds = traffic.load() / (ports - traffic.load());
        int mode = (int) traffic.load();
        weights[mode] = 1 / unit(traffic);
        double sum = weights[mode];
        for (int k = mode + 1; k < weights.length; k++) {
            weights[k] = weights[k - 1] * (odds * (ports - k + 1) / k);
            sum += weights[k];
        }
        for (int k = mode; k > 0; k--) {
            weights[k - 1] = weights[k] / (odds * (ports - k + 1) / k);
            sum += weights[k - 1];
        }
        Vectors.scale(weights, 1 / (sum * unit(traffic)), weights.length);
        return weights;
    }
}
