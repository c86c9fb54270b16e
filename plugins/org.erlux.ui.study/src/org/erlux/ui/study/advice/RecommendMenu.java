package org.erlux.ui.study.advice;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.edit.label.Icons;
import org.erlux.model.Subject;
import org.erlux.model.text.Names;
import org.erlux.study.advice.Consultation;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.advice.Topic;
import org.erlux.study.recommend.Recommender;
import org.erlux.ui.Actions;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.dialog.SettingsDialog;
import org.erlux.ui.study.Selections;

/** The Recommend submenu: every installed question, those that cannot be asked here greyed out with the reason. */
public final class RecommendMenu extends CompoundContributionItem {
    private static final int LONGEST_REASON = 90;

    /** Asking about every port of a large switch would make the menu slow to open. */
    private static final int MOST_SUBJECTS_ASKED = 100;

    @Override
    protected IContributionItem[] getContributionItems() {
        ModelFocus focus = ModelFocus.current();
        return focus.model()
                .map(model -> of(model, focus.selection()).getItems())
                .orElseGet(() -> new IContributionItem[] {item("Open a model first", null)});
    }

    public static IMenuManager of(OpenModel model, List<EObject> selection) {
        MenuManager menu = new MenuManager(
                "Recommend", ImageDescriptor.createFromURL(Icons.named("recommendation")), "org.erlux.ui.recommend");
        List<Subject> subjects = Selections.subjects(model, selection);
        for (String question : Recommenders.installed().questions()) {
            Recommender<?> recommender = Recommenders.installed().require(question);
            Optional<String> objection = objection(model, subjects, Topic.of(question));
            String reason = objection.map(text -> "  — " + shortened(text)).orElse("");
            menu.add(item(
                    Recommenders.installed().title(question, model.network())
                            + (recommender.settings().isEmpty() ? "" : "…")
                            + reason,
                    objection.isPresent() ? null : () -> start(model, subjects, recommender)));
            if (recommender.takesClass() && objection.isEmpty()) {
                addByClass(menu, model, subjects, recommender);
            }
        }
        return menu;
    }

    private static void start(OpenModel model, List<Subject> subjects, Recommender<?> recommender) {
        SettingsDialog.ask(recommender.title(), recommender.settings())
                .map(settings -> new Topic(
                        recommender.question(),
                        Optional.empty(),
                        new Request(Optional.empty(), Optional.empty(), settings)))
                .ifPresent(topic -> Recommending.start(model, subjects, topic));
    }

    private static void addByClass(
            IMenuManager menu, OpenModel model, List<Subject> subjects, Recommender<?> recommender) {
        List<Topic> topics = model.network().getClasses().stream()
                .map(only -> new Topic(recommender.question(), Optional.of(only), Request.DEFAULT))
                .filter(topic -> objection(model, subjects, topic).isEmpty())
                .toList();
        if (topics.size() > 1) {
            topics.forEach(topic -> menu.add(item(
                    recommender.title() + " of " + Names.of(topic.onlyClass().orElseThrow()),
                    () -> Recommending.start(model, subjects, topic))));
        }
    }

    private static Optional<String> objection(OpenModel model, List<Subject> subjects, Topic topic) {
        List<Subject> asked = subjects.stream().limit(MOST_SUBJECTS_ASKED).toList();
        return new Consultation(
                        Solvers.installed(),
                        Recommenders.installed(),
                        model.findings().inputs(),
                        asked,
                        topic)
                .objection();
    }

    private static String shortened(String reason) {
        String clause = reason.replaceFirst("\\.$", "");
        return clause.length() <= LONGEST_REASON
                ? clause
                : clause.substring(0, LONGEST_REASON).stripTrailing() + "…";
    }

    private static IContributionItem item(String text, Runnable action) {
        return Actions.item(Dialogs.literal(text), action);
    }
}
