package org.erlux.simulation.lightpath;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.erlux.simulation.ClassEstimates;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.RunSummary;

/**
 * What a run found for one allocator. A figure is missing if nothing was offered, or the run stopped too soon.
 *
 * @param requests the requests blocked ÷ those offered
 * @param bitRate the same, with each request weighed by its {@linkplain Request#size size}
 * @param causes the part of all requests that was blocked for each cause; they add up to the network's blocking
 * @param linkUse for each link, the mean part of its fibres' slots that is taken, guard slots included
 * @param snapshot what was in the spectrum when the first replication ended
 */
public record LightpathResult(
        Blocking requests,
        Blocking bitRate,
        Map<Cause, Estimate> causes,
        List<Optional<Estimate>> linkUse,
        List<Lightpath> snapshot,
        RunSummary run) {

    /** One measure of blocking for each class, for the network (the classes' total), and for each demand. */
    public record Blocking(ClassEstimates classes, List<Optional<Estimate>> demands) {

        public Optional<Estimate> network() {
            return classes.total();
        }
    }

    /** Why a request was blocked. Of the causes on its paths, the latest in this order counts. */
    public enum Cause {
        /** No modulation reaches along any of its paths, or it has none. */
        NO_REACH,
        /** A link has too few free slots. */
        NO_CAPACITY,
        /** Every link has enough free slots, but on some link they are not adjacent. */
        NOT_ADJACENT,
        /** Every link has enough adjacent free slots, but not the same ones. */
        NOT_ALIGNED,
        /** There was room, and the allocator did not take it. */
        REFUSED
    }

    /**
     * The slots that a request holds on one segment of its path.
     *
     * @param fibres the fibre that it lies in, on each of the links
     * @param slot the lowest of them
     * @param width their number, guard slots included
     */
    public record Lightpath(int demand, List<Integer> links, List<Integer> fibres, int slot, int width) {}
}
