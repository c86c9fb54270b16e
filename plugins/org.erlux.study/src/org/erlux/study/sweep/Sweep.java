package org.erlux.study.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.Failure;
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

/**
 * A run of a study. It is prepared on the thread that owns the model, of which it keeps a copy, and can then run on
 * any thread while the model is edited.
 */
public final class Sweep {
    /** Stands among a study's methods for the one that Run Analysis would choose. */
    public static final String DEFAULT_METHOD = "default";

    /** The most points × subjects × methods of a study. */
    public static final int MAX_SOLUTIONS = 200_000;

    private final Solvers solvers;
    private final Recommenders recommenders;
    private final Plan plan;
    private final Collation collation;
    private final Network base;

    /**
     * Prepares a study, which need not be in the model that it refers to.
     *
     * @throws SolverException if the study is malformed or past a limit, or one of its subjects is invalid
     */
    public Sweep(Solvers solvers, Recommenders recommenders, Inputs inputs, Study study) {
        this.solvers = solvers;
        this.recommenders = recommenders;
        this.plan = Plan.of(solvers, recommenders, inputs, study);
        this.collation = new Collation(plan, inputs.network(), study, recommenders);
        this.base = inputsOf(inputs.network());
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

    /**
     * Solves every point, on all cores. One that fails leaves a gap with its reason, and Cancel keeps what is known.
     *
     * @throws SolverException with the first reason, if every point fails
     * @throws CancellationException if cancelled before anything is known
     */
    public StudyResult run(Progress progress) {
        int count = plan.methods().size() * plan.rows() * plan.columns();
        AtomicReferenceArray<List<Reading>> readings = new AtomicReferenceArray<>(count);
        SharedProgress shared = new SharedProgress(progress, count);
        AtomicInteger next = new AtomicInteger();
        Callable<Void> worker = () -> {
            for (int index = next.getAndIncrement();
                    index < count && !progress.isCancelled();
                    index = next.getAndIncrement()) {
                readings.set(index, solve(index, shared.part()));
            }
            return null;
        };
        runAll(Collections.nCopies(Math.min(count, Runtime.getRuntime().availableProcessors()), worker));
        return collation.result(
                (method, row, column, subject) -> {
                    List<Reading> found = readings.get((method * plan.rows() + row) * plan.columns() + column);
                    return found == null ? Reading.CANCELLED : found.get(subject);
                },
                progress.isCancelled());
    }

    private static void runAll(List<Callable<Void>> workers) {
        ExecutorService pool = Executors.newFixedThreadPool(workers.size());
        try {
            for (Future<Void> finished : pool.invokeAll(workers)) {
                finished.get();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException fault) {
            throw new IllegalStateException(fault.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private List<Reading> solve(int index, Progress progress) {
        int column = index % plan.columns();
        int row = index / plan.columns() % plan.rows();
        String method = plan.methods().get(index / plan.columns() / plan.rows());
        List<Reading> readings = new ArrayList<>();
        Failure.attempt(
                        base,
                        () -> readings.addAll(new Trial(solvers, recommenders, plan, copyOfBase())
                                .run(row, column, method, progress)))
                .ifPresent(failure ->
                        readings.addAll(Collections.nCopies(plan.subjectIds().size(), Reading.gap(failure.reason()))));
        progress.report(1);
        return readings;
    }

    /** EMF builds lists and caches as a model is read, so even reading is for one thread at a time. */
    private synchronized Network copyOfBase() {
        return EcoreUtil.copy(base);
    }
}
