package org.erlux.ui.study.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Request;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Subject;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.study.advice.Recommenders;
import org.erlux.ui.AnalysisJob;
import org.erlux.ui.ModelHandler;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.dialog.Dialogs;

/** Apply Recommendation: makes the selected changes, or those stored on what is selected, in one undoable step. */
public final class ApplyHandler extends ModelHandler {
    private static final String TITLE = "Apply Recommendation";

    /** The up-to-date recommendations that a selection stands for. */
    public static List<Recommendation> applicable(OpenModel model, List<EObject> selection) {
        return selection.stream()
                .flatMap(selected -> selected instanceof Recommendation one ? Stream.of(one) : storedOn(selected))
                .distinct()
                .filter(each -> !model.findings().isStale(each))
                .toList();
    }

    private static Stream<Recommendation> storedOn(EObject selected) {
        Stream<Subject> itself = selected instanceof Subject subject ? Stream.of(subject) : Stream.empty();
        return Stream.concat(itself, Models.portsOf(selected).stream())
                .flatMap(subject -> subject.getRecommendations().stream());
    }

    @Override
    protected boolean appliesTo(OpenModel model, List<EObject> selection) {
        return !applicable(model, selection).isEmpty();
    }

    @Override
    protected void execute(OpenModel model, List<EObject> selection, ExecutionEvent event) {
        List<List<Recommendation>> byQuestion = List.copyOf(applicable(model, selection).stream()
                .collect(Collectors.groupingBy(Recommendation::getParameter, LinkedHashMap::new, Collectors.toList()))
                .values());
        int chosen = 0;
        if (byQuestion.size() > 1) {
            String[] buttons = Stream.concat(
                            byQuestion.stream().map(ApplyHandler::describe).map(Dialogs::literal), Stream.of("Cancel"))
                    .toArray(String[]::new);
            chosen = Dialogs.ask(
                    TITLE, "Each of these was worked out without the others. Which one is to be applied?", buttons);
        }
        if (chosen >= 0 && chosen < byQuestion.size()) {
            apply(model, byQuestion.get(chosen));
        }
    }

    private static String describe(List<Recommendation> ofOneQuestion) {
        Recommendation first = ofOneQuestion.get(0);
        return ofOneQuestion.size() == 1
                ? Recommenders.installed().describe(first)
                : first.getParameter().replace('-', ' ') + " at " + Names.count(ofOneQuestion.size(), "port");
    }

    static void apply(OpenModel model, List<Recommendation> recommendations) {
        String change = describe(recommendations);
        List<Subject> changed = new ArrayList<>();
        try {
            model.edit(TITLE, () -> {
                for (Recommendation each : recommendations) {
                    // One change can outdate the next, as offset times do, which belong to classes and not to ports.
                    if (changed.isEmpty() || !new Findings(model.network()).isStale(each)) {
                        changed.add((Subject) each.eContainer());
                        Recommenders.installed().apply(each);
                    }
                }
            });
        } catch (SolverException obstacle) {
            Dialogs.error(TITLE, obstacle.getMessage());
            return;
        }
        StatusLine.show("Applied: " + change + ".");
        showEffect(model, changed);
    }

    /** Shows the new losses without storing them, so that Undo takes back the change and nothing else. */
    private static void showEffect(OpenModel model, List<Subject> changed) {
        // A change at one port moves the losses of all that share its switch's converters.
        Set<Subject> affected = new LinkedHashSet<>(changed);
        for (Subject subject : changed) {
            if (subject instanceof OutputPort port) {
                affected.addAll(Models.sharersOf(port));
            }
        }
        AnalysisJob.start(model, List.copyOf(affected), Request.DEFAULT, ending -> {
            ending.outcome().show();
            model.refresh();
        });
    }
}
