package org.erlux.study.recommend;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.text.Names;

/** Searches along one parameter on which loss depends monotonically. Each starts from the present value. */
public final class Searches {
    private static final int MAX_EVALUATIONS = 500;
    private static final int TYPICAL_STEPS = 8;
    private static final int INTERPOLATION_ORDER = 3;

    /** Stands in for the logarithm of a ratio of 0 or infinity, which could not be interpolated. */
    private static final double LOG_BOUND = 750;

    private Searches() {}

    /**
     * How a search for the fewest ended.
     *
     * @param count empty if none suffices
     * @param obstacle why the number that would settle the matter could not be tried; empty if it was
     */
    public record Fewest(OptionalInt count, String obstacle) {}

    /**
     * As {@link #fewest}, where a trial may throw {@link SolverException} at the limits of its method. Those limits
     * then bound the search, and the answer may still lie within them. The start must be within.
     */
    public static Fewest fewestSolvable(IntPredicate suffices, int start, int max) {
        Map<Integer, String> refused = new HashMap<>();
        IntPredicate isFarEnough = count -> {
            try {
                return suffices.test(count);
            } catch (SolverException limit) {
                if (count == start) {
                    throw limit;
                }
                refused.put(count, Names.capitalised(limit.getMessage()));
                return count > start;
            }
        };
        OptionalInt found = fewest(isFarEnough, start, max);
        int count = found.orElse(0);
        if (refused.containsKey(count)) {
            return new Fewest(OptionalInt.empty(), "More could not be checked. " + refused.get(count));
        }
        return new Fewest(
                found,
                refused.containsKey(count - 1) ? "One fewer could not be checked. " + refused.get(count - 1) : "");
    }

    /** The least number from 1 to {@code max} that suffices, given that every larger one does too. */
    public static OptionalInt fewest(IntPredicate suffices, int start, int max) {
        long tooFew = 0;
        long enough = max + 1L;
        long trial = Math.min(start, max);
        // Strides double from the start, and add a quarter at most: a trial far above the answer can be very slow.
        for (long stride = 1; enough - tooFew > 1; stride = Math.min(2 * stride, max)) {
            long half;
            if (suffices.test((int) trial)) {
                enough = trial;
                half = (enough - tooFew) / 2;
                trial = enough - Math.min(stride, half);
            } else {
                tooFew = trial;
                half = (enough - tooFew) / 2;
                trial = tooFew + Math.min(Math.min(stride, Math.max(1, tooFew / 4)), half);
            }
        }
        return enough > max ? OptionalInt.empty() : OptionalInt.of((int) enough);
    }

    /**
     * The largest factor from {@code min} to {@code max} at which a rising ratio is at most 1; empty if there is none.
     * It is rounded down to so many significant digits, so that it still holds once written into a model.
     */
    public static OptionalDouble largest(DoubleUnaryOperator ratio, double min, double max, int digits) {
        Map<Double, Double> known = new HashMap<>();
        DoubleUnaryOperator excess = logFactor -> known.computeIfAbsent(
                logFactor,
                at -> Math.max(
                        -LOG_BOUND, Math.min(LOG_BOUND, Math.log(ratio.applyAsDouble(Math.min(max, Math.exp(at)))))));
        double floor = Math.log(min);
        double ceiling = Math.log(max);
        double low = Math.max(floor, Math.min(0, ceiling));
        double high = low;
        for (double stride = 0.25; excess.applyAsDouble(high) <= 0; stride *= 2) {
            if (high == ceiling) {
                return OptionalDouble.of(roundDown(max, digits));
            }
            low = high;
            high = Math.min(ceiling, high + stride);
        }
        for (double stride = 0.25; excess.applyAsDouble(low) > 0; stride *= 2) {
            if (low == floor) {
                return OptionalDouble.empty();
            }
            high = low;
            low = Math.max(floor, low - stride);
        }
        double tolerance = Math.pow(10, -digits) / 4;
        double root = new BracketingNthOrderBrentSolver(0, tolerance, 0, INTERPOLATION_ORDER)
                .solve(MAX_EVALUATIONS, excess::applyAsDouble, low, high, AllowedSolution.BELOW_SIDE);
        return OptionalDouble.of(roundDown(Math.exp(root - tolerance), digits));
    }

    private static double roundDown(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits, RoundingMode.FLOOR))
                .doubleValue();
    }

    /** Gives the progress of each next step of a search whose length is not known. It checks for Cancel as it does. */
    public static Supplier<Progress> steps(Progress whole) {
        AtomicInteger taken = new AtomicInteger();
        return () -> {
            int step = taken.getAndIncrement();
            Progress next = whole.step(step, step + TYPICAL_STEPS);
            next.checkpoint(0);
            return next;
        };
    }
}
