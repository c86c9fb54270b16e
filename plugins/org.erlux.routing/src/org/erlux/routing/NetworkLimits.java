package org.erlux.routing;

import java.util.Locale;
import java.util.Optional;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.SolverException;

/** The largest network that is routed. */
public final class NetworkLimits {
    /** The most switches. */
    public static final int SWITCHES = 10_000;

    /** The most one-way links. */
    public static final int LINKS = 100_000;

    /** The most demands: all pairs of 1,000 switches. */
    public static final int DEMANDS = 1_000_000;

    /** The most legs, which are the hops of all routes with what they share counted once. */
    static final int LEGS = 10_000_000;

    private NetworkLimits() {}

    /** Which limit a network is past, as a clause; empty if none. */
    public static Optional<String> objection(NetworkSnapshot network) {
        return objection(
                network.switches().size(),
                network.links().size(),
                network.demands().size());
    }

    /** Which limit a network of this size would be past, as a clause; empty if none. */
    public static Optional<String> objection(long switches, long links, long demands) {
        return past(switches, SWITCHES, "switches")
                .or(() -> past(links, LINKS, "links"))
                .or(() -> past(demands, DEMANDS, "demands"));
    }

    static void requireRoomForLeg(int legs) {
        if (legs >= LEGS) {
            throw SolverException.refusal(String.format(
                    Locale.ROOT,
                    "the routes have more than %,d hops, counting once what routes from one switch share, and that is"
                            + " the limit",
                    LEGS));
        }
    }

    private static Optional<String> past(long count, int limit, String things) {
        return count <= limit
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT, "the network has %,d %s, and the limit is %,d", count, things, limit));
    }
}
