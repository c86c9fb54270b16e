package org.erlux.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.Network;
import org.erlux.model.Result;
import org.erlux.model.Subject;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;

/** What a run of an {@link Analysis} found. Nothing is in the model until {@link #store} is called. */
public final class Outcome {
    private final Network network;
    private final List<TrafficClass> classes;
    private final Map<Subject, String> fingerprints;
    private final Map<Subject, Solution> solutions = new LinkedHashMap<>();
    private final List<Failure> failures = new ArrayList<>();

    Outcome(Network network, List<TrafficClass> classes, Map<Subject, String> fingerprints) {
        this.network = network;
        this.classes = classes;
        this.fingerprints = fingerprints;
    }

    void add(Subject subject, Solution solution) {
        solutions.put(subject, solution);
    }

    void add(Failure failure) {
        failures.add(failure);
    }

    public Map<Subject, Solution> solutions() {
        return Collections.unmodifiableMap(solutions);
    }

    public List<Failure> failures() {
        return Collections.unmodifiableList(failures);
    }

    private Outcome without(Predicate<Subject> unwanted) {
        Outcome rest = new Outcome(network, classes, fingerprints);
        rest.solutions.putAll(solutions);
        rest.solutions.keySet().removeIf(unwanted);
        failures.stream().filter(failure -> !unwanted.test(failure.subject())).forEach(rest::add);
        return rest;
    }

    /**
     * What is worth keeping if the run was cancelled. A run that was cut short must not replace an up-to-date result,
     * now or once an edit that was made meanwhile is undone.
     */
    public Outcome afterCancel() {
        Findings now = new Findings(network);
        return without(subject -> now.isUpToDate(subject) || !isCurrent(now.inputs(), subject));
    }

    /**
     * Puts the results in the model in place of the old ones. Those of a subject whose inputs have changed meanwhile
     * are only shown, as stale, so that undoing the change makes them count. In an editor, call this inside a command.
     */
    public void store() {
        store(Outcome::replace);
    }

    /**
     * The same, but it writes into the old {@link Result} objects, so nobody may be keeping those. An editor needs
     * this: Sirius takes time in the square of the number of objects that leave a model.
     */
    public void storeInPlace() {
        store(Outcome::overwrite);
    }

    private void store(BiConsumer<List<Result>, List<Result>> put) {
        Findings before = new Findings(network);
        Inputs now = before.inputs();
        Unsaved unsaved = Unsaved.of(network);
        solutions.forEach((subject, solution) -> {
            if (isCurrent(now, subject)) {
                unsaved.dropOutdated(subject);
                return;
            }
            List<Result> results = solution.toResults(classes, fingerprints.get(subject));
            if (Models.networkOf(subject) == network && !before.isUpToDate(subject)) {
                unsaved.show(subject, results);
            }
            unsaved.holdOutdated(subject, results, fingerprints.get(subject));
        });
        forEachCurrent(now, (subject, results) -> {
            if (!EcoreUtil.equals(subject.getResults(), results)) {
                put.accept(subject.getResults(), results);
            }
        });
        noteFailures(now);
    }

    private static void replace(List<Result> stored, List<Result> found) {
        stored.clear();
        stored.addAll(found);
    }

    private static void overwrite(List<Result> stored, List<Result> found) {
        int reused = Math.min(stored.size(), found.size());
        for (int index = 0; index < reused; index++) {
            Result old = stored.get(index);
            for (EStructuralFeature feature : old.eClass().getEAllStructuralFeatures()) {
                Object value = found.get(index).eGet(feature);
                if (!Objects.equals(old.eGet(feature), value)) {
                    old.eSet(feature, value);
                }
            }
        }
        stored.subList(reused, stored.size()).clear();
        stored.addAll(found.subList(reused, found.size()));
    }

    /** Shows the results without changing the model, and so without a step to undo. See {@link Findings#copy}. */
    public void show() {
        Inputs now = new Inputs(network);
        forEachCurrent(now, Unsaved.of(network)::show);
        noteFailures(now);
    }

    private void forEachCurrent(Inputs now, BiConsumer<Subject, List<Result>> action) {
        Unsaved unsaved = Unsaved.of(network);
        solutions.forEach((subject, solution) -> {
            if (isCurrent(now, subject)) {
                unsaved.forget(subject);
                List<Result> results = solution.toResults(classes, fingerprints.get(subject));
                results.forEach(
                        result -> result.setFingerprint(result.getFingerprint().concat(now.revision(subject, result))));
                action.accept(subject, results);
            }
        });
    }

    private void noteFailures(Inputs now) {
        for (Failure failure : failures) {
            if (isCurrent(now, failure.subject())) {
                Unsaved.of(network).fail(failure, fingerprints.get(failure.subject()));
            }
        }
    }

    private boolean isCurrent(Inputs now, Subject subject) {
        return now.fingerprint(subject)
                .filter(print -> print.equals(fingerprints.get(subject)))
                .isPresent();
    }
}
