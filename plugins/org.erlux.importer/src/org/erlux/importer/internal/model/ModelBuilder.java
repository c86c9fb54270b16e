package org.erlux.importer.internal.model;

import java.util.List;
import java.util.Optional;
import org.erlux.importer.CircuitDesign;
import org.erlux.importer.ImportOptions;
import org.erlux.importer.LoadRule;
import org.erlux.importer.Note;
import org.erlux.importer.internal.file.Limits;
import org.erlux.importer.internal.file.Notes;
import org.erlux.importer.internal.file.Words;
import org.erlux.importer.internal.topology.Flow;
import org.erlux.importer.internal.topology.SwitchNames;
import org.erlux.importer.internal.topology.Topology;
import org.erlux.model.ErluxFactory;
import org.erlux.model.InputPort;
import org.erlux.model.Link;
import org.erlux.model.Modulation;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Switch;
import org.erlux.model.Wavelengths;
import org.erlux.model.file.ModelFiles;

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

    /** The model, under the name that the topology has or else the one given. Only circuits have modulations. */
    public Network build(String fallbackName, List<Flow> given, List<Modulation> modulations) {
        Optional<CircuitDesign> circuits = options.design().circuits();
        List<Span> spans = Span.of(topology, names, notes);
        List<Flow> flows = plan(circuits.isPresent() ? CircuitSetup.inOneClass(given, notes) : given);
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
        new LinkWarnings(topology, spans, names, notes).add(options.design().routing());
        Classes classes = Classes.first(network, flows, "", options.design(), notes);
        circuits.ifPresent(design -> {
            CircuitSetup.apply(design, modulations, network);
            classes.added().forEach(added -> CircuitSetup.apply(design, added));
            CircuitSetup.warn(design, network, notes);
            CircuitSetup.compareSlots(topology.statedSlots(), options.design().wavelengths(), notes);
        });
        DemandChange demands = DemandChange.bringing(network, flows, names, classes, false, notes);
        if (flows.isEmpty()) {
            demands.applyTo(network, new double[0]);
            notes.add(Note.Kind.WARNING, "There are no demands. A traffic file or a uniform load would give some.");
        } else {
            demands.tryOn(network, options.loads(), notes);
        }
        return network;
    }

    private List<Flow> plan(List<Flow> given) {
        DemandPlan plan = new DemandPlan(names, notes);
        if (options.loads() instanceof LoadRule.Uniform) {
            return plan.allPairs();
        }
        if (given.isEmpty() && options.loads().setsLevel()) {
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
        wavelengths.setConversion(options.design().conversion());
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
}
