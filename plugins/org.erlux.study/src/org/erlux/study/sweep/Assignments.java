package org.erlux.study.sweep;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.solver.SolverException;
import org.erlux.edit.Buffers;
import org.erlux.model.Axis;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.query.Models;
import org.erlux.model.settings.ModelSetting;
import org.erlux.model.settings.ModelSettings;
import org.erlux.model.text.Names;

/** Gives a setting or a parameter of a model a value, from its name and a text. */
public final class Assignments {
    private Assignments() {}

    /** Every name that can be assigned. */
    public static List<String> names() {
        return Stream.concat(
                        ModelSettings.all().stream().map(ModelSetting::name),
                        Parameter.all().stream().map(Parameter::id))
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Sets a value wherever an element has it, as a point of a study does.
     *
     * @param element null for the whole model
     * @param text blank to clear an optional value, or to take a buffer away by its delay lines
     * @return what was done, in a line
     * @throws SolverException if there is no such setting there, or the value is bad
     */
    public static String assign(Network network, String name, Element element, String text) {
        Optional<Parameter> compound = Parameter.find(name).filter(Parameter::isCompound);
        if (compound.isPresent()) {
            return assign(network, compound.get(), element, text);
        }
        ModelSetting setting = ModelSettings.named(name).stream()
                .findFirst()
                .orElseThrow(() -> SolverException.refusal(
                        "There is no setting “" + name + "”. Choose from: " + String.join(", ", names()) + "."));
        try {
            return setting.attribute() == Literals.FDL_BUFFER__DELAY_LINES
                    ? setDelayLines(setting, portsOf(network, element), text)
                    : set(setting, ownersOf(setting, network, element), text);
        } catch (IllegalArgumentException bad) {
            throw SolverException.refusal(setting.name() + ": " + bad.getMessage());
        }
    }

    private static String assign(Network network, Parameter parameter, Element element, String text) {
        new Inputs(network).obstacle(network).ifPresent(problem -> {
            throw SolverException.refusal(parameter.id() + " needs a valid model. " + problem.describe());
        });
        Axis axis = Axes.parse(parameter, text);
        axis.setElement(element);
        List<Subject> whole = List.of(network);
        Variable variable = Plan.bind(network, axis, whole).variable();
        if (variable.values().size() > 1) {
            throw SolverException.refusal(parameter.id() + " takes one value here, not “" + text + "”.");
        }
        double value = variable.values().get(0);
        parameter.set(network, element, whole, variable.parameterValue(value));
        return variable.id() + " = " + variable.format(value);
    }

    /** The element itself if it has the setting, and otherwise those within it, sparing any that would not use it. */
    private static List<Element> ownersOf(ModelSetting setting, Network network, Element element) {
        Element named = Objects.requireNonNullElse(element, network);
        if (setting.existsOn(named)) {
            return List.of(named);
        }
        List<Element> owners = (named == network
                        ? Models.elements(network).stream()
                        : Scope.of(network, named, List.of(network)).elements())
                .filter(setting::existsOn)
                .toList();
        boolean spare = setting.declaration().since() > 1 && owners.stream().anyMatch(setting::appliesTo);
        return spare ? owners.stream().filter(setting::appliesTo).toList() : owners;
    }

    private static List<OutputPort> portsOf(Network network, Element element) {
        return Models.portsOf(Objects.requireNonNullElse(element, network));
    }

    private static String set(ModelSetting setting, List<? extends Element> owners, String text) {
        if (owners.isEmpty()) {
            throw new IllegalArgumentException("Nothing here has this setting."
                    + (setting.attribute().getEContainingClass() == Literals.FDL_BUFFER
                            ? " Set delay-lines first, which adds a buffer."
                            : ""));
        }
        Object value = setting.parse(text);
        owners.forEach(owner -> setting.set(owner, value));
        return setting.name()
                + (value == null ? " cleared" : " = " + setting.type().format(value)) + " on "
                + (owners.size() == 1
                        ? Names.path(owners.get(0))
                        : Names.count(owners.size(), Names.of(setting.owner())));
    }

    private static String setDelayLines(ModelSetting setting, List<OutputPort> ports, String text) {
        if (text.isBlank()) {
            long buffers = ports.stream().filter(setting::existsOn).count();
            ports.forEach(port -> port.setBuffer(null));
            return Names.count(buffers, "FDL buffer") + " removed";
        }
        List<OutputPort> bare =
                ports.stream().filter(port -> port.getBuffer() == null).toList();
        bare.forEach(Buffers::addPlain);
        ModelSetting step = ModelSettings.named("slot-time").get(0);
        return set(setting, ports, text)
                + (bare.isEmpty()
                        ? ""
                        : bare.stream()
                                .map(port -> step.type().format(step.get(port)))
                                .distinct()
                                .collect(Collectors.joining(" or ", ", in new FDL buffers with steps of ", "")));
    }
}
