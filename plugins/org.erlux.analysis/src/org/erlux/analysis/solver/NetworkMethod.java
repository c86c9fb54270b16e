package org.erlux.analysis.solver;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;

/** A method for a network with demands. */
public non-sealed interface NetworkMethod extends Method<NetworkSnapshot> {
    /**
     * Whether it would leave out a port that demands cross and that could be simulated. With no method named, such a
     * network goes to a method that would not. It is asked only about a network that {@link #check} has accepted.
     *
     * @param portMethods as in {@link #solve}
     */
    default boolean leavesOutPorts(NetworkSnapshot network, Function<PortSnapshot, PortMethod> portMethods) {
        return false;
    }

    /**
     * Finds the figures of a network that {@link #check} has accepted.
     *
     * @param portMethods picks the method that the user would get for a port, or throws {@link SolverException}
     * @throws SolverException if there is no answer to give
     * @throws CancellationException if cancelled before anything is known
     */
    NetworkFigures solve(
            NetworkSnapshot network,
            Function<PortSnapshot, PortMethod> portMethods,
            Settings settings,
            Progress progress);
}
