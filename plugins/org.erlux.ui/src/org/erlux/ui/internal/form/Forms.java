package org.erlux.ui.internal.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.analysis.Findings;
import org.erlux.edit.CreationTool;
import org.erlux.edit.PinnedRoutes;
import org.erlux.edit.SourceKind;
import org.erlux.edit.Values;
import org.erlux.edit.label.ClassColours;
import org.erlux.model.BurstSource;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Link;
import org.erlux.model.Mixture;
import org.erlux.model.Network;
import org.erlux.model.OnOffSource;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Study;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.settings.Declaration;
import org.erlux.model.settings.ModelSetting;
import org.erlux.model.settings.ModelSettings;
import org.erlux.model.text.Names;
import org.erlux.study.advice.Recommenders;

/** What the properties form shows for a selection. Several objects of one kind are edited at once. */
final class Forms {
    private static final Set<EAttribute> WITH_OWN_CONTROL = Set.of(
            Literals.ELEMENT__NAME,
            Literals.TRAFFIC_CLASS__COLOUR,
            Literals.TRAFFIC_CLASS__WIDTHS,
            Literals.TRAFFIC_CLASS__RATES,
            Literals.TRAFFIC_CLASS__WEIGHTS);

    private final List<Property> entries = new ArrayList<>();
    private final Network network;
    private final Features features;
    private final Tables tables;
    private final Optional<CircuitForms> circuits;

    private Forms(Findings findings) {
        this.network = findings.network();
        this.features = new Features(findings.inputs().problems());
        this.tables = new Tables(network, features);
        this.circuits = Optional.of(new CircuitForms(findings.inputs(), features))
                .filter(forms -> Circuits.areSwitchedIn(network));
    }

    static List<Property> of(Findings findings, List<EObject> selection) {
        // Wavelengths, converters and a buffer are edited as part of their port or switch.
        List<EObject> objects = selection.stream()
                .map(object -> object instanceof Recommendation ? object : Models.enclosing(object, Element.class))
                .distinct()
                .toList();
        Forms form = new Forms(findings);
        if (objects.stream()
                .allMatch(object -> object.eClass() == objects.get(0).eClass())) {
            form.describe(objects);
        } else {
            form.entries.add(new Property.Heading(objects.size() + " things of different kinds"));
            form.entries.add(new Property.Remark("Select things of one kind to edit them together."));
        }
        return form.entries;
    }

    private void describe(List<EObject> objects) {
        EObject first = objects.get(0);
        entries.add(new Property.Heading(
                Features.labelOf(first.eClass()) + (objects.size() == 1 ? "" : " × " + objects.size())));
        if (objects.size() == 1 && first instanceof Element) {
            add(objects, Literals.ELEMENT__NAME);
        }
        if (first instanceof Network) {
            settings(objects);
            forCircuits(CircuitForms::everyPort);
            forCircuits(CircuitForms::requests);
            forCircuits(CircuitForms::modulations);
            classes();
        } else if (first instanceof Switch) {
            settings(objects);
            classes();
        } else if (first instanceof TrafficClass) {
            trafficClass(as(objects, TrafficClass.class));
        } else if (first instanceof OutputPort) {
            port(as(objects, OutputPort.class));
        } else if (first instanceof Source) {
            source(as(objects, Source.class));
        } else if (first instanceof Link) {
            settings(objects);
            section(
                    "Its output port",
                    as(objects, Link.class).stream()
                            .map(Link::getFrom)
                            .filter(Objects::nonNull)
                            .toList(),
                    this::port);
        } else if (first instanceof Demand) {
            demand(as(objects, Demand.class));
        } else if (first instanceof Study) {
            add(objects, Literals.STUDY__DESCRIPTION);
        } else if (first instanceof Recommendation recommendation && objects.size() == 1) {
            entries.add(new Property.Remark(Recommenders.installed().describe(recommendation) + "\n"
                    + Objects.requireNonNullElse(recommendation.getNote(), "")));
        }
    }

    private void forCircuits(Function<CircuitForms, List<Property>> part) {
        circuits.map(part).ifPresent(entries::addAll);
    }

    private void classes() {
        section("Traffic classes, highest first", network.getClasses(), classes -> entries.add(tables.classes()));
    }

    private void trafficClass(List<TrafficClass> classes) {
        TrafficClass first = classes.get(0);
        if (classes.size() == 1) {
            entries.add(new Property.Swatch(
                    "Colour", "The colour that marks the class.", ClassColours.of(first), first::setColour));
            entries.add(new Property.Choice(
                    "Priority",
                    "The place of the class among the others; 1 is the highest.",
                    IntStream.rangeClosed(1, network.getClasses().size())
                            .mapToObj(Integer::toString)
                            .toList(),
                    network.getClasses().indexOf(first),
                    rank -> Values.setRank(first, rank),
                    ""));
        }
        mainSettings(classes);
        // A list that cannot be read is an error under bursts too, and is fixed here.
        Stream.of(Literals.TRAFFIC_CLASS__WIDTHS, Literals.TRAFFIC_CLASS__RATES, Literals.TRAFFIC_CLASS__WEIGHTS)
                .filter(list ->
                        circuits.isEmpty() && !features.problemOf(classes, list).isEmpty())
                .forEach(list -> add(classes, list));
        forCircuits(forms -> forms.requests(classes));
        if (shows(classes, Literals.TRAFFIC_CLASS__BURST_LENGTH)) {
            entries.add(new Property.Heading(circuits.isPresent() ? "Holding time" : "Burst length"));
            distribution(classes, Literals.TRAFFIC_CLASS__BURST_LENGTH, "Distribution");
        }
        sections(classes);
    }

    private void distribution(List<? extends EObject> owners, EReference feature, String label) {
        // Off times are scaled to give the load, so only their shape is asked for, and none means exponential.
        boolean shapeOnly = feature == Literals.ON_OFF_SOURCE__OFF_TIME;
        List<EClass> kinds = List.of(
                Literals.EXPONENTIAL,
                Literals.FIXED,
                Literals.ERLANG,
                Literals.MIXTURE,
                Literals.LOGNORMAL,
                Literals.PARETO);
        int chosen = Features.indexOfShared(
                owners,
                owner -> owner.eGet(feature) instanceof EObject law
                        ? law.eClass()
                        : shapeOnly ? Literals.EXPONENTIAL : null,
                kinds);
        entries.add(new Property.Choice(
                label,
                Names.help(feature),
                kinds.stream().map(Names::of).toList(),
                chosen,
                index -> owners.forEach(owner -> Values.setDistribution(owner, feature, kinds.get(index))),
                features.problemOf(owners, feature)));
        List<EObject> laws =
                owners.stream().map(owner -> (EObject) owner.eGet(feature)).toList();
        if (chosen < 0 || laws.contains(null) || laws.get(0) == null) {
            return;
        }
        laws.get(0).eClass().getEAllAttributes().stream()
                .filter(attribute -> !shapeOnly || attribute != Literals.SIMPLE_DISTRIBUTION__MEAN)
                .forEach(attribute -> add(laws, attribute));
        if (laws.size() == 1 && laws.get(0) instanceof Mixture mixture) {
            entries.add(tables.parts(mixture));
            entries.add(new Property.Push(
                    "Add a part", "Adds an alternative to the mixture.", () -> Values.addPart(mixture)));
        }
    }

    private void port(List<OutputPort> ports) {
        settings(ports);
        List<FdlBuffer> buffers = ports.stream()
                .map(OutputPort::getBuffer)
                .filter(Objects::nonNull)
                .toList();
        if (!buffers.isEmpty()) {
            tables.thresholds(buffers).ifPresent(entries::add);
        }
        if (ports.stream().anyMatch(port -> port.getWavelengths() == null)) {
            entries.add(new Property.Push(
                    "Add wavelengths",
                    "A port needs them.",
                    () -> ports.stream()
                            .filter(port -> port.getWavelengths() == null)
                            .forEach(CreationTool.WAVELENGTH::create)));
        }
        section(
                "Traffic",
                ports.size() == 1 ? Models.sourcesOf(ports.get(0)) : List.<Source>of(),
                sources -> entries.add(tables.loads(sources)));
    }

    private void source(List<Source> sources) {
        Source first = sources.get(0);
        List<SourceKind> kinds = Stream.of(SourceKind.values())
                .filter(kind -> kind.appliesTo(network) || kind == SourceKind.of(first))
                .toList();
        entries.add(new Property.Choice(
                "Kind",
                "How its traffic arrives. Changing this keeps its name, load, classes and ports.",
                kinds.stream().map(SourceKind::label).toList(),
                kinds.indexOf(SourceKind.of(first)),
                index -> sources.forEach(kinds.get(index)::replace),
                ""));
        if (first instanceof BurstSource) {
            entries.add(features.of(sources, Literals.BURST_SOURCE__TRAFFIC_CLASS, network.getClasses(), false));
        }
        settings(sources);
        if (first instanceof OnOffSource
                && as(sources, OnOffSource.class).stream().noneMatch(OnOffSource::isOffFollowsBurst)) {
            distribution(sources, Literals.ON_OFF_SOURCE__OFF_TIME, "Off time");
        }
        if (first.eContainer() instanceof Switch node
                && sources.stream().allMatch(source -> source.eContainer() == node)) {
            entries.add(features.of(sources, Literals.SOURCE__INPUT, node.getInputPorts(), true));
            entries.add(features.of(sources, Literals.SOURCE__OUTPUT, node.getOutputPorts(), true));
        }
        if (first instanceof SlottedSource) {
            entries.add(new Property.Heading("Class shares"));
            entries.add(tables.shares(as(sources, SlottedSource.class)));
        }
    }

    private void demand(List<Demand> demands) {
        entries.add(features.of(demands, Literals.DEMAND__SOURCE, network.getSwitches(), false));
        entries.add(features.of(demands, Literals.DEMAND__DESTINATION, network.getSwitches(), false));
        entries.add(features.of(demands, Literals.DEMAND__TRAFFIC_CLASS, network.getClasses(), false));
        settings(demands);
        if (demands.size() == 1) {
            Demand demand = demands.get(0);
            entries.add(new Property.Typed(
                    "Pinned route",
                    "The switches that the demand passes, such as A > B > C. Leave it empty for the shortest path.",
                    PinnedRoutes.write(demand),
                    "shortest path",
                    text -> {
                        List<Link> route = PinnedRoutes.read(demand, text);
                        return () -> PinnedRoutes.pin(demand, route);
                    },
                    features.problemOf(demands, Literals.DEMAND__ROUTE)));
            forCircuits(forms -> forms.paths(demand));
        }
    }

    /** A field for each setting that the metamodel declares for some elements, and that means something there. */
    private void settings(List<? extends EObject> elements) {
        mainSettings(elements);
        sections(elements);
    }

    private void mainSettings(List<? extends EObject> elements) {
        entries.addAll(fields(elements).getOrDefault("", List.of()));
    }

    private void sections(List<? extends EObject> elements) {
        fields(elements)
                .forEach((title, fields) ->
                        section(title, title.isEmpty() ? List.<Property>of() : fields, entries::addAll));
    }

    private Map<String, List<Property>> fields(List<? extends EObject> elements) {
        Map<String, List<Property>> bySection = new LinkedHashMap<>();
        for (ModelSetting setting : ModelSettings.of(elements.get(0).eClass())) {
            List<? extends EObject> owners =
                    elements.stream().filter(setting::existsOn).toList();
            if (!setting.isOfDistribution()
                    && !WITH_OWN_CONTROL.contains(setting.attribute())
                    && features.shows(owners, setting)) {
                bySection
                        .computeIfAbsent(setting.section(), title -> new ArrayList<>())
                        .add(features.of(owners, setting));
            }
        }
        return bySection;
    }

    private boolean shows(List<? extends EObject> elements, EReference part) {
        return elements.stream().anyMatch(Declaration.of(part)::appliesTo)
                || !features.problemOf(elements, part).isEmpty();
    }

    private <T> void section(String title, List<T> objects, Consumer<List<T>> content) {
        if (!objects.isEmpty()) {
            entries.add(new Property.Heading(title));
            content.accept(objects);
        }
    }

    private void add(List<? extends EObject> objects, EAttribute... attributes) {
        Stream.of(attributes).forEach(attribute -> entries.add(features.of(objects, attribute)));
    }

    private static <T> List<T> as(List<? extends EObject> objects, Class<T> type) {
        return objects.stream().map(type::cast).toList();
    }
}
