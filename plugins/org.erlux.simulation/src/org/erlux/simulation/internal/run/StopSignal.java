package org.erlux.simulation.internal.run;

import java.util.concurrent.CancellationException;

/** Lets a replication be abandoned part way, once its run has stopped. */
public final class StopSignal {

    /** The steps that a replication may take between two checks. */
    public static final int STEPS = 4096;

    private volatile boolean stopped;

    /** Returns if the run goes on, and otherwise unwinds the replication with a {@link CancellationException}. */
    public void check() {
        if (stopped) {
            throw new CancellationException();
        }
    }

    void stop() {
        stopped = true;
    }
}
