package org.erlux.simulation.internal.network;

import java.util.Arrays;
import java.util.List;
import org.erlux.simulation.BurstNetwork;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;

/**
 * What all replications know of one link and the port that it leaves.
 *
 * @param sharedPool the index of its switch's converters, or {@link #NO_POOL}
 * @param propagation the delay of the link in the run, which may be shorter than the true one
 */
record Port(Channels channels, int sharedPool, double processingTime, double propagation) {
    static final int NO_POOL = -1;

    static Port[] of(BurstNetwork network) {
        List<BurstNetwork.Link> links = network.links();
        int[] pools = new int[links.size()];
        Arrays.fill(pools, NO_POOL);
        for (int pool = 0; pool < network.sharedPools().size(); pool++) {
            for (int link : network.sharedPools().get(pool).links()) {
                pools[link] = links.get(link).channels().conversion() ? pool : NO_POOL;
            }
        }
        Port[] ports = new Port[pools.length];
        Arrays.setAll(ports, index -> {
            BurstNetwork.Link link = links.get(index);
            return new Port(link.channels(), pools[index], link.processingTime(), link.simulatedDelay());
        });
        return ports;
    }

    /** Whether it decides when the control packet reaches it, and not when the burst does. */
    boolean reserves() {
        return channels.contention() == Contention.OFFSET;
    }

    boolean segments() {
        return channels.contention() == Contention.SEGMENT;
    }

    boolean hasDelayLines() {
        return channels.delayLines().granularity() > 0;
    }

    double longestWait() {
        return channels.delayLines().longestDelay();
    }

    /** The converters of its own pool; 0 if it has none. */
    int converters() {
        return channels.conversion() ? channels.converters().orElse(0) : 0;
    }

    boolean hasConverterPool() {
        return sharedPool != NO_POOL
                || channels.conversion() && channels.converters().isPresent();
    }

    /** Whether what becomes of a burst depends on the wavelength that it comes on. */
    boolean heedsWavelength() {
        return channels.wavelengths() > 1
                && (!channels.conversion()
                        || hasConverterPool()
                        || channels.tuningRange().isPresent());
    }

    /** Whether a burst from another link comes on its own wavelength. If the bands differ, it comes on a random one. */
    boolean hasBandOf(Port before) {
        return channels.wavelengths() == before.channels.wavelengths();
    }
}
