package org.erlux.simulation.internal.port;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.erlux.simulation.BurstClass;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.Source;
import org.erlux.simulation.internal.traffic.TrafficMix;

/** What all the rare-event trials of one class share: one pool of the port, and the traffic that can harm the class. */
final class Scene {
    private static final int PAST_MEMORIES = 8;
    private static final double SMALLEST_LOSS = 1e-290;

    private final Channels channels;
    private final int trafficClass;
    private final TrafficMix mix;
    private final double[] offsets;
    private final double settlingTime;
    private final double now;
    private final Instants instants;
    private final double higherRateRatio;
    private final PlantedCounts sizes;
    private final long bursts;

    Scene(Channels channels, TrafficMix port, int trafficClass) {
        this.channels = channels;
        this.trafficClass = trafficClass;
        boolean preempts = channels.contention() == Contention.PREEMPT;
        boolean reservesAhead = channels.contention() == Contention.OFFSET;
        List<BurstClass> classes = preempts ? port.classes().subList(0, trafficClass + 1) : port.classes();
        mix = new TrafficMix(
                classes,
                IntStream.range(0, classes.size())
                        .<Source>mapToObj(each -> new Source.Poisson(each, port.load(each) / channels.pools()))
                        .toList());
        offsets = classes.stream()
                .mapToDouble(each -> reservesAhead ? each.offset() : 0)
                .toArray();
        double longestOffset = reservesAhead ? mix.longestOffset() : 0;
        settlingTime = PAST_MEMORIES * mix.memory() / 2;
        now = PAST_MEMORIES * mix.memory() + longestOffset;
        double[] leads = Arrays.stream(offsets)
                .map(offset -> offset - offsets[trafficClass])
                .toArray();
        instants = new Instants(mix, now, leads, channels.poolSize());
        higherRateRatio = preempts
                ? IntStream.range(0, trafficClass).mapToDouble(mix::rate).sum() / mix.rate(trafficClass)
                : 0;
        sizes = instants.anyAhead()
                ? PlantedCounts.any(instants.mean(0), channels.poolSize())
                : PlantedCounts.filling(instants.mean(0), channels.poolSize());
        bursts = mix.arrivalsIn(now) + channels.poolSize() + 10;
    }

    Instants instants() {
        return instants;
    }

    /** Whether the loss can be large enough to compute with. */
    boolean inRange() {
        return sizes.heaviestWeight() * (1 + higherRateRatio) > SMALLEST_LOSS;
    }

    /** About the most that one trial can count for. */
    double heaviestWeight() {
        return inRange() ? sizes.heaviestWeight() * (1 + higherRateRatio) : SMALLEST_LOSS * 1e10;
    }

    Channels channels() {
        return channels;
    }

    int trafficClass() {
        return trafficClass;
    }

    TrafficMix mix() {
        return mix;
    }

    double offset(int ofClass) {
        return offsets[ofClass];
    }

    double settlingTime() {
        return settlingTime;
    }

    /** When the test burst's control packet arrives. */
    double now() {
        return now;
    }

    /** The bursts that may preempt the class, for each of its own. */
    double higherRateRatio() {
        return higherRateRatio;
    }

    PlantedCounts sizes() {
        return sizes;
    }

    /** The bursts in one trial, on average. */
    long bursts() {
        return bursts;
    }
}
