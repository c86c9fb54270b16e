package org.erlux.study.sweep;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.erlux.model.Axis;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.Switch;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;

/** Values worth trying for a parameter, around the one that it has now, as {@link Axes#parse} reads them. */
public final class Suggestions {
    private static final int STEPS = 30;
    private static final int USUAL_PATHS = 8;
    private static final int USUAL_GUARD = 3;
    private static final double USUAL_TARGET = 1e-6;

    /** A count of steps this close to a whole number is that number. */
    private static final double ROUNDING = 1e-9;

    private final Parameter parameter;
    private final double present;
    private final double delayLines;
    private final List<OutputPort> ports;
    private final String word;

    /** Takes the present value from valid subjects; {@code element} is as in {@link Axis#getElement}. */
    public Suggestions(Parameter parameter, Network network, Element element, List<Subject> subjects) {
        this.parameter = parameter;
        this.present = positive(parameter.present(network, element, subjects))
                .orElseGet(() -> parameter == Parameter.TARGET
                        ? USUAL_TARGET
                        : parameter.unit().equals("s")
                                ? Parameter.MEAN_LENGTH
                                        .present(network, null, subjects)
                                        .orElse(1)
                                : 1);
        this.delayLines = Parameter.DELAY_LINES.present(network, null, subjects).orElse(present);
        this.ports = Scope.of(network, element, subjects).ports();
        this.word = parameter.words().isEmpty()
                ? ""
                : parameter.words().get((int)
                        parameter.present(network, element, subjects).orElse(0));
    }

    private static OptionalDouble positive(OptionalDouble value) {
        return value.stream().filter(number -> number > 0).findFirst();
    }

    /** For the first axis. */
    public String range() {
        if (!parameter.words().isEmpty()) {
            return few();
        }
        return switch (parameter.id()) {
            case "converters" -> upToTheMost(ModelValue::channelsOf);
            case "shared-converters" -> upToTheMost(Suggestions::channelsOfItsSwitch);
            case "tuning-range" -> upToTheMost(port -> port.getWavelengths().getCount() - 1);
            case "paths" -> "1:" + text(Math.max(USUAL_PATHS, 2 * present)) + ":1";
            case "guard-slots" -> "0:" + text(Math.max(USUAL_GUARD, 2 * present)) + ":1";
            case "threshold" -> "0:" + Numbers.exact(delayLines) + ":1";
            case "share" -> "0.05:0.95:0.05";
            case "channel-load" -> "0.3:1:0.02";
            case "target" -> "1e-12, 1e-9, 1e-6, 1e-3";
            default -> {
                double step = Math.max(parameter.isWhole() ? 1 : 0, roundStep(present / STEPS));
                double from = Math.max(1, Math.floor(present / 2 / step + ROUNDING)) * step;
                double to = Math.max(Math.ceil(1.5 * present / step - ROUNDING), 8) * step;
                yield text(from) + ":" + text(to) + ":" + text(step);
            }
        };
    }

    /** From none to as much as any of the ports can use. */
    private String upToTheMost(ToDoubleFunction<OutputPort> usable) {
        double most = Math.max(1, ports.stream().mapToDouble(usable).max().orElse(present));
        double step = Math.max(1, roundStep(most / STEPS));
        return "0:" + text(Math.ceil(most / step) * step) + ":" + text(step);
    }

    private static double channelsOfItsSwitch(OutputPort port) {
        return ((Switch) port.eContainer())
                .getOutputPorts().stream()
                        .filter(each -> each.getWavelengths() != null)
                        .mapToDouble(ModelValue::channelsOf)
                        .sum();
    }

    /** For the second axis. */
    public String few() {
        if (!parameter.words().isEmpty()) {
            return String.join(", ", parameter.words());
        }
        DoubleStream values =
                switch (parameter.id()) {
                    case "threshold" ->
                        DoubleStream.of(present - 2, present, present + 2)
                                .filter(value -> value >= 0 && value <= delayLines);
                    case "paths" -> DoubleStream.of(1, 3, 5);
                    case "guard-slots" -> DoubleStream.of(0, 1, 2);
                    case "share" -> DoubleStream.of(0.25, 0.5, 0.75);
                    case "channel-load" -> DoubleStream.of(0.5, 0.7, 0.9);
                    case "target" -> DoubleStream.of(1e-9, 1e-6, 1e-3);
                    default ->
                        DoubleStream.of(present, 1.5 * present, 2 * present)
                                .map(value -> parameter.isWhole() ? Math.ceil(value) : value);
                };
        return values.distinct().mapToObj(this::text).collect(Collectors.joining(", "));
    }

    /** For a parameter that is held. */
    public String one() {
        return parameter.words().isEmpty() ? text(present) : word;
    }

    /** The least of 1, 2, 5, 10, 20 … times a power of ten that is no less than a step. */
    private static double roundStep(double step) {
        double power = Math.pow(10, Math.floor(Math.log10(step)));
        return DoubleStream.of(1, 2, 5)
                .map(digit -> digit * power)
                .filter(round -> round >= step)
                .findFirst()
                .orElse(10 * power);
    }

    private String text(double value) {
        return Quantities.format(value, parameter.unit().equals("s") ? "s" : "", 9);
    }
}
