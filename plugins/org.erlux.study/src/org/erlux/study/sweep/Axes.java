package org.erlux.study.sweep;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Axis;
import org.erlux.model.ErluxFactory;
import org.erlux.model.settings.ValueType;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.study.recommend.Changes;

/** Reads, writes and spells out the values of an axis. */
public final class Axes {
    /** The most points of a study: the product of its axes' numbers of values. */
    public static final int MAX_POINTS = 10_000;

    private static final double ROUNDING = 1e-9;

    private Axes() {}

    /**
     * An axis from what a user types: a range "0.1:0.9:0.1", a list "8,16,32" or "full,none", or one value.
     *
     * @throws SolverException saying what is wrong with the text
     */
    public static Axis parse(Parameter parameter, String text) {
        Axis axis = ErluxFactory.eINSTANCE.createAxis();
        axis.setParameter(parameter.id());
        if (!parameter.words().isEmpty()) {
            axis.getWords().addAll(List.of(text.split("[,;]", -1)));
            ECollections.setEList(axis.getWords(), words(axis));
            return axis;
        }
        boolean range = text.contains(":");
        List<Double> numbers;
        try {
            numbers = Stream.of(text.split(range ? ":" : text.contains(";") ? ";" : ",", -1))
                    .map(number -> Quantities.parse(number, parameter.unit()))
                    .toList();
        } catch (NumberFormatException unreadable) {
            throw refusal(parameter, unreadable.getMessage());
        }
        if (!range) {
            axis.getValues().addAll(numbers);
        } else if (numbers.size() == 3 || numbers.size() == 2 && parameter.isWhole()) {
            axis.setFrom(numbers.get(0));
            axis.setTo(numbers.get(1));
            axis.setStep(numbers.size() == 3 ? numbers.get(2) : 1);
            requireEndBeforeStep(parameter, axis, text);
        } else {
            throw refusal(parameter, "Write a range as FROM:TO:STEP, not “" + text + "”.");
        }
        values(axis);
        return axis;
    }

    /** MATLAB writes FROM:STEP:TO. Read in the order here, that is no range, or one that ends before its first step. */
    private static void requireEndBeforeStep(Parameter parameter, Axis axis, String text) {
        double steps = (axis.getTo() - axis.getFrom()) / axis.getStep();
        double stepsInMatlab = (axis.getStep() - axis.getFrom()) / axis.getTo();
        String[] parts = text.strip().split(":");
        if (parts.length == 3
                && steps < 1 - ROUNDING
                && stepsInMatlab >= 1 - ROUNDING
                && Double.isFinite(stepsInMatlab)) {
            throw refusal(
                    parameter,
                    "A range is FROM:TO:STEP, with the step last. Did you mean " + parts[0] + ":" + parts[2] + ":"
                            + parts[1] + "?");
        }
    }

    /** The words of an axis, each once; empty if its parameter takes numbers. */
    static List<String> words(Axis axis) {
        Parameter parameter = Parameter.named(axis.getParameter());
        if (parameter.words().isEmpty() != axis.getWords().isEmpty()) {
            throw refusal(
                    parameter,
                    parameter.words().isEmpty()
                            ? "It takes numbers, not words."
                            : "It takes words: " + String.join(", ", parameter.words()) + ".");
        }
        try {
            return axis.getWords().stream()
                    .map(word -> ValueType.word("It", word, parameter.words()))
                    .distinct()
                    .toList();
        } catch (IllegalArgumentException unknown) {
            throw refusal(parameter, unknown.getMessage());
        }
    }

    /** The text that {@link #parse} reads back. */
    public static String format(Axis axis) {
        if (!axis.getWords().isEmpty()) {
            return String.join(", ", axis.getWords());
        }
        return axis.getValues().isEmpty()
                ? Numbers.exact(axis.getFrom()) + ":" + Numbers.exact(axis.getTo()) + ":"
                        + Numbers.exact(axis.getStep())
                : Changes.list(axis.getValues());
    }

    /**
     * The values of an axis. A range is stepped in decimal, so that 0.1:0.3:0.1 ends at 0.3 exactly.
     *
     * @throws SolverException if the axis is malformed, or has more than {@link #MAX_POINTS} values
     */
    public static List<Double> values(Axis axis) {
        List<String> words = words(axis);
        if (!words.isEmpty()) {
            return IntStream.range(0, words.size()).asDoubleStream().boxed().toList();
        }
        Parameter parameter = Parameter.named(axis.getParameter());
        List<Double> values = axis.getValues().isEmpty()
                ? range(parameter, axis)
                : axis.getValues().stream().distinct().toList();
        for (double value : values) {
            if (!Double.isFinite(value) || parameter.isWhole() && value != (int) value) {
                throw refusal(
                        parameter,
                        Numbers.exact(value)
                                + (value == Math.rint(value) ? " is too large." : " is not a whole number."));
            }
        }
        return values;
    }

    private static List<Double> range(Parameter parameter, Axis axis) {
        if (!DoubleStream.of(axis.getFrom(), axis.getTo(), axis.getStep()).allMatch(Double::isFinite)
                || axis.getStep() == 0) {
            throw refusal(parameter, "The range " + format(axis) + " needs finite ends, and a step other than 0.");
        }
        BigDecimal from = BigDecimal.valueOf(axis.getFrom());
        BigDecimal step = BigDecimal.valueOf(axis.getStep());
        double steps = BigDecimal.valueOf(axis.getTo())
                .subtract(from)
                .divide(step, 0, RoundingMode.FLOOR)
                .doubleValue();
        if (steps < 0) {
            throw refusal(parameter, "The range " + format(axis) + " steps away from its end. Swap its ends.");
        }
        requireWithinLimit(steps + 1);
        return IntStream.rangeClosed(0, (int) steps)
                .mapToObj(index ->
                        from.add(step.multiply(BigDecimal.valueOf(index))).doubleValue())
                .distinct()
                .toList();
    }

    static void requireWithinLimit(double points) {
        if (points > MAX_POINTS) {
            throw SolverException.refusal("The study has " + Numbers.rounded(points, 9) + " points, and the limit is "
                    + MAX_POINTS + ". Take larger steps, or a shorter range.");
        }
    }

    private static SolverException refusal(Parameter parameter, String reason) {
        return SolverException.refusal(parameter.id() + ": " + reason);
    }
}
