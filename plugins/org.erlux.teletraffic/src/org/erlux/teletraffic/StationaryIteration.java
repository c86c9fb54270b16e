package org.erlux.teletraffic;

/** Cycles a {@link MultilevelChain} until every state that a {@code double} can show has settled. */
final class StationaryIteration {

    /** The relative change in a cycle at which the remaining error is well below 1e-9. */
    private static final double TOLERANCE = 2e-13;

    /** Lighter states, below 1e-320 of the mass, need not settle. */
    private static final double SIGNIFICANT = 1e-170;

    private static final int MAX_CYCLES = 20_000;

    private final MultilevelChain chain;

    StationaryIteration(MultilevelChain chain) {
        this.chain = chain;
    }

    void converge(Progress progress) {
        double[] weights = chain.weights();
        double[] before = new double[weights.length];
        double least = 1;
        for (int cycle = 0; cycle < MAX_CYCLES; cycle++) {
            System.arraycopy(weights, 0, before, 0, weights.length);
            chain.cycle();
            double change = 0;
            for (int state = 0; state < weights.length; state++) {
                change = Math.max(change, Math.abs(weights[state] - before[state]) / (weights[state] + SIGNIFICANT));
            }
            if (change <= TOLERANCE) {
                return;
            }
            if (Double.isNaN(change)) {
                break;
            }
            least = Math.min(least, change);
            progress.report(Math.abs(Math.log(least) / Math.log(TOLERANCE)));
        }
        throw new UnsolvableException(
                UnsolvableException.Reason.NOT_CONVERGED,
                "The exact priority chain did not converge. Bring the classes' rates and mean lengths closer together,"
                        + " or use partition or simulation.");
    }
}
