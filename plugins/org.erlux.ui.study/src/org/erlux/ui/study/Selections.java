package org.erlux.ui.study;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.Subject;
import org.erlux.model.query.Models;
import org.erlux.ui.OpenModel;

/** What a selection stands for. */
public final class Selections {
    private Selections() {}

    /** The ports, demands or network that are selected, or else those around the selection, as for an input port. */
    public static List<Subject> subjects(OpenModel model, List<EObject> selection) {
        Network network = model.network();
        List<Subject> subjects = selection.stream()
                .<Subject>flatMap(selected -> subjects(network, selected))
                .distinct()
                .toList();
        EObject around = selection.get(0).eContainer();
        return subjects.isEmpty() && around != null ? subjects(model, List.of(around)) : subjects;
    }

    private static Stream<? extends Subject> subjects(Network network, EObject selected) {
        if (selected instanceof Demand
                || selected == network && !network.getDemands().isEmpty()) {
            return Stream.of((Subject) selected);
        }
        return Models.portsOf(selected).stream();
    }
}
