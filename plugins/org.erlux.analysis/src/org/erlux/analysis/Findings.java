package org.erlux.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.solver.runs.AllocatorSource;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.Subject;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;

/**
 * What is known about a model as it stands now. Diagrams, tables and reports all read results through this, and so
 * agree on what is stale. Use it on the thread that owns the model, and make a new one after a change.
 */
public final class Findings {
    private final Inputs inputs;
    private final Unsaved unsaved;
    private final Map<String, Boolean> changedAllocators = new HashMap<>();
    private boolean freshNoted;

    public Findings(Network network) {
        this.inputs = new Inputs(network);
        this.unsaved = Unsaved.of(network);
    }

    public Network network() {
        return inputs.network();
    }

    public Inputs inputs() {
        return inputs;
    }

    /** The ports, then the demands, then the network. */
    public List<Subject> subjects() {
        List<Subject> subjects = new ArrayList<>(Models.portsOf(network()));
        subjects.addAll(network().getDemands());
        subjects.add(network());
        return subjects;
    }

    /** Every finding, in the order of {@link #subjects}. */
    public List<Finding> all() {
        List<Finding> all = new ArrayList<>();
        subjects().forEach(subject -> all.addAll(of(subject)));
        return Collections.unmodifiableList(all);
    }

    /** The findings of one subject, in class order. */
    public List<Finding> of(Subject subject) {
        List<Result> results = current(subject);
        if (results.isEmpty()) {
            return List.of();
        }
        Optional<String> print = printToMatch(subject, results);
        Finding[] findings = new Finding[results.size()];
        Arrays.setAll(
                findings,
                index -> new Finding(subject, results.get(index), isStale(subject, print, results.get(index))));
        return List.of(findings);
    }

    /** The loss of each class at one subject; at a link, that of its own sources where they get a worse verdict. */
    public List<Finding> losses(Subject subject) {
        List<Finding> all = of(subject);
        return all.stream()
                .filter(finding -> finding.isLoss() && !finding.isTotal())
                .map(loss -> worstOfClass(loss, all))
                .toList();
    }

    /** The figure of a metric over all classes at one subject, if it has a value. */
    public Optional<Finding> total(Subject subject, String metric) {
        return of(subject).stream()
                .filter(finding -> finding.isTotal()
                        && metric.equals(finding.result().getMetric())
                        && finding.result().getValue() != null)
                .findFirst();
    }

    private static Finding worstOfClass(Finding loss, List<Finding> all) {
        Finding worst = loss;
        for (Finding other : all) {
            if (other.result().getTrafficClass() == loss.result().getTrafficClass()
                    && other.verdict().compareTo(worst.verdict()) > 0) {
                worst = other;
            }
        }
        return worst;
    }

    /** The worst verdict on the ports of a switch, leaving out what is stale. */
    public Verdict worstAt(Switch node) {
        return node.getOutputPorts().stream()
                .flatMap(port -> losses(port).stream())
                .filter(loss -> !loss.stale())
                .map(Finding::verdict)
                .max(Comparator.naturalOrder())
                .orElse(Verdict.NONE);
    }

    /** Whether a subject has results, and they are for its inputs as they stand. */
    public boolean isUpToDate(Subject subject) {
        return isFresh(subject, current(subject));
    }

    /** Why the last analysis of a subject failed, if its inputs are still the same. */
    public Optional<Failure> failure(Subject subject) {
        return unsaved.failure(subject, inputs);
    }

    public boolean isStale(Recommendation recommendation) {
        return !inputs.fingerprint((Subject) recommendation.eContainer(), recommendation)
                .filter(print -> print.equals(recommendation.getFingerprint()))
                .isPresent();
    }

    /** Whether an allocator's source has changed since this looked at it, so that new findings would differ. */
    public boolean predatesAllocatorEdit() {
        return changedAllocators.entrySet().stream()
                .anyMatch(seen -> seen.getValue() != AllocatorSource.hasChanged(seen.getKey(), file()));
    }

    /** Whether any result is shown that the model does not hold. */
    public boolean hasUnsaved() {
        return subjects().stream().anyMatch(subject -> current(subject) != subject.getResults());
    }

    /** A copy of the model that holds every result that is shown: the thing to save, or to hand to another thread. */
    public Network copy() {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Network copy = (Network) copier.copy(network());
        for (Subject subject : subjects()) {
            List<Result> shown = current(subject);
            if (shown != subject.getResults()) {
                ECollections.setEList(
                        ((Subject) copier.get(subject)).getResults(), new ArrayList<>(copier.copyAll(shown)));
            }
        }
        copier.copyReferences();
        return copy;
    }

    private List<Result> current(Subject subject) {
        Optional<List<Result>> revived = unsaved.revived(subject, inputs).filter(this::classesRemain);
        if (revived.isPresent()) {
            return revived.get();
        }
        List<Result> stored = subject.getResults();
        List<Result> shown = unsaved.results(subject);
        if (shown == null || isFresh(subject, stored) || shown.isEmpty() && stored.isEmpty()) {
            return stored;
        }
        return classesRemain(shown) ? shown : stored;
    }

    private boolean classesRemain(List<Result> results) {
        return results.stream()
                .allMatch(result -> result.getTrafficClass() == null
                        || result.getTrafficClass().eContainer() == network());
    }

    private boolean isFresh(Subject subject, List<Result> results) {
        if (results.isEmpty()) {
            return false;
        }
        Optional<String> print = printToMatch(subject, results);
        return results.stream().noneMatch(result -> isStale(subject, print, result));
    }

    /** The subject's fingerprint; empty if it has none, or if none of the results can match it. */
    private Optional<String> printToMatch(Subject subject, List<Result> results) {
        return unsaved.areOfAnotherSize(network(), results) ? Optional.empty() : inputs.fingerprint(subject);
    }

    private boolean isStale(Subject subject, Optional<String> print, Result result) {
        boolean fresh = print.isPresent()
                && print.get().concat(inputs.revision(subject, result)).equals(result.getFingerprint());
        if (fresh && !freshNoted && inputs.isNetworked(subject)) {
            freshNoted = true;
            unsaved.noteFresh(network(), inputs.fingerprint(network()).orElseThrow());
        }
        return !fresh || result.getSettings() != null && isAllocatorChanged(result.getSettings());
    }

    private boolean isAllocatorChanged(String settings) {
        return changedAllocators.computeIfAbsent(settings, key -> AllocatorSource.hasChanged(key, file()));
    }

    private Optional<Path> file() {
        return Optional.ofNullable(network().eResource())
                .map(Resource::getURI)
                .map(CommonPlugin::resolve)
                .filter(URI::isFile)
                .map(location -> Path.of(location.toFileString()));
    }
}
