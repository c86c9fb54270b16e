package org.erlux.simulation.internal.tilting;

/** Which losses a trial counts. A port with a pool loses bursts in two unlike ways, and each needs its own tilt. */
enum Cause {
    /** Those where the test burst found no converter free. */
    NO_CONVERTER,
    /** The others. */
    NO_CHANNEL,
    /** All. */
    ANY;

    boolean covers(boolean converterFree) {
        return this == ANY || converterFree == (this == NO_CHANNEL);
    }
}
