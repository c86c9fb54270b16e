package org.erlux.simulation.internal.channels;

import java.util.Arrays;
import org.erlux.simulation.Channels;

/** Guesses, generously, how long the queue in a port's delay lines takes to forget that it began empty. */
public final class Relaxation {

    private Relaxation() {}

    /** The longest time among the queues of the classes down to each, from each class's erlangs and bursts a time. */
    public static double time(Channels channels, double[] loads, double[] rates) {
        double allRates = Arrays.stream(rates).sum();
        if (channels.delayLines().longestDelay() == 0 || allRates == 0) {
            return 0;
        }
        double meanLength = Arrays.stream(loads).sum() / allRates;
        double longest = 0;
        double load = 0;
        double rate = 0;
        for (int each = 0; each < loads.length; each++) {
            load += loads[each];
            rate += rates[each];
            longest = Math.max(longest, time(channels, load, rate, meanLength));
        }
        return longest;
    }

    /**
     * Near a channel load of 1 a queue wanders over all the delays; otherwise its drift settles it. Each burst also
     * wastes up to a step in voids.
     */
    private static double time(Channels channels, double load, double rate, double meanLength) {
        double span = channels.delayLines().longestDelay();
        double granularity = channels.delayLines().granularity();
        int count = channels.fibres() * channels.wavelengths();
        double least = load / count;
        double most = least + rate * granularity / count;
        double step = (meanLength + granularity / 2) / channels.poolSize();
        double wandering = span * span / step / 2;
        if (most < 1) {
            return Math.min(wandering, 20 * step / Math.pow(1 - most, 2));
        }
        return least > 1 ? Math.min(wandering, 3 * span / (least - 1) + 20 * step / Math.pow(least - 1, 2)) : wandering;
    }
}
