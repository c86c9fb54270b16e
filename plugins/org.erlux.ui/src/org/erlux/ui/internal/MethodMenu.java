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
import org.erlux.model.Trust;
import org.erlux.model.text.Names;
import org.erlux.ui.Actions;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.Typing;
import org.erlux.ui.dialog.Dialogs;

/** The Analyse With submenu: every installed method, those that do not apply greyed out with the reason. */
public final class MethodMenu extends CompoundContributionItem {
    private static final int LONGEST_REASON = 110;

    /**
     * A method on offer.
     *
     * @param method with what it says about the first subject that it can do, or else the first of all
     * @param subjects those that it can do, out of {@code asked}
     */
    record Offer(Candidate<?> method, List<Subject> subjects, int asked) {
        String label() {
            if (!method.applies()) {
                return method.label() + "  — "
                        + shortened(method.applicability().objection().orElseThrow());
            }
            String reach =
                    subjects.size() == 1 ? Names.of(subjects.get(0)) : subjects.size() + " of " + asked + " ports";
            return method.label()
                    + (method.trust().orElseThrow() == Trust.APPROXIMATE ? "  (approximate)" : "")
                    + (subjects.size() == asked ? "" : "  for " + reach);
        }
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        Typing.commit();
        ModelFocus focus = ModelFocus.current();
        List<IContributionItem> items = new ArrayList<>();
        focus.model().ifPresent(model -> {
            List<EObject> scope = RunAnalysisHandler.scopeOf(model, focus.selection());
            Map<Boolean, List<Offer>> byUse = offers(model, scope).stream()
                    .collect(Collectors.partitioningBy(offer -> offer.method().applies()));
            byUse.get(true)
                    .forEach(offer -> items.add(item(offer.label(), () -> RunAnalysisHandler.run(model, offer))));
            if (!items.isEmpty()) {
                items.add(new Separator());
            }
            byUse.get(false).forEach(offer -> items.add(item(offer.label(), null)));
        });
        if (items.isEmpty()) {
            items.add(item("There is no valid port with traffic here", null));
        }
        return items.toArray(IContributionItem[]::new);
    }

    /** Each method once, with those of the subjects in a scope that it can do. */
    static List<Offer> offers(OpenModel model, List<? extends EObject> scope) {
        Inputs inputs = model.findings().inputs();
        Map<String, Offer> byLabel = new LinkedHashMap<>();
        List<Subject> subjects = Analysis.subjectsOf(inputs, scope).stream()
                .filter(subject -> inputs.obstacle(subject).isEmpty())
                .toList();
        for (Subject subject : subjects) {
            for (Candidate<?> candidate : candidates(inputs, subject)) {
                Offer offer = byLabel.compute(
                        candidate.label(),
                        (label, known) -> known == null
                                        || candidate.applies()
                                                && !known.method().applies()
                                ? new Offer(candidate, new ArrayList<>(), subjects.size())
                                : known);
                if (candidate.applies()) {
                    offer.subjects().add(subject);
                }
            }
        }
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
