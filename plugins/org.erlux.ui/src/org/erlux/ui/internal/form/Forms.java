package org.erlux.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.analysis.Findings;
import org.erlux.edit.CreationTool;
import org.erlux.edit.PinnedRoutes;
import org.erlux.edit.Values;
import org.erlux.edit.label.ClassColours;
import org.erlux.model.BurstSource;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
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
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.study.advice.Recommenders;

/** What the properties form shows for a selection. Several objects of one kind are edited at once. */
final class Forms {
    private final List<Property> entries = new ArrayList<>();
    private final Network network;
    private final Features features;
    private final Tables tables;

    private Forms(Findings findings) {
        this.network = findings.network();
        this.features = new Features(findings.inputs().problems());
        this.tables = new Tables(network, features);
    }

    static List<Property> of(Findings findings, List<EObject> selection) {
        // Wavelengths and a buffer are edited as part of their port.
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
            add(objects, Literals.NETWORK__DESCRIPTION, Literals.NETWORK__ROUTING);
            classes();
        } else if (first instanceof Switch) {
            add(objects, Literals.SWITCH__PROCESSING_TIME, Literals.SWITCH__LONGITUDE, Literals.SWITCH__LATITUDE);
            classes();
        } else if (first instanceof TrafficClass) {
            trafficClass(as(objects, TrafficClass.class));
        } else if (first instanceof OutputPort) {
            port(as(objects, OutputPort.class));
        } else if (first instanceof Source) {
            source(as(objects, Source.class));
        } else if (first instanceof Link) {
            add(objects, Literals.LINK__LENGTH);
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
        add(classes, Literals.TRAFFIC_CLASS__LOSS_TARGET);
        entries.add(new Property.Heading("Burst length"));
        distribution(classes, Literals.TRAFFIC_CLASS__BURST_LENGTH, "Distribution");
        entries.add(new Property.Heading("Offset priority (JET)"));
        add(
                classes,
                Literals.TRAFFIC_CLASS__LONGEST_BURST,
                Literals.TRAFFIC_CLASS__HOP_LIMIT,
                Literals.TRAFFIC_CLASS__OFFSET_TIME);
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
        add(ports, Literals.OUTPUT_PORT__CONTENTION, Literals.OUTPUT_PORT__FIBRES);
        List<Wavelengths> wavelengths = ports.stream()
                .map(OutputPort::getWavelengths)
                .filter(Objects::nonNull)
                .toList();
        if (wavelengths.isEmpty()) {
            entries.add(new Property.Push(
                    "Add wavelengths", "A port needs them.", () -> ports.forEach(CreationTool.WAVELENGTH::create)));
        } else {
            entries.add(features.of(wavelengths, Literals.WAVELENGTHS__COUNT, "Wavelengths"));
            add(wavelengths, Literals.WAVELENGTHS__CONVERSION, Literals.WAVELENGTHS__BIT_RATE);
        }
        section(
                "FDL buffer",
                ports.stream()
                        .map(OutputPort::getBuffer)
                        .filter(Objects::nonNull)
                        .toList(),
                buffers -> {
                    add(
                            buffers,
                            Literals.FDL_BUFFER__POLICY,
                            Literals.FDL_BUFFER__DELAY_LINES,
                            Literals.FDL_BUFFER__SLOT_TIME);
                    tables.thresholds(buffers).ifPresent(entries::add);
                });
        section(
                "Traffic",
                ports.size() == 1 ? Models.sourcesOf(ports.get(0)) : List.<Source>of(),
                sources -> entries.add(tables.loads(sources)));
    }

    private void source(List<Source> sources) {
        Source first = sources.get(0);
        if (first instanceof BurstSource) {
            entries.add(features.of(sources, Literals.BURST_SOURCE__TRAFFIC_CLASS, network.getClasses(), false));
        }
        add(sources, Literals.SOURCE__LOAD);
        if (first instanceof SlottedSource) {
            add(sources, Literals.SLOTTED_SOURCE__INPUTS);
        } else if (first instanceof OnOffSource) {
            add(sources, Literals.ON_OFF_SOURCE__POPULATION, Literals.ON_OFF_SOURCE__OFF_FOLLOWS_BURST);
            if (as(sources, OnOffSource.class).stream().noneMatch(OnOffSource::isOffFollowsBurst)) {
                distribution(sources, Literals.ON_OFF_SOURCE__OFF_TIME, "Off time");
            }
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
        add(demands, Literals.DEMAND__LOAD);
        if (demands.size() == 1) {
            Demand demand = demands.get(0);
            entries.add(new Property.Typed(
                    "Pinned route",
                    "The switches that the demand passes, such as A > B > C. Leave it empty for the shortest path.",
                    PinnedRoutes.write(demand),
                    "shortest path",
                    text -> {
                        List<Link> route = PinnedRoutes.read(demand, text);
                        return () -> ECollections.setEList(demand.getRoute(), route);
                    },
                    features.problemOf(demands, Literals.DEMAND__ROUTE)));
        }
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
