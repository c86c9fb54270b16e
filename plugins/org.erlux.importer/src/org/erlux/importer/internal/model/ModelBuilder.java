package org.erlux.importer.internal.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.importer.ImportOptions;
import org.erlux.importer.LoadRule;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.importer.internal.topology.Topology;
import org.erlux.model.Demand;
import org.erlux.model.ErluxFactory;
import org.erlux.model.InputPort;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Switch;
import org.erlux.model.Wavelengths;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Ids;
import org.jgrapht.alg.util.UnionFind;

/** Makes the model of a topology and its demands. */
public final class ModelBuilder {
    private static final ErluxFactory FACTORY = ErluxFactory.eINSTANCE;

    private final Topology topology;
    private final SwitchNames names;
    private final ImportOptions options;
    private final Notes notes;

    public ModelBuilder(Topology topology, SwitchNames names, ImportOptions options, Notes notes) {
        this.topology = topology;
        this.names = names;
        this.options = options;
        this.notes = notes;
    }

    /** The model, under the name that the topology has or else the one given. */
    public Network build(String fallbackName, List<Flow> given) {
        List<Span> spans = Span.of(topology, names, notes);
        List<Flow> flows = plan(given);
        Limits.checkNetwork(names.size(), spans.size(), flows.size());
        Network network = ModelFiles.create(topology.name().isEmpty() ? Words.tidy(fallbackName) : topology.name());
        network.setDescription(topology.description().isEmpty() ? null : topology.description());
        network.setRouting(options.design().routing());
        for (int node = 0; node < names.size(); node++) {
            Switch created = FACTORY.createSwitch();
            created.setName(names.get(node));
            network.getSwitches().add(created);
        }
        Placement.place(topology, network.getSwitches(), notes);
        spans.forEach(span -> addLink(network, span));
        noteIslands(spans);
        addDemands(network, flows);
        Ids.assignMissing(network);
        if (flows.isEmpty()) {
            notes.add(Note.Kind.WARNING, "There are no demands. A traffic file or a uniform load would give some.");
        } else {
            Scaling.apply(network, options.loads(), notes);
        }
        return network;
    }

    private List<Flow> plan(List<Flow> given) {
        DemandPlan plan = new DemandPlan(names, notes);
        if (options.loads() instanceof LoadRule.Uniform) {
            return plan.allPairs();
        }
        if (given.isEmpty() && options.loads() instanceof LoadRule.PeakChannelLoad) {
            notes.add(Note.Kind.ASSUMED, "With no demands in the file, each ordered pair of switches has one unit.");
            return plan.allPairs();
        }
        return plan.of(given, options.bothWays());
    }

    private void addLink(Network network, Span span) {
        Switch from = network.getSwitches().get(span.from());
        Switch to = network.getSwitches().get(span.to());
        Wavelengths wavelengths = FACTORY.createWavelengths();
        wavelengths.setCount(options.design().wavelengths());
        OutputPort output = FACTORY.createOutputPort();
        output.setName("to " + to.getName());
        output.setFibres(span.fibres());
        output.setContention(options.design().contention());
        output.setWavelengths(wavelengths);
        from.getOutputPorts().add(output);
        InputPort input = FACTORY.createInputPort();
        input.setName("from " + from.getName());
        to.getInputPorts().add(input);
        Link link = FACTORY.createLink();
        link.setName(from.getName() + " → " + to.getName());
        link.setFrom(output);
        link.setTo(input);
        link.setLength(span.length());
        network.getLinks().add(link);
    }

    private void noteIslands(List<Span> spans) {
        if (spans.isEmpty()) {
            notes.add(Note.Kind.WARNING, "There are no links.");
            return;
        }
        List<Integer> nodes = IntStream.range(0, names.size()).boxed().toList();
        UnionFind<Integer> parts = new UnionFind<>(new HashSet<>(nodes));
        spans.forEach(span -> parts.union(span.from(), span.to()));
        nodes.stream()
                .collect(Collectors.groupingBy(
                        parts::find, LinkedHashMap::new, Collectors.mapping(names::get, Collectors.toList())))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(part -> -part.size()))
                .skip(1)
                .forEach(part -> notes.add(
                        Note.Kind.WARNING,
                        "The network is in " + parts.numberOfSets() + " parts. These have no link to the largest.",
                        String.join(" + ", part)));
    }

    private void addDemands(Network network, List<Flow> flows) {
        Classes classes = new Classes(network, flows, options.design(), notes);
        Map<String, Integer> uses = new HashMap<>();
        for (Flow flow : flows) {
            Demand demand = FACTORY.createDemand();
            demand.setSource(network.getSwitches().get(flow.source()));
            demand.setDestination(network.getSwitches().get(flow.destination()));
            demand.setTrafficClass(classes.of(flow));
            demand.setLoad(flow.value());
            String wanted = !flow.id().isEmpty()
                    ? flow.id()
                    : names.get(flow.source()) + " → " + names.get(flow.destination())
                            + (network.getClasses().size() > 1
                                    ? ", " + demand.getTrafficClass().getName()
                                    : "");
            demand.setName(unique(wanted, uses));
            network.getDemands().add(demand);
        }
    }

    private String unique(String wanted, Map<String, Integer> uses) {
        String name = wanted;
        while (uses.putIfAbsent(name, 1) != null) {
            name = wanted + " (" + uses.merge(wanted, 1, Integer::sum) + ")";
        }
        if (!name.equals(wanted)) {
            notes.add(Note.Kind.RENAMED, "Demands that repeat an id have a number added to it.", name);
        }
        return name;
    }
}
