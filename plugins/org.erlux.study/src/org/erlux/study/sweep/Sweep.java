package org.erlux.study.sweep;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Method;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Network;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.query.Models;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.points.PointStore;
import org.erlux.study.points.PointStudy;
import org.erlux.study.points.Points;

/**
 * A run of a study. It is prepared on the thread that owns the model, of which it keeps a copy, and can then run on
 * any thread while the model is edited.
 */
public final class Sweep implements PointStudy<StudyResult> {
    /** Stands among a study's methods for the one that Run Analysis would choose. */
    public static final String DEFAULT_METHOD = "default";

    /** The most points × subjects × methods of a study. */
    public static final int MAX_SOLUTIONS = 200_000;

    private final Collation collation;
    private final SweepPoints solver;
    private final Points<SweepPoints.Found> points;

    /**
     * Prepares a study, which need not be in the model that it refers to.
     *
     * @throws SolverException if the study is malformed or past a limit, or one of its subjects is invalid
     */
    public Sweep(Solvers solvers, Recommenders recommenders, Inputs inputs, Study study) {
        Plan plan = Plan.of(solvers, recommenders, inputs, study);
        this.collation = new Collation(plan, inputs.network(), study, recommenders);
        this.solver = new SweepPoints(solvers, recommenders, plan, inputsOf(inputs.network()));
        this.points =
                new Points<>(solver, solver.count(), Runtime.getRuntime().availableProcessors(), inputs.network());
    }

    /** Checks a study as the constructor does, without copying the model, and gives its number of points. */
    public static int check(Solvers solvers, Recommenders recommenders, Inputs inputs, Study study) {
        Plan plan = Plan.of(solvers, recommenders, inputs, study);
        return plan.rows() * plan.columns();
    }

    /** What a study charts: the subjects that it names, or else every port. A network with no demands is its ports. */
    public static List<Subject> subjectsOf(Network network, Study study) {
        List<Subject> named = study.getSubjects().isEmpty() ? List.of(network) : study.getSubjects();
        boolean asPorts = study.getSubjects().isEmpty() || network.getDemands().isEmpty();
        return named.stream()
                .<Subject>flatMap(
                        each -> each == network && asPorts ? Models.portsOf(network).stream() : Stream.of(each))
                .distinct()
                .toList();
    }

    /** What a study's methods can be. */
    public static List<String> methodNames(Solvers solvers) {
        return Stream.concat(
                        Stream.of(DEFAULT_METHOD),
                        solvers.methods(Request.DEFAULT).stream().map(Method::name))
                .distinct()
                .toList();
    }

    /** A copy of a model without its results, recommendations and studies. */
    private static Network inputsOf(Network network) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier() {
            private static final long serialVersionUID = 1L;

            @Override
            protected void copyContainment(EReference reference, EObject original, EObject copy) {
                if (reference.getEContainingClass() != Literals.SUBJECT && reference != Literals.NETWORK__STUDIES) {
                    super.copyContainment(reference, original, copy);
                }
            }
        };
        Network copy = (Network) copier.copy(network);
        copier.copyReferences();
        return copy;
    }

    @Override
    public Points<?> points() {
        return points;
    }

    /**
     * Solves every point, on all cores. One that fails leaves a gap with its reason, and Cancel keeps what is known.
     *
     * @throws SolverException with the first reason, if every point fails
     * @throws CancellationException if cancelled before anything is known
     */
    @Override
    public StudyResult run(PointStore store, Progress progress) {
        return collate(points.solveAll(store, progress), progress.isCancelled());
    }

    @Override
    public Optional<StudyResult> recall(PointStore store, Progress progress) {
        try {
            return Optional.of(collate(points.readAll(store, progress), true));
        } catch (CancellationException noLine) {
            return Optional.empty();
        }
    }

    private StudyResult collate(List<Optional<SweepPoints.Found>> found, boolean cancelled) {
        List<Optional<SweepPoints.Found>> charted = IntStream.range(0, found.size())
                .parallel()
                .mapToObj(point -> found.get(point).map(all -> solver.charted(point, all)))
                .toList();
        return collation.result(
                (method, row, column, subject) -> charted.get(solver.indexOf(method, row, column))
                        .map(point -> point.readings().get(subject))
                        .orElse(Reading.CANCELLED),
                cancelled);
    }
}
