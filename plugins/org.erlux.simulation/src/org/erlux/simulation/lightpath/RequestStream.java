package org.erlux.simulation.lightpath;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.erlux.simulation.internal.random.Lengths;
import org.erlux.simulation.internal.random.RandomStreams;

/** The requests of one replication. They follow from its seed alone, whatever becomes of them. */
final class RequestStream {
    private final Layout layout;
    private final UniformRandomProvider random;
    private final RandomGenerator forAllocator;
    private final ContinuousSampler exponential;
    private final Lengths[] holdingTimes;
    private final double meanGap;
    private double now;

    /** Keeps the compiler from dropping the reads of {@link #fetchPaths}. */
    @SuppressWarnings("unused")
    private long fetched;

    private final double[] times;
    private final int[] demands;
    private final int[] sizes;
    private final double[] durations;

    RequestStream(Layout layout, long seed, int longestBatch) {
        times = new double[longestBatch];
        demands = new int[longestBatch];
        sizes = new int[longestBatch];
        durations = new double[longestBatch];
        this.layout = layout;
        RandomStreams streams = new RandomStreams(seed);
        random = streams.next();
        forAllocator = streams.next()::nextLong;
        exponential = ZigguratSampler.Exponential.of(random);
        holdingTimes = layout.laws.stream().map(law -> Lengths.of(law, random)).toArray(Lengths[]::new);
        meanGap = 1 / layout.rate;
    }

    /**
     * The requests that would be in progress at time 0 if none were ever blocked, each with what is left of its holding
     * time. An empty start would lack the long ones of a heavy tail for longer than any warm-up.
     */
    List<Request> inProgress() {
        List<Request> requests = new ArrayList<>();
        for (double load = exponential.sample(); load < layout.load; load += exponential.sample()) {
            Layout.Flow flow = layout.flows[layout.byLoad.pick(random.nextLong())];
            double left =
                    random.nextDouble() * holdingTimes[flow.law()].inProgress().sample();
            requests.add(new Request(flow, flow.sizeChoice().pick(random.nextLong()), 0, left, forAllocator));
        }
        return requests;
    }

    /** Draws the next batch. Each part is drawn for all requests in a row, so that no draw waits for another. */
    void draw(int count, Departures departures) {
        double time = now;
        for (int each = 0; each < count; each++) {
            time += meanGap * exponential.sample();
            times[each] = time;
        }
        now = time;
        departures.expect(times, count);
        for (int each = 0; each < count; each++) {
            demands[each] = layout.byRate.pick(random.nextLong());
        }
        for (int each = 0; each < count; each++) {
            sizes[each] = layout.flows[demands[each]].sizeChoice().pick(random.nextLong());
        }
        if (layout.isLarge()) {
            fetchPaths(count);
        }
        ContinuousSampler only = holdingTimes.length == 1 ? holdingTimes[0].fresh() : null;
        for (int each = 0; each < count; each++) {
            ContinuousSampler law = only != null ? only : holdingTimes[layout.flows[demands[each]].law()].fresh();
            durations[each] = law.sample();
        }
    }

    /** Reads the batch's first paths into the cache. These waits for memory overlap, as the requests' own cannot. */
    private void fetchPaths(int count) {
        long sum = 0;
        for (int each = 0; each < count; each++) {
            List<Path> paths = layout.flows[demands[each]].paths();
            sum += paths.isEmpty() ? 0 : layout.groups[paths.get(0).id()];
        }
        fetched += sum;
    }

    /** A request of the batch. */
    Request request(int place) {
        return new Request(layout.flows[demands[place]], sizes[place], times[place], durations[place], forAllocator);
    }
}
