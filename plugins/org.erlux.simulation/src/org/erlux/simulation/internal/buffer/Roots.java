package org.erlux.simulation.internal.buffer;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.erlux.simulation.SlottedBuffer;

/** The factors z by which the odds of the first so many classes of a buffer may be multiplied. */
final class Roots {

    /** Keeps z finite where one more packet is all but impossible. */
    private static final double STEEPEST = 1e12;

    private final SlottedBuffer buffer;

    /** For each group, the chance that one of its inputs sends one of the classes in a slot. */
    private final double[] chances;

    Roots(SlottedBuffer buffer, int classes) {
        this.buffer = buffer;
        chances = buffer.inputs().stream()
                .mapToDouble(group ->
                        IntStream.range(0, classes).mapToDouble(group::load).sum() / group.count())
                .toArray();
    }

    /**
     * The root above 1 of E[z^packets in a slot] = z^channels, which is the factor by which each further place of a
     * long queue is rarer. It is 1 if the classes fill the buffer unaided, or can never outnumber the channels.
     */
    double decay() {
        if (overInputs(chance -> chance > 0 ? 1 : 0) <= buffer.channels()) {
            return 1;
        }
        return zeroOf(logZ -> overInputs(chance -> Math.log1p(chance * Math.expm1(logZ))) / logZ - buffer.channels());
    }

    /** The z under which so many packets arrive in a slot on average; 1 if more than that do anyway. */
    double bringing(double packets) {
        return zeroOf(logZ -> packetsUnder(Math.exp(logZ)) - packets);
    }

    double packetsUnder(double z) {
        return overInputs(chance -> chance / (chance + (1 - chance) / z));
    }

    private double overInputs(DoubleUnaryOperator ofOneInput) {
        return IntStream.range(0, chances.length)
                .mapToDouble(group -> buffer.inputs().get(group).count() * ofOneInput.applyAsDouble(chances[group]))
                .sum();
    }

    private static double zeroOf(UnivariateFunction risingWithLogZ) {
        double least = 1e-9;
        double most = Math.log(STEEPEST);
        if (risingWithLogZ.value(least) >= 0) {
            return 1;
        }
        return risingWithLogZ.value(most) <= 0
                ? STEEPEST
                : Math.exp(new BrentSolver(1e-12).solve(1000, risingWithLogZ, least, most));
    }
}
