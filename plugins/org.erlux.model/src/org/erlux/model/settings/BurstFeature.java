package org.erlux.model.settings;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.PoissonSource;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;

/** What a model of circuits may hold although only bursts can use it. */
public enum BurstFeature {
    LONGEST_BURST(Literals.TRAFFIC_CLASS__LONGEST_BURST, "longest bursts", "Clear the longest bursts", false),
    OFFSET_TIME(Literals.TRAFFIC_CLASS__OFFSET_TIME, "offset times", "Clear the offset times", false),
    PROCESSING_TIME(Literals.SWITCH__PROCESSING_TIME, "processing times", "Set the processing times to 0", false),
    CONTENTION(Literals.OUTPUT_PORT__CONTENTION, "contention rules", "Set every rule to drop", false),
    BUFFER(Literals.OUTPUT_PORT__BUFFER, "FDL buffers", "Remove the buffers", false),
    SWITCH_POOL(Literals.SWITCH__CONVERTER_POOL, "converter pools on switches", "Remove the switches' pools", true),
    PORT_POOL(Literals.OUTPUT_PORT__CONVERTER_POOL, "converter pools on ports", "Remove the ports' pools", true),
    TUNING_RANGE(Literals.WAVELENGTHS__TUNING_RANGE, "tuning ranges", "Clear the tuning ranges", true),
    SOURCE_KIND(Literals.SOURCE__LOAD, "on-off or slotted sources", "Make the sources Poisson", true);

    private final EStructuralFeature feature;
    private final String plural;
    private final String fix;
    private final boolean refused;

    BurstFeature(EStructuralFeature feature, String plural, String fix, boolean refused) {
        this.feature = feature;
        this.plural = plural;
        this.fix = fix;
        this.refused = refused;
    }

    public EStructuralFeature feature() {
        return feature;
    }

    /** How to be rid of all its uses, as a command. */
    public String fix() {
        return fix;
    }

    /** One warning for so many uses. */
    public String warning(int uses) {
        return (refused ? "Circuits cannot be analysed with " : "Circuits do not use ") + plural + ". "
                + (uses > 1 ? "There are " + uses + " in the network. " : "") + fix
                + ", or let the network switch bursts.";
    }

    /** The objects on which it would have an effect under bursts. */
    public List<EObject> usersIn(Network network) {
        List<EObject> objects = new ArrayList<>(network.getClasses());
        for (Switch node : network.getSwitches()) {
            objects.add(node);
            objects.addAll(node.getSources());
            for (OutputPort port : node.getOutputPorts()) {
                objects.add(port);
                objects.add(port.getWavelengths());
            }
        }
        return objects.stream()
                .filter(feature.getEContainingClass()::isInstance)
                .filter(object -> object.eIsSet(feature) && isInEffect(object))
                .toList();
    }

    private boolean isInEffect(EObject object) {
        return switch (this) {
            case SWITCH_POOL, PORT_POOL -> Declaration.of(feature).appliesTo(object);
            case TUNING_RANGE -> Models.converts((OutputPort) object.eContainer());
            case SOURCE_KIND -> !(object instanceof PoissonSource) && ((Source) object).getOutput() != null;
            default -> true;
        };
    }
}
