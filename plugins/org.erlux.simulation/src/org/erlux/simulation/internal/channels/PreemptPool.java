package org.erlux.simulation.internal.channels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** A burst that finds no free channel takes that of a random burst of the lowest class, if this is below its own. */
final class PreemptPool implements ChannelPool {
    private final ReleaseTimes releases;
    private final UniformRandomProvider random;
    private final Casualties casualties;

    // The channels, grouped by the class that last took each. In a full pool, that is the class in service.
    private final int[] grouped;
    private final int[] placeOf;
    private final int[] classOf;
    private final int[] groupStarts;

    PreemptPool(int channels, int classes, UniformRandomProvider random, Casualties casualties) {
        releases = new ReleaseTimes(channels);
        this.random = random;
        this.casualties = casualties;
        grouped = IntStream.range(0, channels).toArray();
        placeOf = grouped.clone();
        classOf = new int[channels];
        groupStarts = new int[classes];
        Arrays.fill(groupStarts, 1, classes, channels);
    }

    @Override
    public int offer(double now, double start, double end, int trafficClass) {
        int channel = releases.earliestChannel();
        if (releases.earliest() > start) {
            int lowest = classOf[grouped[grouped.length - 1]];
            if (lowest <= trafficClass) {
                return REFUSED;
            }
            channel = grouped[random.nextInt(groupStarts[lowest], grouped.length)];
            casualties.preempted(lowest);
        }
        releases.set(channel, end);
        regroup(channel, trafficClass);
        return channel;
    }

    @Override
    public void clear() {
        releases.clear();
    }

    /** Carries a channel across one border between groups at a time. */
    private void regroup(int channel, int trafficClass) {
        for (int group = classOf[channel]; group < trafficClass; group++) {
            move(channel, --groupStarts[group + 1]);
        }
        for (int group = classOf[channel]; group > trafficClass; group--) {
            move(channel, groupStarts[group]++);
        }
        classOf[channel] = trafficClass;
    }

    private void move(int channel, int place) {
        int other = grouped[place];
        grouped[placeOf[channel]] = other;
        placeOf[other] = placeOf[channel];
        grouped[place] = channel;
        placeOf[channel] = place;
    }
}
