package org.erlux.simulation.lightpath;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A request for a lightpath. A replication opens with some at time 0, which stand for those already in progress, and
 * counts none until it has warmed up.
 */
public final class Request {
    private final Layout.Flow flow;
    private final int sizeIndex;
    private final double time;
    private final double holdingTime;
    private final RandomGenerator random;

    Request(Layout.Flow flow, int sizeIndex, double time, double holdingTime, RandomGenerator random) {
        this.flow = flow;
        this.sizeIndex = sizeIndex;
        this.time = time;
        this.holdingTime = holdingTime;
        this.random = random;
    }

    /** The position of its demand in the network's list. */
    public int demand() {
        return flow.index();
    }

    public int from() {
        return flow.demand().from();
    }

    public int to() {
        return flow.demand().to();
    }

    public int trafficClass() {
        return flow.demand().trafficClass();
    }

    /** Its bit rate, or its width without guard slots. */
    public double size() {
        return flow.sizes()[sizeIndex];
    }

    /** The slots that it takes on one of its paths, guard slots included. */
    public int width(Path path) {
        return path.width(sizeIndex);
    }

    /** When it arrives. */
    public double time() {
        return time;
    }

    public double holdingTime() {
        return holdingTime;
    }

    /** The allocator's own random numbers. They follow from the run's seed, and using them changes no request. */
    public RandomGenerator random() {
        return random;
    }

    List<Path> paths() {
        return flow.paths();
    }

    @Override
    public String toString() {
        return "of size " + size() + " from switch " + from() + " to switch " + to() + " (demand " + demand() + ")";
    }
}
