package org.erlux.routing;

import org.erlux.analysis.snapshot.NetworkSnapshot;

/** The time that light takes along the links. */
public final class Propagation {
    /** Light in glass, in seconds a kilometre. */
    private static final double DELAY_PER_KILOMETRE = 5e-6;

    private Propagation() {}

    /** In seconds. */
    public static double delay(NetworkSnapshot.Hop link) {
        return link.length() * DELAY_PER_KILOMETRE;
    }

    /** Whether a burst can take any time on its way. If not, demands get no figure for their delay. */
    public static boolean takesTime(NetworkSnapshot network) {
        return network.links().stream()
                .anyMatch(link -> link.length() > 0 || link.port().buffer().isPresent());
    }
}
