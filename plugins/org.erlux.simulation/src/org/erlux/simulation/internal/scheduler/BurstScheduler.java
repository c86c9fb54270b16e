package org.erlux.simulation.internal.scheduler;

import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.Channels;
import org.erlux.simulation.DelayLines;

/**
 * Gives each burst of one port a channel, a delay line and a converter. Bursts are offered in the order of {@code now},
 * and so are those of all the ports that share a {@link ConverterPool}.
 */
public interface BurstScheduler {

    /** What {@link #offer} returns for a burst that is lost whole. */
    int REFUSED = -1;

    /** Hears, during an offer, of each earlier burst that loses its place to the new one. */
    @FunctionalInterface
    interface Casualties {

        /**
         * A burst that had a channel is lost.
         *
         * @param begun whether its head has left the port; if not, none of it ever does
         */
        void displaced(long tag, int trafficClass, boolean begun);
    }

    /**
     * Creates the scheduler of a port.
     *
     * @param shared the pool of the port's switch, or null if it has none
     */
    static BurstScheduler of(
            Channels channels, int classes, ConverterPool shared, UniformRandomProvider random, Casualties casualties) {
        if (isBufferless(channels, shared != null)) {
            return new BufferlessScheduler(channels, classes, random, casualties);
        }
        return new BookingScheduler(
                channels,
                classes,
                shared,
                random,
                (lost, begun) -> casualties.displaced(lost.tag(), lost.trafficClass(), begun));
    }

    /** Whether a port has no delay lines, and converts either every burst to any wavelength or none. */
    static boolean isBufferless(Channels channels, boolean sharesPool) {
        boolean limited = sharesPool
                || channels.converters().isPresent()
                || channels.tuningRange().isPresent();
        return channels.delayLines().equals(DelayLines.NONE) && !(channels.conversion() && limited);
    }

    /**
     * Offers a burst.
     *
     * @param now the time of asking
     * @param start when the burst reaches the port, which is later than now only at a port with offsets
     * @param wavelength the one that it comes on; ignored unless the scheduler {@link #heedsWavelength()}
     * @param tag names the burst if it is displaced later
     * @return the wavelength that it leaves on, or {@link #REFUSED}
     */
    int offer(double now, double start, double length, int trafficClass, int wavelength, long tag);

    /** How long the last burst that got a channel waits in a delay line. */
    double delay();

    /** How much of its head that burst loses. The rest leaves at start + delay + head. */
    double head();

    /** The time for which the port's own converters have been booked so far, added over all of them. */
    double ownConverterTime();

    /** Whether it matters on which wavelength a burst comes. */
    boolean heedsWavelength();

    /** Whether a burst that got a channel can lose it. It can until its end has left the port. */
    boolean displaces();
}
