package org.erlux.study.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Subject;
import org.erlux.model.TrafficClass;
import org.erlux.model.text.Names;
import org.erlux.model.validation.Problem;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Recommender;

/**
 * One question put to some part of a model. Like an {@link Analysis}, it is prepared on the thread that owns the model
 * and can then run on any thread.
 */
public final class Consultation {
    /** The one question that solves every port of a shared pool. */
    private static final String CHECKS_SHARERS = "converters";

    private record Task(Subject subject, String fingerprint, Function<Progress, Answer> work) {}

    private final Topic topic;
    private final Network network;
    private final List<TrafficClass> classes;
    private final List<Task> tasks = new ArrayList<>();
    private final List<Failure> invalid = new ArrayList<>();
    private final List<Failure> unsuited = new ArrayList<>();

    /**
     * Prepares to ask about what the selected objects stand for; see {@link Analysis#subjectsOf}.
     *
     * @throws SolverException if there is no such question
     */
    public Consultation(
            Solvers solvers,
            Recommenders recommenders,
            Inputs inputs,
            Collection<? extends EObject> selection,
            Topic topic) {
        this.topic = topic;
        this.network = inputs.network();
        this.classes = List.copyOf(network.getClasses());
        recommenders.require(topic.question());
        for (Subject subject : Analysis.subjectsOf(inputs, selection)) {
            Optional<Problem> obstacle = inputs.obstacle(subject);
            if (obstacle.isPresent()) {
                invalid.add(new Failure(subject, obstacle.get().describe(), true));
                continue;
            }
            try {
                tasks.add(new Task(
                        subject,
                        inputs.fingerprintWithTargets(subject).orElseThrow(),
                        prepare(solvers, recommenders, inputs, subject)));
            } catch (SolverException objection) {
                unsuited.add(new Failure(subject, objection.getMessage(), true));
            }
        }
    }

    private Function<Progress, Answer> prepare(
            Solvers solvers, Recommenders recommenders, Inputs inputs, Subject subject) {
        if (subject instanceof OutputPort port) {
            PortSnapshot snapshot = inputs.snapshot(port);
            PortRecommender recommender = recommenders.forPort(topic.question(), snapshot);
            if (rank().isPresent() && snapshot.offeredLoad(rank().getAsInt()) == 0) {
                throw SolverException.refusal("It is offered no traffic of "
                        + Names.of(topic.onlyClass().orElseThrow()) + ".");
            }
            if (recommender instanceof ModelCheck checked) {
                checked.check(port, topic.request().settings());
            }
            Function<Progress, Answer> work = prepare(solvers, recommender, snapshot);
            boolean unchecked = snapshot.sharedPool()
                            .filter(pool -> !pool.otherPorts().isEmpty())
                            .isPresent()
                    && !topic.question().equals(CHECKS_SHARERS);
            return unchecked ? work.andThen(Consultation::warnOfSharers) : work;
        }
        NetworkSnapshot snapshot = inputs.networkSnapshot();
        return prepare(solvers, recommenders.forNetwork(topic.question(), snapshot), snapshot);
    }

    private <S> Function<Progress, Answer> prepare(Solvers solvers, Recommender<S> recommender, S system) {
        if (rank().isPresent() && !recommender.takesClass()) {
            throw SolverException.refusal("“" + topic.question() + "” cannot be confined to one class.");
        }
        Question<S> question = new Question<>(system, rank(), solvers, topic.request());
        return progress -> recommender.recommend(question, progress);
    }

    /** A change at one port alters what it takes from its switch's converters, and so the losses of the others. */
    private static Answer warnOfSharers(Answer answer) {
        return answer instanceof Answer.Proposal found && !found.proposed().equals(found.current())
                ? new Answer.Proposal(
                        found.current(),
                        found.proposed(),
                        found.feasible(),
                        (found.note() + " The other ports that share its converters were not checked.").strip(),
                        found.before(),
                        found.after(),
                        found.tradeOff())
                : answer;
    }

    private OptionalInt rank() {
        return topic.onlyClass().stream().mapToInt(classes::indexOf).findFirst();
    }

    /** Why the question cannot be asked of anything in the selection; empty if it can. */
    public Optional<String> objection() {
        if (!tasks.isEmpty()) {
            return Optional.empty();
        }
        return Stream.concat(invalid.stream(), unsuited.stream())
                .map(Failure::reason)
                .findFirst()
                .or(() -> Optional.of("There is no output port."));
    }

    /** Asks about each subject in turn. One that fails does not stop the others, and Cancel keeps what is known. */
    public Advice run(Progress progress) {
        Advice advice = new Advice(network, classes, topic, unsuited);
        invalid.forEach(advice::add);
        try {
            for (int step = 0; step < tasks.size(); step++) {
                Task task = tasks.get(step);
                Progress own = progress.step(step, tasks.size());
                own.checkpoint(0);
                Failure.attempt(
                                task.subject(),
                                () -> advice.add(
                                        task.subject(),
                                        task.fingerprint(),
                                        task.work().apply(own)))
                        .ifPresent(advice::add);
            }
        } catch (CancellationException cancelled) {
            return advice;
        }
        progress.report(1);
        return advice;
    }
}
