package org.erlux.edit;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Ids;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** Creates one kind of thing on a target: whatever the user clicked, which is the diagram's own element if nothing. */
public enum CreationTool implements Tool {
    SWITCH("Switch", "switch", "Click where the switch goes."),
    OUTPUT_PORT("Output port", "output-port", "Click a switch. The port comes with some traffic."),
    INPUT_PORT("Input port", "input-port", "Click a switch."),
    WAVELENGTH(
            "Wavelength", "wavelengths", "Click an output port to add a wavelength, or slot, to each of its fibres."),
    BUFFER("FDL buffer", "buffer", "Click an output port to give it fibre delay lines."),
    CONVERTERS("Converters", "converters", "Click an output port for a pool of its own, or a switch for a shared one."),
    TRAFFIC_CLASS("Traffic class", "class", "Click an output port that is to carry the new class, or anywhere."),
    POISSON_SOURCE("Poisson source", "poisson", "Click the output port that it feeds."),
    ON_OFF_SOURCE("On-off source", "on-off", "Click the output port that it feeds."),
    SLOTTED_SOURCE("Slotted source", "slotted", "Click the output port that it feeds.");

    private static final Set<CreationTool> FOR_BURSTS = EnumSet.of(BUFFER, CONVERTERS, ON_OFF_SOURCE, SLOTTED_SOURCE);

    private final String label;
    private final String icon;
    private final String hint;

    CreationTool(String label, String icon, String hint) {
        this.label = label;
        this.icon = icon;
        this.hint = hint;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String hint() {
        return hint;
    }

    @Override
    public String icon() {
        return icon;
    }

    @Override
    public String labelIn(Network network) {
        return this == WAVELENGTH && Circuits.areSwitchedIn(network) ? "Slot" : label;
    }

    @Override
    public boolean appliesTo(Network network) {
        return !FOR_BURSTS.contains(this) || !Circuits.areSwitchedIn(network);
    }

    /** Why the tool cannot be used on a target; empty if it can. */
    public Optional<String> objection(EObject target) {
        if (!appliesTo(Models.networkOf(target))) {
            return Optional.of("This is for bursts, and the model switches circuits.");
        }
        boolean inSwitch = Models.enclosing(target, Switch.class) != null;
        return Optional.ofNullable(
                switch (this) {
                    case SWITCH ->
                        target instanceof Network ? null : "A switch goes on a free spot of the network diagram.";
                    case TRAFFIC_CLASS -> null;
                    case CONVERTERS ->
                        Converters.objection(Converters.hostOf(target)).orElse(null);
                    case WAVELENGTH, BUFFER -> portObjection(Models.solePortOf(target));
                    default -> inSwitch ? null : "This goes in a switch. Click one.";
                });
    }

    private String portObjection(OutputPort port) {
        if (port == null) {
            return "This goes on an output port. Click one.";
        }
        return this == BUFFER && port.getBuffer() != null ? Names.of(port) + " already has a buffer." : null;
    }

    /** Creates the thing, on a target to which there is no {@link #objection}. */
    public EObject create(EObject target) {
        Network network = Models.networkOf(target);
        EObject created =
                switch (this) {
                    case SWITCH -> Defaults.addSwitch(network);
                    case OUTPUT_PORT -> addOutputPort(Models.enclosing(target, Switch.class));
                    case INPUT_PORT -> Defaults.addInputPort(Models.enclosing(target, Switch.class));
                    case WAVELENGTH -> addWavelength(Models.solePortOf(target));
                    case BUFFER -> Buffers.add(Models.solePortOf(target));
                    case CONVERTERS -> Converters.add(Converters.hostOf(target));
                    case TRAFFIC_CLASS -> addClass(network, Models.solePortOf(target));
                    case POISSON_SOURCE -> Sources.addPoisson(Sources.Site.of(target));
                    case ON_OFF_SOURCE -> Sources.addOnOff(Sources.Site.of(target));
                    case SLOTTED_SOURCE -> Sources.addSlotted(Sources.Site.of(target));
                };
        Ids.assignMissing(network);
        return created;
    }

    private static OutputPort addOutputPort(Switch node) {
        OutputPort port = Defaults.addOutputPort(node);
        List<Source> loose = node.getSources().stream()
                .filter(source -> source.getOutput() == null)
                .toList();
        loose.forEach(source -> source.setOutput(port));
        if (loose.isEmpty()) {
            Sources.addPoisson(Sources.Site.of(port));
        }
        return port;
    }

    private static Wavelengths addWavelength(OutputPort port) {
        if (port.getWavelengths() == null) {
            port.setWavelengths(Defaults.wavelengths(Models.networkOf(port)));
        } else {
            port.getWavelengths().setCount(port.getWavelengths().getCount() + 1);
        }
        return port.getWavelengths();
    }

    private static TrafficClass addClass(Network network, OutputPort port) {
        TrafficClass trafficClass = Defaults.addClass(network);
        if (port != null) {
            Sources.addClassTo(port, trafficClass);
            Buffers.addMissingThresholds(port.getBuffer());
        }
        return trafficClass;
    }
}
