package org.erlux.ui.study.sweep;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.edit.label.ClassColours;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.text.Names;
import org.erlux.report.chart.StudyChart;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.sweep.StudyResult;
import org.erlux.study.sweep.Sweep;
import org.erlux.ui.Background;
import org.erlux.ui.OpenModel;

/** One run of a study for the Chart view: what it was run on, and what has come of it. It belongs to the UI thread. */
final class StudyRun {
    /** A study that took no longer than this is run again after every edit. */
    private static final Duration QUICK = Duration.ofMillis(700);

    /** The figures, or else why there are none. */
    private record Ending(Optional<StudyResult> result, String failure, boolean quick, boolean cancelled) {}

    private final OpenModel model;
    private final Study study;
    private final Study definition;
    private final List<Object> inputs;
    private volatile boolean abandoned;
    private Ending ending;

    private StudyRun(OpenModel model, Study study) {
        this.model = model;
        this.study = study;
        this.definition = EcoreUtil.copy(study);
        this.inputs = inputs();
    }

    /** Starts a run, and calls {@code whenEnded} on the UI thread later. */
    static StudyRun start(OpenModel model, Study study, Runnable whenEnded) {
        StudyRun run = new StudyRun(model, study);
        try {
            Sweep sweep = new Sweep(
                    Solvers.installed(),
                    Recommenders.installed(),
                    model.findings().inputs(),
                    study);
            Background.run("Sweep " + Names.of(study), progress -> run.solve(sweep, progress), ending -> {
                run.ending = ending;
                whenEnded.run();
            });
        } catch (SolverException obstacle) {
            run.ending = new Ending(Optional.empty(), obstacle.getMessage(), true, false);
        }
        return run;
    }

    private Ending solve(Sweep sweep, Progress job) {
        Progress progress = new Progress() {
            @Override
            public void report(double fraction) {
                job.report(fraction);
            }

            @Override
            public boolean isCancelled() {
                return abandoned || job.isCancelled();
            }
        };
        Instant start = Instant.now();
        try {
            StudyResult result = sweep.run(progress);
            boolean quick = !progress.isCancelled() && Instant.now().isBefore(start.plus(QUICK));
            // The first chart loads fonts and classes for a second or so, which is better spent on this thread.
            new StudyChart(result).picture(StudyChart.WIDTH, StudyChart.HEIGHT, 1);
            return new Ending(Optional.of(result), "", quick, progress.isCancelled());
        } catch (SolverException obstacle) {
            return new Ending(
                    Optional.empty(), obstacle.getMessage(), Instant.now().isBefore(start.plus(QUICK)), false);
        } catch (CancellationException cancelled) {
            return new Ending(Optional.empty(), "Cancelled.", false, true);
        }
    }

    /** What the chart depends on besides the study itself: fingerprints, and the names and colours that it shows. */
    private List<Object> inputs() {
        List<Object> parts = new ArrayList<>();
        for (Subject subject : Sweep.subjectsOf(model.network(), study)) {
            parts.addAll(List.of(Names.path(subject), model.findings().inputs().fingerprintWithTargets(subject)));
        }
        model.network().getClasses().forEach(each -> parts.addAll(List.of(Names.of(each), ClassColours.of(each))));
        return parts;
    }

    /** Stops the work, since nobody will look at it. */
    void abandon() {
        abandoned = true;
    }

    OpenModel model() {
        return model;
    }

    Study study() {
        return study;
    }

    boolean hasEnded() {
        return ending != null;
    }

    boolean wasQuick() {
        return hasEnded() && ending.quick();
    }

    boolean wasCancelled() {
        return hasEnded() && ending.cancelled();
    }

    boolean isStale() {
        return !inputs.equals(inputs()) || !EcoreUtil.equals(definition, study);
    }

    /** Takes over a change to the study's vertical scale, which needs no new figures. */
    void restyle() {
        definition.setChart(EcoreUtil.copy(study.getChart()));
        ending = new Ending(
                result().map(found -> found.withLogY(study.getChart().isLogY())),
                failure(),
                wasQuick(),
                wasCancelled());
    }

    Optional<StudyResult> result() {
        return hasEnded() ? ending.result() : Optional.empty();
    }

    String failure() {
        return hasEnded() ? ending.failure() : "";
    }
}
