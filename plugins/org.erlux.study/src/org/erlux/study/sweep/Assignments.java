package org.erlux.study.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.solver.SolverException;
import org.erlux.edit.Buffers;
import org.erlux.model.Axis;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Source;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.query.Models;
import org.erlux.model.settings.ModelSetting;
import org.erlux.model.settings.ModelSettings;
import org.erlux.model.text.Names;
import org.erlux.model.validation.Validation;

/** Gives a setting or a parameter of a model a value, from its name and a text. */
public final class Assignments {
    /** Loads and senders may be given for each channel, so these must be right first. */
    private static final List<EStructuralFeature> COUNTS_OF_CHANNELS =
            List.of(Literals.OUTPUT_PORT__FIBRES, Literals.WAVELENGTHS__COUNT);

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
     * Sets a value on an element and on what belongs to it. Unlike a point of a study, it reaches no further.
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
        // A wrong number is no obstacle, since this assignment or a later one may be its fix. A missing part is.
        Validation.check(network).stream()
                .filter(problem -> problem.isError() && !(problem.element() instanceof Study))
                .filter(problem ->
                        problem.feature() instanceof EReference || COUNTS_OF_CHANNELS.contains(problem.feature()))
                .findFirst()
                .ifPresent(problem -> {
                    throw SolverException.refusal(parameter.id() + " needs a valid model. " + problem.describe());
                });
        boolean ofClasses = parameter == Parameter.MEAN_LENGTH || parameter == Parameter.LENGTH_LAW;
        if (ofClasses || parameter == Parameter.CHANNELS) {
            List<? extends Element> owners = ofClasses ? network.getClasses() : Models.portsOf(network);
            if (element != null && owners.stream().noneMatch(owner -> belongsTo(owner, element))) {
                throw SolverException.refusal(parameter.id() + ": "
                        + notHere(element, ofClasses ? Literals.TRAFFIC_CLASS : Literals.OUTPUT_PORT));
            }
        }
        Axis axis = Axes.parse(parameter, text);
        axis.setElement(element);
        List<Subject> whole = List.of(network);
        Variable variable = Plan.bind(network, axis, whole).variable();
        if (variable.values().size() > 1) {
            throw SolverException.refusal(parameter.id() + " takes one value here, not “" + text + "”.");
        }
        double value = variable.values().get(0);
        parameter.set(network, element, whole, variable.parameterValue(value));
        return variable.id() + " = " + variable.format(value)
                + (parameter == Parameter.LOAD ? loadSharedBy(Scope.of(network, element, whole)) : "");
    }

    /** A load is a total, which could be taken for that of each demand or source. */
    private static String loadSharedBy(Scope scope) {
        if (scope.demands().size() > 1) {
            return " for the demands together";
        }
        return scope.demands().isEmpty() && scope.sources().size() > 1 ? " for the sources of each port together" : "";
    }

    /** Whether one element is another, or is held by it, leaves it, feeds it or sends it. */
    private static boolean belongsTo(Element owner, Element named) {
        if (EcoreUtil.isAncestor(named, owner)) {
            return true;
        }
        if (owner instanceof Source source) {
            return source.getOutput() == named || Models.classesOf(source).contains(named);
        }
        if (owner instanceof Link link) {
            return link.getFrom() != null && EcoreUtil.isAncestor(named, link.getFrom());
        }
        return named instanceof Link link && link.getFrom() == owner;
    }

    private static String notHere(Element element, EClass owner) {
        return Names.path(element) + " does not have this setting. After the @, name the "
                + Names.of(owner).toLowerCase(Locale.ROOT) + " that has it.";
    }

    /** The element itself if it has the setting, and otherwise those within it, sparing any that would not use it. */
    private static List<Element> ownersOf(ModelSetting setting, Network network, Element element) {
        Element named = Objects.requireNonNullElse(element, network);
        if (setting.existsOn(named)) {
            return List.of(named);
        }
        List<Element> owners = within(network, named, setting.owner()).stream()
                .filter(setting::existsOn)
                .toList();
        boolean spare = setting.declaration().since() > 1 && owners.stream().anyMatch(setting::appliesTo);
        return spare ? owners.stream().filter(setting::appliesTo).toList() : owners;
    }

    private static List<OutputPort> portsOf(Network network, Element element) {
        return within(network, Objects.requireNonNullElse(element, network), Literals.OUTPUT_PORT).stream()
                .map(OutputPort.class::cast)
                .toList();
    }

    /** The elements of a kind that belong to one. There must be some, unless that is the whole model. */
    private static List<Element> within(Network network, Element named, EClass kind) {
        List<Element> found = Models.elements(network).stream()
                .filter(each -> kind.isInstance(each) && belongsTo(each, named))
                .toList();
        if (found.isEmpty() && named != network) {
            throw new IllegalArgumentException(notHere(named, kind));
        }
        return found;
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
