package org.erlux.teletraffic.internal.priority;

import java.util.Arrays;

/**
 * Improves an estimate of the stationary distribution of a chain on a {@link Simplex} by aggregation and
 * disaggregation, one axis at a time.
 *
 * <p>Gauss-Seidel sweeps solve each line along the last axis exactly. The chain with every line lumped into one state,
 * which is again on a simplex, then corrects the lines' masses. With the quickest axis last, each time scale is settled
 * on its own level, so stiffness does not slow the iteration. Nothing is subtracted, so the rarest states come out as
 * accurately as the likeliest.
 */
public final class MultilevelChain {

    /** What the weights sum to: far above 1, to leave room below. */
    public static final double MASS = 1e150;

    /** The least weight, which keeps every division defined and is 1e-370 of the mass. */
    public static final double FLOOR = 1e-220;

    private static final int SWEEP_PAIRS = 2;

    private final int[] lineStarts;
    private final int[] firstCrossing;
    private final int[] sources;
    private final double[] rates;
    private final double[] weights;

    /** By state, the mean time until its line is left or the next state reached, not counting time spent lower down. */
    private final double[] holding;

    private final double[] inflow;

    /** The chain of the lines; null if there is only one. */
    private final MultilevelChain lumped;

    /** By slot of a crossing, the slot in the lumped chain that it adds to. */
    private final int[] lumpedSlots;

    public MultilevelChain(Simplex simplex, int axes, Transitions transitions) {
        lineStarts = simplex.lineStarts(axes);
        firstCrossing = transitions.firstCrossing();
        sources = transitions.sources();
        rates = transitions.rates();
        weights = new double[lineStarts[lineStarts.length - 1]];
        holding = new double[weights.length];
        inflow = new double[lineStarts[1]];
        lumpedSlots = new int[rates.length];
        lumped = axes == 1 ? null : new MultilevelChain(simplex, axes - 1, lump(simplex.lineStarts(axes - 1)));
        factorise();
    }

    /** The estimate itself, which the owner sets before the first cycle and may adjust between cycles. */
    public double[] weights() {
        return weights;
    }

    public void cycle() {
        if (lumped == null) {
            balanceSingleLine();
            return;
        }
        aggregate();
        lumped.factorise();
        lumped.cycle();
        disaggregate();
        int lines = lineStarts.length - 1;
        for (int pair = 0; pair < SWEEP_PAIRS; pair++) {
            for (int line = 0; line < lines; line++) {
                solveLine(line);
            }
            for (int line = lines - 2; line >= 0; line--) {
                solveLine(line);
            }
        }
    }

    private Transitions lump(int[] lumpedLineStarts) {
        int[] lineOf = owners(lineStarts);
        int[] lumpedLineOf = owners(lumpedLineStarts);
        Transitions between = new Transitions(lumpedLineOf.length);
        int[] latestSlot = new int[lumpedLineOf.length];
        for (int to = 0; to < lumpedLineOf.length; to++) {
            for (int slot = firstCrossing[lineStarts[to]]; slot < firstCrossing[lineStarts[to + 1]]; slot++) {
                int from = lineOf[sources[slot]];
                if (lumpedLineOf[from] == lumpedLineOf[to]) {
                    lumpedSlots[slot] = from < to ? Transitions.up(from) : Transitions.down(from);
                } else {
                    if (latestSlot[from] < between.firstCrossing()[to]) {
                        latestSlot[from] = between.addCrossing(from, 0);
                    }
                    lumpedSlots[slot] = latestSlot[from];
                }
            }
            between.finishTarget();
        }
        return between;
    }

    private static int[] owners(int[] starts) {
        int[] owners = new int[starts[starts.length - 1]];
        for (int line = 0; line + 1 < starts.length; line++) {
            Arrays.fill(owners, starts[line], starts[line + 1], line);
        }
        return owners;
    }

    /** Eliminates each line from its start, carrying the rate of leaving the line rather than the diagonal. */
    private void factorise() {
        if (lumped == null) {
            return;
        }
        Arrays.fill(holding, 0);
        for (int slot = firstCrossing[0]; slot < rates.length; slot++) {
            holding[sources[slot]] += rates[slot];
        }
        double escape = 0;
        for (int state = 0; state < holding.length; state++) {
            // The start of a line has no step down, so nothing carries over from the line before.
            double leak = holding[state] + rates[Transitions.down(state)] * escape;
            holding[state] = 1 / (leak + rates[Transitions.up(state)]);
            escape = leak * holding[state];
        }
    }

    private void solveLine(int line) {
        int start = lineStarts[line];
        int end = lineStarts[line + 1];
        double carried = 0;
        for (int state = start; state < end; state++) {
            double sum = 0;
            for (int slot = firstCrossing[state]; slot < firstCrossing[state + 1]; slot++) {
                sum += rates[slot] * weights[sources[slot]];
            }
            sum += carried;
            inflow[state - start] = sum;
            carried = sum * (rates[Transitions.up(state)] * holding[state]);
        }
        double fromAbove = 0;
        for (int state = end - 1; state >= start; state--) {
            weights[state] = (inflow[state - start] + fromAbove) * holding[state] + FLOOR;
            fromAbove = weights[state] * rates[Transitions.down(state)];
        }
    }

    private double mass(int line) {
        double mass = 0;
        for (int state = lineStarts[line]; state < lineStarts[line + 1]; state++) {
            mass += weights[state];
        }
        return mass;
    }

    private void aggregate() {
        Arrays.fill(lumped.rates, 0);
        for (int slot = firstCrossing[0]; slot < rates.length; slot++) {
            lumped.rates[lumpedSlots[slot]] += rates[slot] * weights[sources[slot]];
        }
        Arrays.setAll(lumped.weights, this::mass);
        for (int slot = 0; slot < lumped.rates.length; slot++) {
            lumped.rates[slot] /= lumped.weights[lumped.sources[slot]];
        }
    }

    private void disaggregate() {
        for (int line = 0; line < lumped.weights.length; line++) {
            // Applied as a root, twice, because the factor itself may be beyond a double.
            double root = Math.sqrt(lumped.weights[line]) / Math.sqrt(mass(line));
            for (int state = lineStarts[line]; state < lineStarts[line + 1]; state++) {
                weights[state] = weights[state] * root * root + FLOOR;
            }
        }
    }

    /** Detailed balance, outward from the likeliest state so that nothing overflows. */
    private void balanceSingleLine() {
        int peak = 0;
        double logOverPeak = 0;
        for (int state = 1; state < weights.length; state++) {
            logOverPeak += Math.log(odds(state));
            if (logOverPeak > 0) {
                peak = state;
                logOverPeak = 0;
            }
        }
        weights[peak] = MASS;
        for (int state = peak + 1; state < weights.length; state++) {
            weights[state] = weights[state - 1] * odds(state) + FLOOR;
        }
        for (int state = peak; state > 0; state--) {
            weights[state - 1] = weights[state] / odds(state) + FLOOR;
        }
        double factor = MASS / mass(0);
        Arrays.setAll(weights, state -> weights[state] * factor);
    }

    private double odds(int state) {
        return rates[Transitions.up(state - 1)] / rates[Transitions.down(state)];
    }
}
