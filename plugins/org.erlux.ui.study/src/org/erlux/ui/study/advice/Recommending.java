package org.erlux.ui.study.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Solvers;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Subject;
import org.erlux.model.TrafficClass;
import org.erlux.model.text.Names;
import org.erlux.report.table.AdviceTables;
import org.erlux.report.table.Table;
import org.erlux.study.advice.Advice;
import org.erlux.study.advice.Consultation;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.advice.Topic;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.sweep.TradeOffs;
import org.erlux.ui.Background;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StatusLine;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.dialog.FailureList;

/** Asks a question in a job, stores the answers as one undoable step, and tells the user what the diagram cannot. */
final class Recommending {
    private static final int MOST_SHOWN = 6;

    private final OpenModel model;
    private final List<Subject> subjects;
    private final Topic topic;
    private final String title;
    private final Recommenders recommenders = Recommenders.installed();

    private Recommending(OpenModel model, List<Subject> subjects, Topic topic) {
        this.model = model;
        this.subjects = subjects;
        this.topic = topic;
        this.title = "Recommend " + recommenders.title(topic.question(), model.network());
    }

    static void start(OpenModel model, List<Subject> subjects, Topic topic) {
        Recommending recommending = new Recommending(model, subjects, topic);
        Consultation consultation = new Consultation(
                Solvers.installed(), recommending.recommenders, model.findings().inputs(), subjects, topic);
        Background.run(recommending.title, Background.wholeOrNothing(consultation::run), recommending::finish);
    }

    private void finish(Advice advice) {
        if (!model.isOpen()) {
            return;
        }
        List<Recommendation> stored = new ArrayList<>();
        model.edit(title, () -> stored.addAll(advice.store()));
        if (!stored.isEmpty()) {
            tell(stored);
        }
        long proposed = advice.answers().values().stream()
                .filter(Answer.Proposal.class::isInstance)
                .count();
        if (stored.size() < proposed) {
            StatusLine.show("The model changed meanwhile, so " + Names.count(proposed - stored.size(), "recommendation")
                    + " no longer held. Ask again.");
        }
        if (!advice.failures().isEmpty()) {
            explain(advice.failures());
        } else if (proposed == 0) {
            askForTargets(advice);
        }
    }

    /** The diagram shows a port's change and its losses, so a miss, a chart or many ports need a dialog. */
    private void tell(List<Recommendation> stored) {
        Recommendation first = stored.get(0);
        StatusLine.show(
                stored.size() == 1
                        ? (Names.path(first) + ": " + recommenders.describe(first) + ". "
                                        + Objects.toString(first.getNote(), ""))
                                .strip()
                        : "Made " + stored.size() + " recommendations. Click one in the diagram to apply it.");
        List<Recommendation> notable = stored.stream()
                .filter(each -> !each.isFeasible()
                        || !each.getTradeOff().isEmpty()
                        || !(each.eContainer() instanceof OutputPort))
                .limit(MOST_SHOWN)
                .toList();
        if (notable.isEmpty()) {
            return;
        }
        boolean feasible = notable.stream().allMatch(Recommendation::isFeasible);
        List<Table> tables = notable.stream()
                .flatMap(each -> Stream.concat(
                        Stream.of(AdviceTables.of(each, recommenders, false).withoutEmptyColumns()),
                        Stream.concat(
                                AdviceTables.details(each, recommenders).stream(),
                                AdviceTables.tradeOff(each, recommenders).stream())))
                .toList();
        Optional<String> action = Optional.of(feasible ? "Apply" : "Apply Anyway")
                .filter(label -> notable.stream().anyMatch(Changes::exist));
        if (TablesDialog.show(
                title,
                feasible ? "This meets every loss target." : "Not every loss target can be met this way.",
                tables,
                TradeOffs.asStudy(notable.get(0), recommenders),
                action)) {
            ApplyHandler.apply(model, notable);
        }
    }

    private void askForTargets(Advice advice) {
        for (Map.Entry<Subject, Answer> answer : advice.answers().entrySet()) {
            Subject subject = answer.getKey();
            if (answer.getValue() instanceof Answer.NeedsTarget open
                    && model.findings().inputs().fingerprint(subject).isPresent()) {
                TargetsDialog.ask(title, model, subject, topic.question(), open.tradeOff())
                        .ifPresent(targets -> {
                            model.edit("Set Loss Targets", () -> targets.forEach(TrafficClass::setLossTarget));
                            start(model, subjects, topic);
                        });
                return;
            }
        }
        StatusLine.show("The model changed meanwhile, so nothing was recommended. Ask again.");
    }

    private void explain(List<Failure> failures) {
        Dialogs.error(title, FailureList.of(failures));
    }
}
