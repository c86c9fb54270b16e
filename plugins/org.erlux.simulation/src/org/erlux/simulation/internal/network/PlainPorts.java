package org.erlux.simulation.internal.network;

import org.erlux.simulation.Channels;
import org.erlux.simulation.internal.scheduler.BurstScheduler;

/**
 * The channels of all the ports of one replication that only pass a burst or drop it, in one array.
 *
 * <p>Such a port need not know which channel a burst has, or even how many are busy, until it may be full. So a pool
 * only lists the ends of its bursts, and strikes out those that have passed when the list is as long as the pool. Most
 * offers are then one store.
 */
final class PlainPorts {

    /** A larger pool that is nearly full would go through its list too often. */
    static final int LARGEST_POOL = 1024;

    // For each pool: where its list begins, where it would be full, and where the next end goes.
    private static final int BEGIN = 0;
    private static final int LIMIT = 1;
    private static final int NEXT = 2;
    private static final int FIELDS = 4;

    private final int[] pools;
    private final int[] firstPools;

    /** The bits of times, which order as integers do. Before each list is a time until which it is full. */
    private final long[] ends;

    PlainPorts(NetworkLayout layout) {
        firstPools = new int[layout.ports.length];
        int poolCount = 0;
        int endCount = 0;
        for (int link = 0; link < firstPools.length; link++) {
            firstPools[link] = poolCount;
            if (layout.isPlain(link)) {
                Channels channels = layout.ports[link].channels();
                poolCount += channels.pools();
                endCount += channels.pools() * (1 + channels.poolSize());
            }
        }
        pools = new int[poolCount * FIELDS];
        ends = new long[endCount];
        int place = 0;
        for (int link = 0; link < firstPools.length; link++) {
            Channels channels = layout.ports[link].channels();
            for (int pool = 0; layout.isPlain(link) && pool < channels.pools(); pool++) {
                int at = (firstPools[link] + pool) * FIELDS;
                pools[at + BEGIN] = place + 1;
                pools[at + NEXT] = place + 1;
                place += 1 + channels.poolSize();
                pools[at + LIMIT] = place;
            }
        }
    }

    /** The pool of a link; without conversion, that of its first wavelength, which the others follow. */
    int firstPool(int link) {
        return firstPools[link];
    }

    /** Gives a burst a channel of a pool, if one is free. */
    boolean take(int pool, double start, double end) {
        int at = pool * FIELDS;
        int next = pools[at + NEXT];
        int limit = pools[at + LIMIT];
        if (next == limit) {
            next = strikeOut(pools[at + BEGIN], limit, Double.doubleToRawLongBits(start));
            if (next == limit) {
                return false;
            }
        }
        ends[next] = Double.doubleToRawLongBits(end);
        pools[at + NEXT] = next + 1;
        return true;
    }

    /** Keeps the ends that are still to come, and returns where the list then stops. */
    private int strikeOut(int begin, int limit, long now) {
        if (now < ends[begin - 1]) {
            return limit;
        }
        int kept = begin;
        for (int place = begin; place < limit; place++) {
            long end = ends[place];
            ends[kept] = end;
            kept += (int) (now - end >>> 63);
        }
        if (kept == limit) {
            long earliest = Long.MAX_VALUE;
            for (int place = begin; place < limit; place++) {
                earliest = Math.min(earliest, ends[place]);
            }
            ends[begin - 1] = earliest;
        }
        return kept;
    }

    /** One of the ports, for bursts that have a record. It names no true wavelength if it converts. */
    BurstScheduler scheduler(int link, boolean heedsWavelength) {
        return new BurstScheduler() {
            @Override
            public int offer(double now, double start, double length, int trafficClass, int wavelength, long tag) {
                return take(firstPools[link] + wavelength, start, start + length) ? wavelength : REFUSED;
            }

            @Override
            public double delay() {
                return 0;
            }

            @Override
            public double head() {
                return 0;
            }

            @Override
            public double ownConverterTime() {
                return 0;
            }

            @Override
            public boolean heedsWavelength() {
                return heedsWavelength;
            }

            @Override
            public boolean displaces() {
                return false;
            }
        };
    }
}
