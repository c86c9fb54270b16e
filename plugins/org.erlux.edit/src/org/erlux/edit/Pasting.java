package org.erlux.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.edit.label.ClassColours;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Placed;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Ids;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** Puts a {@link Clipping} into a model. Classes are matched by name, and added where the model lacks them. */
public final class Pasting {

    private final Network clipping;
    private final Network network;
    private final EObject target;
    private final List<EObject> pasted = new ArrayList<>();

    private Pasting(Network clipping, EObject target) {
        this.clipping = clipping;
        this.network = Models.networkOf(target);
        this.target = target;
    }

    /** Why a clipping cannot be pasted on a target; empty if it can. */
    public static Optional<String> objection(Network clipping, EObject target) {
        Switch carrier = carrierOf(clipping);
        Optional<OutputPort> equipment = carrierPortOf(carrier);
        if (equipment.map(OutputPort::getBuffer).isPresent()) {
            OutputPort port = Models.solePortOf(target);
            if (port == null) {
                return Optional.of("Select the output port that is to have the buffer.");
            }
            if (port.getBuffer() != null) {
                return Optional.of(Names.of(port) + " already has a buffer. Delete that one first.");
            }
        }
        Optional<String> noRoom = equipment
                .map(OutputPort::getConverterPool)
                .flatMap(pool -> Converters.objection(Converters.hostOf(target)));
        if (noRoom.isPresent()) {
            return noRoom;
        }
        if (!carrier.eContents().isEmpty() && Models.enclosing(target, Switch.class) == null) {
            return Optional.of("Ports and sources go in a switch. Open or select one.");
        }
        return Optional.empty();
    }

    /** Pastes a clipping, which is used up, on a target to which there is no objection. Gives what is new. */
    public static List<EObject> paste(Network clipping, EObject target) {
        Pasting pasting = new Pasting(clipping, target);
        pasting.run();
        return pasting.pasted;
    }

    /** Copies things beside themselves. A link or demand selected without its switches gets a twin between the same. */
    public static List<EObject> duplicate(Collection<? extends EObject> selection) {
        List<EObject> copyable = selection.stream()
                .filter(object -> Clipping.isCopyable(object) && !Clipping.isEquipment(object))
                .map(EObject.class::cast)
                .toList();
        if (copyable.stream().allMatch(object -> object instanceof Link || object instanceof Demand)) {
            return copyable.stream().map(Pasting::twin).filter(Objects::nonNull).toList();
        }
        EObject beside = copyable.stream()
                .filter(object -> object.eContainer() instanceof Switch)
                .findFirst()
                .orElse(copyable.get(0));
        return paste(Clipping.of(copyable), beside);
    }

    private static EObject twin(EObject original) {
        Network network = Models.networkOf(original);
        if (original instanceof Link link) {
            if (link.getFrom() == null || link.getTo() == null) {
                return null;
            }
            Link twin = (Link) ConnectionTool.ONE_WAY_LINK.connect(
                    link.getFrom().eContainer(), link.getTo().eContainer());
            twin.setLength(link.getLength());
            Defaults.copyChannels(link.getFrom(), twin.getFrom());
            return twin;
        }
        Demand twin = EcoreUtil.copy((Demand) original);
        twin.getResults().clear();
        twin.getRecommendations().clear();
        twin.setName(Defaults.distinct(Names.of(twin), network.getDemands()));
        twin.setId(null);
        network.getDemands().add(twin);
        Ids.assignMissing(network);
        return twin;
    }

    private void run() {
        Switch carrier = carrierOf(clipping);
        Optional<OutputPort> carrierPort = carrierPortOf(carrier);
        matchClasses();
        clipping.getSwitches().remove(carrier);
        carrierPort.ifPresent(port -> {
            carrier.getOutputPorts().remove(port);
            if (port.getBuffer() != null) {
                pasted.add(port.getBuffer());
                Models.solePortOf(target).setBuffer(port.getBuffer());
            }
            if (port.getConverterPool() != null) {
                Element host = Converters.hostOf(target);
                pasted.add(port.getConverterPool());
                host.eSet(Converters.featureOf(host), port.getConverterPool());
            }
        });
        for (Source source : carrier.getSources()) {
            if (source.getOutput() == null) {
                source.setOutput(Models.solePortOf(target));
            }
        }
        carrier.eContents().forEach(part -> Values.unplace((Placed) part));
        moveInto(Models.enclosing(target, Switch.class), carrier.eContents());
        moveInto(
                network,
                clipping.eContents().stream()
                        .filter(part -> !(part instanceof TrafficClass))
                        .toList());
        for (EObject object : pasted) {
            EcoreUtil.getAllContents(List.of(object)).forEachRemaining(part -> {
                if (part instanceof FdlBuffer buffer) {
                    Buffers.tidy(buffer);
                }
            });
        }
        Ids.assignMissing(network);
    }

    private void matchClasses() {
        List<String> selected = List.of(
                Objects.requireNonNullElse(clipping.getDescription(), "").split(" "));
        Map<EObject, Collection<EStructuralFeature.Setting>> uses =
                EcoreUtil.UsageCrossReferencer.findAll(clipping.getClasses(), clipping);
        for (TrafficClass copy : List.copyOf(clipping.getClasses())) {
            Optional<TrafficClass> namesake = network.getClasses().stream()
                    .filter(own -> Names.of(own).equals(Names.of(copy)))
                    .findFirst();
            boolean wanted = selected.contains(copy.getId());
            if (wanted || uses.containsKey(copy) && namesake.isEmpty()) {
                if (namesake.isPresent()) {
                    copy.setColour(ClassColours.unused(network));
                }
                moveInto(network, List.of(copy));
                pasted.removeIf(object -> object == copy && !wanted);
            } else {
                uses.getOrDefault(copy, List.of()).forEach(use -> use.set(namesake.orElseThrow()));
            }
        }
    }

    private void moveInto(EObject holder, List<? extends EObject> parts) {
        for (EObject part : List.copyOf(parts)) {
            Element element = (Element) part;
            EReference feature = part.eContainmentFeature();
            element.setName(Defaults.distinct(Names.of(element), (List<?>) holder.eGet(feature)));
            EcoreUtil.getAllContents(List.of(part)).forEachRemaining(each -> {
                if (each instanceof Element identified) {
                    identified.setName(Names.of(identified));
                    identified.setId(null);
                }
            });
            Clipping.adopt(holder, feature, part);
            pasted.add(part);
        }
    }

    private static Switch carrierOf(Network clipping) {
        return clipping.getSwitches().stream()
                .filter(node -> Clipping.CARRIER.equals(node.getId()))
                .findFirst()
                .orElseGet(Defaults.FACTORY::createSwitch);
    }

    private static Optional<OutputPort> carrierPortOf(Switch carrier) {
        return carrier.getOutputPorts().stream()
                .filter(port -> Clipping.CARRIER_PORT.equals(port.getId()))
                .findFirst();
    }
}
