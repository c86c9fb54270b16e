package org.erlux.study.sweep;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Network;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.points.Digest;
import org.erlux.study.points.PointSolver;

/** The points of a sweep: one for each method, row and column, each on a copy of the model. */
final class SweepPoints implements PointSolver<SweepPoints.Found> {
    /** A reading for each of the plan's subjects. */
    record Found(List<Reading> readings) {}

    private final Solvers solvers;
    private final Recommenders recommenders;
    private final Plan plan;
    private final Network base;

    SweepPoints(Solvers solvers, Recommenders recommenders, Plan plan, Network base) {
        this.solvers = solvers;
        this.recommenders = recommenders;
        this.plan = plan;
        this.base = base;
    }

    int count() {
        return plan.methods().size() * plan.rows() * plan.columns();
    }

    int indexOf(int method, int row, int column) {
        return (method * plan.rows() + row) * plan.columns() + column;
    }

    @Override
    public Class<Found> type() {
        return Found.class;
    }

    @Override
    public void describe(int point, Digest key) {
        key.add("sweep", Integer.toString(plan.subjectIds().size()));
        // A value that cannot be set leaves nothing to digest but the reason, which is all that is found there.
        Failure.attempt(base, () -> trial(point).describe(key)).ifPresent(failure -> key.add(failure.reason()));
    }

    @Override
    public Found solve(int point, Progress progress) {
        return attempt(point, trial -> trial.run(progress));
    }

    /** What the study charts of all that was found at a point. */
    Found charted(int point, Found found) {
        if (plan.question().isPresent()) {
            return found;
        }
        // Only a metric that follows from others needs the point's model again.
        return found.readings().stream().allMatch(reading -> reading.isGap() || reading.has(plan.metric()))
                ? new Found(found.readings().stream()
                        .map(reading -> reading.only(plan.metric()))
                        .toList())
                : attempt(point, trial -> trial.derive(found.readings()));
    }

    private Found attempt(int point, Function<Trial, List<Reading>> work) {
        AtomicReference<List<Reading>> readings = new AtomicReference<>();
        Failure.attempt(base, () -> readings.set(work.apply(trial(point))))
                .ifPresent(failure ->
                        readings.set(Collections.nCopies(plan.subjectIds().size(), Reading.gap(failure.reason()))));
        return new Found(readings.get());
    }

    @Override
    public Stream<String> notes(Found found) {
        return found.readings().stream()
                .flatMap(reading -> Stream.concat(
                        Stream.of(reading.gap(), reading.leftOut()),
                        reading.figures().stream().map(Figure::note)));
    }

    @Override
    public Optional<String> fault(Found found) {
        return notes(found).filter(Failure::isAccident).findFirst();
    }

    private Trial trial(int point) {
        int column = point % plan.columns();
        int row = point / plan.columns() % plan.rows();
        String method = plan.methods().get(point / plan.columns() / plan.rows());
        return new Trial(solvers, recommenders, plan, copyOfBase(), row, column, method);
    }

    /** EMF builds lists and caches as a model is read, so even reading is for one thread at a time. */
    private synchronized Network copyOfBase() {
        return EcoreUtil.copy(base);
    }
}
