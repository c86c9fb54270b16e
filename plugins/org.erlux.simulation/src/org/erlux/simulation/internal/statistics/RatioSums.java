package org.erlux.simulation.internal.statistics;

import java.util.Optional;
import org.erlux.simulation.Estimate;

/** The running sums, over independent replications, that estimate one ratio and its error in constant memory. */
final class RatioSums {

    /** With fewer replications than this showing an amount, their variance says too little. */
    private static final int ENOUGH_HITS = 10;

    /** The square of the normal distribution's 97.5% point. */
    private static final double Z_SQUARED = 3.8414588206941254;

    /** A loss above this is 1 but for the rounding of its sums. */
    private static final double ALL_LOST = 1 - 1e-12;

    // Amounts are kept in units of the first one seen, or the square of a loss of 1e-200 would vanish.
    private double unit;
    private long hits;
    private double bases;
    private double amounts;
    private double baseSquares;
    private double products;
    private double amountSquares;

    void add(double amount, double base) {
        bases += base;
        baseSquares += base * base;
        if (amount > 0) {
            if (hits++ == 0) {
                unit = amount;
            }
            double scaled = amount / unit;
            amounts += scaled;
            products += scaled * base;
            amountSquares += scaled * scaled;
        }
    }

    /**
     * The ratio with its interval.
     *
     * @param student the 97.5% point of Student's t for this many replications
     */
    Optional<Estimate> estimate(Figure figure, long replications, double student) {
        if (bases == 0) {
            return Optional.empty();
        }
        double value = amounts / bases * unit;
        double spread = hits == 0 ? 0 : student * relativeError(replications);
        // Replications that all agree cannot rule out what happens once in as many trials.
        spread = Math.max(spread, Z_SQUARED / bases);
        Estimate symmetric = new Estimate(value, Math.max(0, value * (1 - spread)), value * (1 + spread));
        return Optional.of(figure.clump() == 0 ? symmetric : asProbability(symmetric, spread, figure.clump()));
    }

    private Estimate asProbability(Estimate symmetric, double spread, double clump) {
        double loss = symmetric.value() > ALL_LOST ? 1 : symmetric.value();
        double measured = loss < 1 ? spread * spread * loss / (1 - loss) : 0;
        boolean unmeasured = hits < ENOUGH_HITS || loss == 1;
        Estimate score = wilson(loss, unmeasured ? Math.max(measured, Z_SQUARED * clump / bases) : measured);
        // Wilson takes the variance to vanish at 1, which that of weighted losses does not.
        return loss < 0.5
                ? score
                : new Estimate(
                        loss,
                        Math.min(score.low(), symmetric.low()),
                        Math.min(1, Math.max(score.high(), symmetric.high())));
    }

    /** The standard error ÷ the ratio r, by the delta method: from the variance of amount − r·base. */
    private double relativeError(long replications) {
        double r = amounts / bases;
        double residualSquares = Math.max(0, amountSquares - 2 * r * products + r * r * baseSquares);
        return Math.sqrt(residualSquares * replications / (replications - 1)) / amounts;
    }

    /**
     * Wilson's score interval for a probability p, with w = z² ÷ n. Here n is not the number of bursts but the number
     * of independent trials that would give the variance between the replications. With many losses this is the t
     * interval; with few it leans upward, as it should; it never leaves [0, 1].
     */
    private static Estimate wilson(double p, double w) {
        double upper = p + w / 2 + Math.sqrt(w) * Math.sqrt(p * (1 - p) + w / 4);
        double low = p == 0 ? 0 : p * (p / upper);
        return new Estimate(p, Math.min(p, low), Math.max(p, Math.min(1, upper / (1 + w))));
    }
}
