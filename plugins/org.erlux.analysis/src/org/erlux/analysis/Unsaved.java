package org.erlux.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.Network;
import org.erlux.model.Result;
import org.erlux.model.Subject;

/** What is known about a model but is not in it: results found while editing, and why an analysis failed. */
final class Unsaved extends AdapterImpl {
    private record Setback(Failure failure, String fingerprint) {}

    private record OutdatedRun(List<Result> results, String fingerprint) {}

    /** A network's fingerprint, which no network with other numbers of links or demands can have. */
    private record SizedPrint(String fingerprint, int links, int demands) {}

    private final Map<Subject, List<Result>> results = new HashMap<>();
    private final Map<Subject, Setback> setbacks = new HashMap<>();
    private final Map<Subject, OutdatedRun> outdatedRuns = new HashMap<>();
    private SizedPrint lastFresh;

    static Unsaved of(Network network) {
        Unsaved unsaved = (Unsaved) EcoreUtil.getAdapter(network.eAdapters(), Unsaved.class);
        if (unsaved == null) {
            unsaved = new Unsaved();
            network.eAdapters().add(unsaved);
        }
        return unsaved;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Unsaved.class;
    }

    /** Notes the network's present fingerprint, as one that its results have. */
    void noteFresh(Network network, String fingerprint) {
        lastFresh = new SizedPrint(
                fingerprint, network.getLinks().size(), network.getDemands().size());
    }

    /** Whether results are known to be of a larger or smaller network, and so stale without a digest of this one. */
    boolean areOfAnotherSize(Network network, List<Result> found) {
        if (lastFresh == null
                || lastFresh.links() == network.getLinks().size()
                        && lastFresh.demands() == network.getDemands().size()) {
            return false;
        }
        for (Result result : found) {
            if (result.getFingerprint() == null || !result.getFingerprint().startsWith(lastFresh.fingerprint())) {
                return false;
            }
        }
        return true;
    }

    void show(Subject subject, List<Result> found) {
        results.put(subject, found);
    }

    /** Keeps the results of a run whose inputs were edited meanwhile, for when the edit is undone. */
    void holdOutdated(Subject subject, List<Result> found, String fingerprint) {
        outdatedRuns.put(subject, new OutdatedRun(found, fingerprint));
    }

    void dropOutdated(Subject subject) {
        outdatedRuns.remove(subject);
    }

    /** The results of an outdated run, if the subject's inputs are again those of the run. */
    Optional<List<Result>> revived(Subject subject, Inputs now) {
        OutdatedRun run = outdatedRuns.get(subject);
        if (run == null || !now.fingerprint(subject).equals(Optional.of(run.fingerprint()))) {
            return Optional.empty();
        }
        // Only now can it be told which corrections concern them.
        run.results().forEach(result -> result.setFingerprint(run.fingerprint() + now.revision(subject, result)));
        return Optional.of(run.results());
    }

    void fail(Failure failure, String fingerprint) {
        setbacks.put(failure.subject(), new Setback(failure, fingerprint));
    }

    void forget(Subject subject) {
        results.remove(subject);
        setbacks.remove(subject);
    }

    /** Null if there are none; an empty list says that the subject has nothing to show. */
    List<Result> results(Subject subject) {
        return results.get(subject);
    }

    Optional<Failure> failure(Subject subject, Inputs now) {
        return Optional.ofNullable(setbacks.get(subject))
                .filter(setback -> now.fingerprint(subject).equals(Optional.of(setback.fingerprint())))
                .map(Setback::failure);
    }
}
