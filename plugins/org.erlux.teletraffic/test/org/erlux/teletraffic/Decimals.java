package org.erlux.teletraffic;

import java.math.BigDecimal;
import java.math.MathContext;

/** The formulas as they are printed, in 60-digit arithmetic, where neither cancellation nor range is a concern. */
final class Decimals {

    private static final MathContext DIGITS = new MathContext(60);

    private Decimals() {}

    static BigDecimal erlangB(int channels, BigDecimal load) {
        BigDecimal loss = BigDecimal.ONE;
        for (int n = 1; n <= channels; n++) {
            BigDecimal overflow = load.multiply(loss, DIGITS);
            loss = overflow.divide(overflow.add(BigDecimal.valueOf(n), DIGITS), DIGITS);
        }
        return loss;
    }

    static double[] conservation(int channels, double[] rates, double[] means) {
        double[] losses = new double[rates.length];
        BigDecimal rate = BigDecimal.ZERO;
        BigDecimal load = BigDecimal.ZERO;
        BigDecimal lostAbove = BigDecimal.ZERO;
        for (int i = 0; i < rates.length; i++) {
            BigDecimal own = new BigDecimal(rates[i]);
            rate = rate.add(own);
            load = load.add(own.multiply(new BigDecimal(means[i])), DIGITS);
            BigDecimal lost = rate.multiply(erlangB(channels, load));
            losses[i] = lost.subtract(lostAbove, DIGITS).divide(own, DIGITS).doubleValue();
            lostAbove = lost;
        }
        return losses;
    }

    /** The exact loss under segmentation, and then its time average. */
    static double[] segmentation(int channels, double load) {
        BigDecimal offered = new BigDecimal(load, DIGITS);
        BigDecimal term = BigDecimal.ONE;
        BigDecimal mass = term;
        BigDecimal excess = BigDecimal.ZERO;
        BigDecimal fraction = BigDecimal.ZERO;
        for (int n = 1; n < 2 * Math.max(channels, load) + 100; n++) {
            term = term.multiply(offered).divide(BigDecimal.valueOf(n), DIGITS);
            mass = mass.add(term, DIGITS);
            BigDecimal lost = term.multiply(BigDecimal.valueOf(Math.max(0, n - channels)));
            excess = excess.add(lost, DIGITS);
            fraction = fraction.add(lost.divide(BigDecimal.valueOf(n), DIGITS), DIGITS);
        }
        return new double[] {
            excess.divide(mass.multiply(offered), DIGITS).doubleValue(),
            fraction.divide(mass, DIGITS).doubleValue()
        };
    }
}
