package org.erlux.study.sweep;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.Subject;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.validation.Problem;
import org.erlux.study.advice.Advice;
import org.erlux.study.advice.Consultation;
import org.erlux.study.advice.ForCircuits;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.advice.Topic;
import org.erlux.study.points.Digest;
import org.erlux.study.points.Points;
import org.erlux.study.points.Provenance;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Recommender;

/** One point of a study: a copy of the model of its own, with the parameters set. */
final class Trial {
    private final Solvers solvers;
    private final Recommenders recommenders;
    private final Plan plan;
    private final Network network;
    private final Map<String, Element> byId = new HashMap<>();
    private final List<Subject> subjects;
    private final Request request;

    Trial(Solvers solvers, Recommenders recommenders, Plan plan, Network copy, int row, int column, String method) {
        this.solvers = solvers;
        this.recommenders = recommenders;
        this.plan = plan;
        this.network = copy;
        Models.elements(copy).forEach(element -> byId.put(element.getId(), element));
        this.subjects =
                plan.subjectIds().stream().map(id -> (Subject) byId.get(id)).toList();
        this.request = Points.repeatable(plan.request(method));
        setParameters(row, column);
    }

    /** The switching goes first, as it decides which other settings there are. */
    private void setParameters(int row, int column) {
        Comparator<Plan.BoundVariable> inOrder = Comparator.comparing(
                        (Plan.BoundVariable bound) -> bound.variable().parameter() != Parameter.SWITCHING)
                .thenComparingInt(
                        bound -> Parameter.all().indexOf(bound.variable().parameter()))
                .thenComparingInt(bound -> elementOf(bound) instanceof TrafficClass only
                        ? network.getClasses().indexOf(only)
                        : -1);
        for (Plan.BoundVariable bound :
                plan.variables().stream().sorted(inOrder).toList()) {
            bound.variable()
                    .parameter()
                    .set(
                            network,
                            elementOf(bound),
                            subjects,
                            bound.variable().parameterValue(plan.value(bound, row, column)));
        }
    }

    /** Adds what {@link #run} depends on. That is the model as it stands here, however the study came to it. */
    void describe(Digest key) {
        Inputs inputs = new Inputs(network);
        Provenance.add(key, solvers, request);
        // Figures name their classes by rank, which the fingerprint of a port leaves out.
        network.getClasses().forEach(each -> key.add("class", String.valueOf(each.getId())));
        for (Subject subject : subjects) {
            Optional<String> print =
                    plan.question().isPresent() ? inputs.fingerprintWithTargets(subject) : inputs.fingerprint(subject);
            key.add(
                    subject.eClass().getName(),
                    print.orElseGet(() ->
                            inputs.obstacle(subject).map(Problem::describe).orElse("")));
        }
        plan.question().ifPresent(question -> {
            key.add(question, plan.questionClassId().orElse(""), plan.metric());
            recommenders.answering(question).forEach(recommender -> Provenance.addCodeOf(key, recommender));
        });
    }

    /** A reading for each of the plan's subjects. Unless it answers a question, it has every metric that was found. */
    List<Reading> run(Progress progress) {
        return plan.question().isPresent() ? ask(progress) : analyse(progress);
    }

    /** The plan's metric, from readings that have every metric. */
    List<Reading> derive(List<Reading> found) {
        Inputs inputs = new Inputs(network);
        return IntStream.range(0, subjects.size())
                .mapToObj(index -> {
                    Reading all = found.get(index);
                    return all.isGap()
                            ? all
                            : read(new Solution(all.solver(), all.method(), all.figures()), subjects.get(index), inputs)
                                    .leavingOut(all.leftOut());
                })
                .toList();
    }

    private Element elementOf(Plan.BoundVariable bound) {
        return bound.elementId().map(byId::get).orElse(null);
    }

    private List<Reading> analyse(Progress progress) {
        Outcome outcome = new Analysis(solvers, new Inputs(network), subjects, request).run(progress);
        Map<Subject, String> reasons = reasons(outcome.failures());
        String leftOut = outcome.failures().stream()
                .filter(failure -> failure.subject() instanceof Demand)
                .findFirst()
                .map(failure -> Names.inOneLine(failure.describe()))
                .orElse("");
        return subjects.stream()
                .map(subject -> Optional.ofNullable(outcome.solutions().get(subject))
                        .map(found -> new Reading(found.solver(), found.method(), found.figures(), "", leftOut))
                        .orElseGet(() -> gap(subject, reasons, progress)))
                .toList();
    }

    private List<Reading> ask(Progress progress) {
        Topic topic = new Topic(
                plan.question().orElseThrow(), plan.questionClassId().map(id -> (TrafficClass) byId.get(id)), request);
        Advice advice = new Consultation(solvers, recommenders, new Inputs(network), subjects, topic).run(progress);
        Map<Subject, String> reasons = reasons(advice.failures());
        reasons.putAll(reasons(advice.skipped()));
        if (!plan.metric().equals(Measures.ANSWER)) {
            advice.store().stream().filter(Recommendation::isFeasible).forEach(recommenders::apply);
        }
        Inputs applied = new Inputs(network);
        return subjects.stream()
                .map(subject -> advice.answers().containsKey(subject)
                        ? read(advice.answers().get(subject), subject, applied)
                        : gap(subject, reasons, progress))
                .toList();
    }

    private Reading read(Answer answer, Subject subject, Inputs applied) {
        if (!(answer instanceof Answer.Proposal proposal)) {
            return Reading.gap("No class here has a loss target.");
        }
        if (!proposal.feasible()) {
            return Reading.gap(proposal.note());
        }
        Solution after = proposal.after();
        if (!plan.metric().equals(Measures.ANSWER)) {
            return read(after, subject, applied);
        }
        // An answer of many numbers, such as the wavelengths of each link, is charted by their sum.
        // Under circuits all links get the same slots, which is the number to chart.
        Recommender<?> author = recommenders.choose(plan.question().orElseThrow(), applied, subject);
        double value = author.isList() && !(author instanceof ForCircuits)
                ? proposal.proposed().stream().mapToDouble(Double::doubleValue).sum()
                : proposal.proposed().get(0);
        return new Reading(
                after.solver(),
                after.method(),
                List.of(Measures.derived(Figure.TOTAL, Measures.ANSWER, value, after)),
                "");
    }

    private Reading read(Solution solution, Subject subject, Inputs inputs) {
        List<Figure> figures = Measures.figures(plan.metric(), solution, subject, inputs);
        if (!figures.isEmpty()) {
            return new Reading(solution.solver(), solution.method(), figures, "");
        }
        String given =
                solution.figures().stream().map(Figure::metric).distinct().collect(Collectors.joining(", "));
        return Reading.gap(
                solution.solver().isEmpty()
                        ? "There is no traffic."
                        : "The method gives no “" + plan.metric() + "”, only " + given + ".");
    }

    private static Map<Subject, String> reasons(List<Failure> failures) {
        Map<Subject, String> reasons = new HashMap<>();
        failures.forEach(failure -> reasons.putIfAbsent(failure.subject(), failure.reason()));
        return reasons;
    }

    private Reading gap(Subject subject, Map<Subject, String> reasons, Progress progress) {
        String reason = reasons.getOrDefault(subject, reasons.get(network));
        if (reason != null) {
            return Reading.gap(reason);
        }
        return progress.isCancelled() ? Reading.CANCELLED : Reading.gap("The answer is for the network as a whole.");
    }
}
