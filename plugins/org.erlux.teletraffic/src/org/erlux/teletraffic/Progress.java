package org.erlux.teletraffic;

/** Follows a long computation, and can stop it. */
@FunctionalInterface
public interface Progress {

    /** Follows nothing and never cancels. */
    Progress NONE = fraction -> {};

    /**
     * Called often, on the computing thread.
     *
     * @param fraction an estimate of the work done, from 0 to 1, which never falls
     * @throws java.util.concurrent.CancellationException to cancel; the computation passes it on to its caller
     */
    void report(double fraction);

    /** A view for one stage of the work, whose 0 to 1 is this one's {@code from} to {@code to}. */
    default Progress stage(double from, double to) {
        return fraction -> report(Math.min(to, from + fraction * (to - from)));
    }
}
