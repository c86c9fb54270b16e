package org.erlux.solver.network;

import java.util.Optional;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.solver.network.traffic.Turns;

/**
 * Loads and losses of a network's links that agree with each other, by one method's account of a link. It is immutable,
 * and is the point from which the same traffic is soonest solved with other ports.
 */
public interface Equilibrium {
    /** The relative change of a link's traffic that is too small to show in figures good to 1e-9. */
    double FULL_PRECISION = 1e-11;

    /**
     * Solves the same traffic with some ports.
     *
     * @param ports by link; null for one that is taken to lose nothing
     * @param precision the relative change of a link's traffic that may be passed over
     * @throws LinkException if a port's method gives up
     * @throws SolverException if the loads do not settle
     */
    Equilibrium with(LinkPort[] ports, double precision, Progress progress);

    /** By rank, the erlangs that demands offer a link. */
    double[] loads(int link);

    /** By {@linkplain Turns turn}, the loss of a class; not to be changed. */
    double[] losses(int rank);

    /** By turn into a link and then by rank, what another port would lose of the traffic that the link has now. */
    double[][] lossesWith(int link, LinkPort other, Progress progress);

    /** By rank, a link's losses where they come of streams; empty where they are those of its port's method. */
    Optional<double[]> lossesOfStreams(int link);

    /** Whether every link is taken to be offered Poisson traffic. */
    boolean isPoisson();
}
