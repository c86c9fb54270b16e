package org.erlux.study.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.Subject;
import org.erlux.model.TradeOffPoint;
import org.erlux.model.TrafficClass;
import org.erlux.study.recommend.Answer;

/** What a run of a {@link Consultation} found. Nothing is in the model until {@link #store} is called. */
public final class Advice {
    private final Network network;
    private final List<TrafficClass> classes;
    private final Topic topic;
    private final List<Failure> skipped;
    private final Map<Subject, Answer> answers = new LinkedHashMap<>();
    private final Map<Subject, String> fingerprints = new HashMap<>();
    private final List<Failure> failures = new ArrayList<>();

    Advice(Network network, List<TrafficClass> classes, Topic topic, List<Failure> skipped) {
        this.network = network;
        this.classes = classes;
        this.topic = topic;
        this.skipped = List.copyOf(skipped);
    }

    void add(Subject subject, String fingerprint, Answer answer) {
        answers.put(subject, answer);
        fingerprints.put(subject, fingerprint);
    }

    void add(Failure failure) {
        failures.add(failure);
    }

    public Map<Subject, Answer> answers() {
        return Collections.unmodifiableMap(answers);
    }

    /** The subjects that are invalid, or for which the search failed. */
    public List<Failure> failures() {
        return Collections.unmodifiableList(failures);
    }

    /** The subjects that the question is not meant for, each with the reason. */
    public List<Failure> skipped() {
        return skipped;
    }

    /**
     * Puts each proposal on its subject, in place of any earlier answer to the question, unless the subject's inputs
     * have changed meanwhile. In an editor, call this inside a command.
     *
     * @return the recommendations, as the model now holds them
     */
    public List<Recommendation> store() {
        Inputs now = new Inputs(network);
        List<Recommendation> stored = new ArrayList<>();
        answers.forEach((subject, answer) -> {
            String fingerprint = fingerprints.get(subject);
            if (answer instanceof Answer.Proposal proposal
                    && now.fingerprintWithTargets(subject).equals(Optional.of(fingerprint))) {
                Recommendation fresh = toModel(proposal);
                fresh.setFingerprint(now.fingerprint(subject, fresh).orElseThrow());
                stored.add(put(subject.getRecommendations(), fresh));
            }
        });
        return stored;
    }

    private static Recommendation put(List<Recommendation> held, Recommendation fresh) {
        for (int index = 0; index < held.size(); index++) {
            if (fresh.getParameter().equals(held.get(index).getParameter())) {
                if (!EcoreUtil.equals(held.get(index), fresh)) {
                    held.set(index, fresh);
                }
                return held.get(index);
            }
        }
        held.add(fresh);
        return fresh;
    }

    private Recommendation toModel(Answer.Proposal proposal) {
        Recommendation recommendation = ErluxFactory.eINSTANCE.createRecommendation();
        recommendation.setParameter(topic.question());
        recommendation.setTrafficClass(topic.onlyClass().orElse(null));
        recommendation.getCurrent().addAll(proposal.current());
        recommendation.getProposed().addAll(proposal.proposed());
        recommendation.setFeasible(proposal.feasible());
        recommendation.setNote(proposal.note().isEmpty() ? null : proposal.note());
        recommendation.getBefore().addAll(proposal.before().toResults(classes, null));
        recommendation.getAfter().addAll(proposal.after().toResults(classes, null));
        for (Answer.Choice choice : proposal.tradeOff()) {
            TradeOffPoint point = ErluxFactory.eINSTANCE.createTradeOffPoint();
            point.getValues().addAll(choice.value());
            point.getResults().addAll(choice.solution().toResults(classes, null));
            point.getResults().removeIf(result -> !Metrics.LOSS.equals(result.getMetric()));
            recommendation.getTradeOff().add(point);
        }
        return recommendation;
    }
}
