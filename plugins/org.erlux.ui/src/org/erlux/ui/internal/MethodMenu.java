package org.erlux.ui.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.ui.Actions;
import org.erlux.ui.Dialogs;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.Typing;

/** The Analyse With submenu: every installed method, those that do not apply greyed out with the reason. */
public final class MethodMenu extends CompoundContributionItem {
    private static final int LONGEST_REASON = 110;

    /** Asking about every port of a large network would make the menu slow to open. */
    private static final int MOST_SUBJECTS_ASKED = 200;

    @Override
    protected IContributionItem[] getContributionItems() {
        Typing.commit();
        ModelFocus focus = ModelFocus.current();
        List<IContributionItem> items = new ArrayList<>();
        focus.model().ifPresent(model -> {
            List<EObject> scope = RunAnalysisHandler.scopeOf(model, focus.selection());
            Map<Boolean, List<Candidate<?>>> byUse =
                    candidates(model, scope).stream().collect(Collectors.partitioningBy(Candidate::applies));
            byUse.get(true)
                    .forEach(method -> items.add(item(
                            method.label() + "  (" + method.trust().orElseThrow() + ")",
                            () -> RunAnalysisHandler.run(model, scope, method))));
            if (!items.isEmpty()) {
                items.add(new Separator());
            }
            byUse.get(false)
                    .forEach(method -> items.add(item(
                            method.label() + "  — "
                                    + shortened(
                                            method.applicability().objection().orElseThrow()),
                            null)));
        });
        if (items.isEmpty()) {
            items.add(item("There is no valid port with traffic here", null));
        }
        return items.toArray(IContributionItem[]::new);
    }

    /** Each method once, with what it says about the first subject that it can do, or else the first of all. */
    static List<Candidate<?>> candidates(OpenModel model, List<? extends EObject> scope) {
        Inputs inputs = model.findings().inputs();
        Map<String, Candidate<?>> byLabel = new LinkedHashMap<>();
        Analysis.subjectsOf(inputs, scope).stream()
                .filter(subject -> inputs.obstacle(subject).isEmpty())
                .limit(MOST_SUBJECTS_ASKED)
                .flatMap(subject -> candidates(inputs, subject).stream())
                .forEach(candidate -> byLabel.merge(
                        candidate.label(),
                        candidate,
                        (known, next) -> known.applies() || !next.applies() ? known : next));
        return List.copyOf(byLabel.values());
    }

    private static List<? extends Candidate<?>> candidates(Inputs inputs, Subject subject) {
        if (subject instanceof OutputPort port) {
            PortSnapshot snapshot = inputs.snapshot(port);
            return snapshot.offeredLoad() == 0 ? List.of() : Solvers.installed().candidates(snapshot);
        }
        return Solvers.installed().candidates(inputs.networkSnapshot());
    }

    private static String shortened(String reason) {
        return reason.length() <= LONGEST_REASON
                ? reason
                : reason.substring(0, LONGEST_REASON).stripTrailing() + "…";
    }

    private static IContributionItem item(String text, Runnable action) {
        return Actions.item(Dialogs.literal(text), action);
    }
}
