package org.erlux.solver.network;

import org.erlux.solver.network.traffic.NetworkTraffic;

/** Takes the traffic of every link as Poisson; see {@link FixedPoint}. */
final class FixedPointMethod extends ReducedLoadMethod {
    @Override
    public String name() {
        return "fixed-point";
    }

    @Override
    public String description() {
        return "Solves each link by its port's method, under the load that the links upstream let through, until the"
                + " loads settle; approximate, as it takes the links to be independent.";
    }

    @Override
    public Equilibrium lossless(NetworkTraffic traffic) {
        return new FixedPoint(traffic).lossless();
    }
}
