package org.erlux.solver.network.traffic;

/**
 * A loss B as −ln(1 − B), which adds up along a route. Going by {@code log1p} and {@code expm1}, a route's loss
 * 1 − Π(1 − Bᵢ) keeps its relative accuracy however small it is.
 */
public final class Attenuation {
    private Attenuation() {}

    public static double ofLoss(double loss) {
        return -Math.log1p(-loss);
    }

    public static double toLoss(double attenuation) {
        return -Math.expm1(-attenuation);
    }
}
