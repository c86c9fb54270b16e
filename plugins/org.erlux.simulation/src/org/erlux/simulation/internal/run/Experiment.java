package org.erlux.simulation.internal.run;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.internal.statistics.Estimates;
import org.erlux.simulation.internal.statistics.Figure;
import org.erlux.simulation.internal.statistics.Tally;

/**
 * A system that can be simulated again and again, on many threads at once.
 *
 * @param <R> what a run of it returns
 */
public interface Experiment<R> {

    /** What each replication measures, in the order of its tally. */
    List<Figure> figures();

    /** The arrivals that a replication should count, for its warm-up to be a small part of the work. */
    long replicationLength();

    /** The most arrivals for a run that is not told when to stop: some seconds of work. */
    long defaultArrivals();

    /** Runs one replication, with its own warm-up, checking the signal as it goes. */
    Tally replicate(UniformRandomProvider random, long arrivals, StopSignal signal);

    /** Whether a replication calls code that may never return, so that a stopped run cannot wait for it. */
    default boolean callsUserCode() {
        return false;
    }

    R result(Estimates estimates, RunSummary run);
}
