package org.erlux.edit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.ConverterPool;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Source;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;

/**
 * Copies parts of a model into a small model of their own, from which {@link Pasting} puts them into any other. As the
 * text of a model file, a clipping can cross the system clipboard to another process.
 */
public final class Clipping {
    /** The id of the switch that holds ports and sources copied without theirs. */
    static final String CARRIER = "clipping.switch";

    /** The id of the port that holds a buffer or converters copied without their port or switch. */
    static final String CARRIER_PORT = "clipping.port";

    /** The id of the clipping's network. Its description lists the ids of the classes that were themselves selected. */
    static final String ROOT = "clipping";

    private final Network network;
    private final Set<EObject> taken = new LinkedHashSet<>();

    private Clipping(Network network) {
        this.network = network;
    }

    public static boolean isCopyable(EObject object) {
        return isEquipment(object)
                || object instanceof Element && !(object instanceof Network || object instanceof Study);
    }

    /** Whether something is a nameless part of which its holder has at most one. */
    static boolean isEquipment(EObject object) {
        return object instanceof FdlBuffer || object instanceof ConverterPool;
    }

    /** A clipping of the copyable objects among those given, of which there must be one, with what they need. */
    public static Network of(Collection<? extends EObject> selection) {
        List<? extends EObject> copyable =
                selection.stream().filter(Clipping::isCopyable).toList();
        Clipping clipping = new Clipping(Models.networkOf(copyable.get(0)));
        copyable.forEach(clipping::take);
        clipping.takeConnections();
        return clipping.build();
    }

    /** The clipping as text for the clipboard. */
    public static String toText(Network clipping) {
        try {
            return new String(ModelFiles.toBytes(clipping), StandardCharsets.UTF_8);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    /** The clipping that a text holds; empty if it is any other text. */
    public static Optional<Network> fromText(String text) {
        try {
            Network read = ModelFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
            return ROOT.equals(read.getId()) ? Optional.of(read) : Optional.empty();
        } catch (IOException otherText) {
            return Optional.empty();
        }
    }

    private void take(EObject object) {
        if (object == null || !taken.add(object)) {
            return;
        }
        if (object instanceof OutputPort port) {
            for (Source source : Models.sourcesOf(port)) {
                take(source);
                take(source.getInput());
            }
        } else if (object instanceof Link || object instanceof Demand) {
            object.eCrossReferences().stream()
                    .filter(end -> !(end instanceof TrafficClass || end instanceof Link))
                    .forEach(end -> take(Models.enclosing(end, Switch.class)));
        }
    }

    private void takeConnections() {
        network.getLinks().stream()
                .filter(link -> takesSwitchOf(link.getFrom()) && takesSwitchOf(link.getTo()))
                .forEach(taken::add);
        network.getDemands().stream()
                .filter(demand -> takesSwitchOf(demand.getSource()) && takesSwitchOf(demand.getDestination()))
                .forEach(taken::add);
    }

    private boolean takesSwitchOf(EObject part) {
        return taken.contains(Models.enclosing(part, Switch.class));
    }

    private Network build() {
        Network clipping = ModelFiles.create("Clipping");
        clipping.setId(ROOT);
        clipping.setDescription(network.getClasses().stream()
                .filter(taken::contains)
                .map(Element::getId)
                .collect(Collectors.joining(" ")));
        Switch carrier = Defaults.FACTORY.createSwitch();
        carrier.setId(CARRIER);

        EcoreUtil.Copier copier = new EcoreUtil.Copier(true, false);
        clipping.getClasses().addAll(copier.copyAll(network.getClasses()));
        for (EObject original : taken) {
            if (!(original instanceof TrafficClass) && !hasTakenContainer(original)) {
                EObject holder = original.eContainer() == network ? clipping : carrier;
                adopt(
                        isEquipment(original) ? carrierPort(carrier) : holder,
                        original instanceof ConverterPool
                                ? Literals.OUTPUT_PORT__CONVERTER_POOL
                                : original.eContainmentFeature(),
                        copier.copy(original));
            }
        }
        copier.copyReferences();
        clipping.getSwitches().add(carrier);
        for (Element copy : Models.elements(clipping)) {
            if (copy instanceof Subject subject) {
                subject.getResults().clear();
                subject.getRecommendations().clear();
            }
        }
        network.getDemands().stream()
                .filter(demand -> taken.contains(demand) && !taken.containsAll(demand.getRoute()))
                .forEach(demand -> ((Demand) copier.get(demand)).getRoute().clear());
        return clipping;
    }

    private boolean hasTakenContainer(EObject object) {
        EObject container = object.eContainer();
        return container != null && (taken.contains(container) || hasTakenContainer(container));
    }

    private static OutputPort carrierPort(Switch carrier) {
        return carrier.getOutputPorts().stream()
                .filter(port -> CARRIER_PORT.equals(port.getId()))
                .findFirst()
                .orElseGet(() -> {
                    OutputPort port = Defaults.addOutputPort(carrier);
                    port.setId(CARRIER_PORT);
                    return port;
                });
    }

    static void adopt(EObject holder, EReference feature, EObject part) {
        if (feature.isMany()) {
            @SuppressWarnings("unchecked")
            List<EObject> parts = (List<EObject>) holder.eGet(feature);
            parts.add(part);
        } else {
            holder.eSet(feature, part);
        }
    }
}
