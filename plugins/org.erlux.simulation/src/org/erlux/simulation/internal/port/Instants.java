package org.erlux.simulation.internal.port;

import java.util.Arrays;
import org.erlux.simulation.internal.traffic.TrafficMix;

/**
 * The instants of a test burst at which a crowd may gather, evenly spaced from its start. A burst is in an instant's
 * crowd if it is announced before the test burst and would be in progress then. Classes that cannot reserve ahead of
 * the test burst harm it only at its start, so for them every instant is the start; if none can, there is no other.
 *
 * <p>An instant less a class's offset is a <em>pivot</em>, which is comparable with the times of control packets.
 */
final class Instants {
    private static final int MOST = 1 << 16;

    private final double[] firstPivots;
    private final boolean[] ahead;
    private final double step;

    // By instant, then class.
    private final double[][] means;
    private final double[] totalMeans;

    /**
     * Lays out the instants.
     *
     * @param now when the test burst is announced
     * @param leads how much longer each class's offset is than the test burst's
     */
    Instants(TrafficMix mix, double now, double[] leads, int channels) {
        firstPivots = Arrays.stream(leads).map(lead -> now - lead).toArray();
        ahead = new boolean[leads.length];
        double reach = 0;
        double spacing = Double.POSITIVE_INFINITY;
        for (int each = 0; each < leads.length; each++) {
            ahead[each] = leads[each] > 0 && mix.load(each) > 0;
            if (ahead[each]) {
                reach = Math.max(reach, leads[each] + mix.memory());
                // A full crowd breaks up in about a mean length ÷ channels, and must not fall between two instants.
                spacing = Math.min(spacing, mix.classes().get(each).length().mean() / (2.0 * channels));
            }
        }
        int count = (int) Math.min(MOST, 1 + reach / spacing);
        step = reach / count;
        means = new double[count][leads.length];
        totalMeans = new double[count];
        for (int instant = 0; instant < count; instant++) {
            for (int each = 0; each < leads.length; each++) {
                double beyond = pivot(instant, each) - now;
                means[instant][each] = beyond <= 0
                        ? mix.load(each)
                        : mix.rate(each) * mix.classes().get(each).length().meanBeyond(beyond);
                totalMeans[instant] += means[instant][each];
            }
        }
    }

    int count() {
        return totalMeans.length;
    }

    /** Whether any class reserves ahead of the test burst. */
    boolean anyAhead() {
        return step > 0;
    }

    /** How many of the instants fall within a test burst. */
    int within(double length) {
        return anyAhead() ? (int) Math.min(count(), 1 + length / step) : 1;
    }

    double pivot(int instant, int trafficClass) {
        return firstPivots[trafficClass] + (ahead[trafficClass] ? instant * step : 0);
    }

    /** How many of the first so many instants have a class's pivot before a time. */
    int before(double time, int trafficClass, int instants) {
        double past = time - firstPivots[trafficClass];
        if (past <= 0) {
            return 0;
        }
        return ahead[trafficClass] ? (int) Math.min(instants, Math.ceil(past / step)) : instants;
    }

    /** The mean number of a class's bursts in an instant's crowd, if nothing is planted. */
    double mean(int instant, int trafficClass) {
        return means[instant][trafficClass];
    }

    double mean(int instant) {
        return totalMeans[instant];
    }
}
