package org.erlux.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.OutputPort;
import org.erlux.model.Placed;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.query.Ids;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/**
 * One end of a link, a demand or a source's path, which can be moved to something else.
 *
 * @param end the reference that holds the end, such as a link's {@code to}
 */
public record Reconnection(Element connection, EReference end) {
    /** Why the end cannot go to a target; empty if it can. */
    public Optional<String> objection(EObject target) {
        if (connection instanceof Source) {
            boolean fits = end.getEReferenceType().isInstance(Models.enclosing(target, Element.class));
            return fits
                    ? ConnectionTool.FEED.objection(connection, target)
                    : Optional.of("It must end on an " + Names.of(end) + ".");
        }
        return Optional.ofNullable(
                target instanceof Switch && target != switchAt(oppositeEnd())
                        ? null
                        : "It must end on another switch.");
    }

    /** Moves the end to a target to which there is no {@link #objection}. Pinned routes that it breaks are cleared. */
    public void moveTo(EObject target) {
        if (connection instanceof Source) {
            ConnectionTool.FEED.connect(connection, target);
        } else if (target != switchAt(end)) {
            boolean namedByEnds = Names.of(connection).equals(nameByEnds());
            if (connection instanceof Link link) {
                moveLink(link, (Switch) target);
            } else {
                connection.eSet(end, target);
                PinnedRoutes.clear(List.of((Demand) connection));
            }
            if (namedByEnds) {
                connection.setName(Defaults.distinct(
                        nameByEnds(), (List<?>) connection.eContainer().eGet(connection.eContainingFeature())));
            }
            Ids.assignMissing(Models.networkOf(connection));
        }
    }

    /** The link takes its port along. A port that has other uses stays behind, and the link gets one like it. */
    private void moveLink(Link link, Switch target) {
        Placed old = (Placed) link.eGet(end);
        if (old != null && Deletion.isUnused(old, Set.of(link))) {
            EReference ports = old.eContainmentFeature();
            String name = Defaults.distinct(Names.of(old), (List<?>) target.eGet(ports));
            if (!name.equals(Names.of(old))) {
                SideEffects.note(
                        link,
                        Names.of(target) + " has a port " + Names.of(old) + ", so the link's is now " + name + ".");
                old.setName(name);
            }
            Values.unplace(old);
            Clipping.adopt(target, ports, old);
        } else if (end == Literals.LINK__TO) {
            link.setTo(Defaults.addInputPort(target));
        } else {
            OutputPort port = Defaults.addOutputPort(target);
            if (old instanceof OutputPort former) {
                Defaults.copyChannels(former, port);
            }
            link.setFrom(port);
        }
        PinnedRoutes.clear(Models.networkOf(link).getDemands().stream()
                .filter(demand -> demand.getRoute().contains(link))
                .toList());
    }

    private String nameByEnds() {
        boolean atStart = end == Literals.LINK__FROM || end == Literals.DEMAND__SOURCE;
        Switch from = switchAt(atStart ? end : oppositeEnd());
        Switch to = switchAt(atStart ? oppositeEnd() : end);
        return from == null || to == null ? "" : ConnectionTool.nameBetween(from, to);
    }

    private Switch switchAt(EReference reference) {
        return Models.enclosing((EObject) connection.eGet(reference), Switch.class);
    }

    private EReference oppositeEnd() {
        if (connection instanceof Link) {
            return end == Literals.LINK__FROM ? Literals.LINK__TO : Literals.LINK__FROM;
        }
        return end == Literals.DEMAND__SOURCE ? Literals.DEMAND__DESTINATION : Literals.DEMAND__SOURCE;
    }
}
