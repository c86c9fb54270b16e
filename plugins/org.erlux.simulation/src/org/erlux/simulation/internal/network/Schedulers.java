package org.erlux.simulation.internal.network;

import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.Channels;
import org.erlux.simulation.internal.scheduler.BurstScheduler;
import org.erlux.simulation.internal.scheduler.ConverterPool;
import org.erlux.simulation.internal.statistics.Tally;

/** The schedulers of all links in one replication, and the converters that they share. */
final class Schedulers {
    private final NetworkLayout layout;
    private final BurstScheduler[] ofLink;
    private final ConverterPool[] shared;

    Schedulers(
            NetworkLayout layout,
            PlainPorts plainPorts,
            UniformRandomProvider random,
            BurstScheduler.Casualties casualties) {
        this.layout = layout;
        shared = layout.network.sharedPools().stream()
                .map(pool -> new ConverterPool(pool.converters()))
                .toArray(ConverterPool[]::new);
        ofLink = new BurstScheduler[layout.ports.length];
        for (int link = 0; link < ofLink.length; link++) {
            Port port = layout.ports[link];
            Channels channels = port.channels();
            if (layout.isPlain(link)) {
                ofLink[link] = plainPorts.scheduler(link, port.heedsWavelength());
                continue;
            }
            if (layout.mustKeepWavelength(link)) {
                // With a range that spans the band it loses the same, but converts only where it has to.
                channels = channels.withTuningRange(channels.wavelengths());
            }
            ConverterPool pool = port.sharedPool() == Port.NO_POOL ? null : shared[port.sharedPool()];
            ofLink[link] = BurstScheduler.of(channels, layout.figures.classes(), pool, random, casualties);
        }
    }

    BurstScheduler of(int link) {
        return ofLink[link];
    }

    /** Adds, or with a sign of -1 takes away, how long a converter of each pool has been busy so far on average. */
    void tallyConverters(Tally tally, int sign) {
        double unit = sign * layout.mix.rate();
        for (int link = 0; link < ofLink.length; link++) {
            int converters = layout.ports[link].converters();
            if (converters > 0) {
                tally.addAmount(layout.figures.converterUse(link), unit * ofLink[link].ownConverterTime() / converters);
            }
        }
        for (int pool = 0; pool < shared.length; pool++) {
            if (shared[pool].size() > 0) {
                tally.addAmount(layout.figures.poolUse(pool), unit * shared[pool].busyTime() / shared[pool].size());
            }
        }
    }

    /** Gives the means over time their base, in arrivals, as an interval takes its base for a number of trials. */
    void tallyDuration(Tally tally, double duration) {
        FigureTable figures = layout.figures;
        double arrivals = duration * layout.mix.rate();
        for (int link = 0; link < ofLink.length; link++) {
            Port port = layout.ports[link];
            if (port.converters() > 0) {
                tally.addBase(figures.converterUse(link), arrivals);
            }
            for (int each = 0; port.hasDelayLines() && each <= figures.classes(); each++) {
                tally.addBase(figures.linkThroughput(link, each), arrivals);
            }
        }
        for (int pool = 0; pool < shared.length; pool++) {
            if (shared[pool].size() > 0) {
                tally.addBase(figures.poolUse(pool), arrivals);
            }
        }
    }
}
