package org.erlux.ui.study.sweep;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
import org.erlux.study.points.DeferredStore;
import org.erlux.study.points.PointStore;
import org.erlux.study.points.Shard;
import org.erlux.study.sweep.Studies;
import org.erlux.study.sweep.StudyResult;
import org.erlux.study.sweep.Sweep;
import org.erlux.ui.Background;
import org.erlux.ui.OpenModel;
import org.erlux.ui.StudyCache;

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
    private final String label;
    private volatile boolean abandoned;
    private Ending ending;
    private Optional<StudyResult> soFar = Optional.empty();

    private StudyRun(OpenModel model, Study study) {
        this.model = model;
        this.study = study;
        this.definition = EcoreUtil.copy(study);
        this.inputs = inputs();
        this.label = labelOf(model, study);
    }

    /** Whether a study may be run unasked: it solves no network, and no method of it is a simulation with settings. */
    static boolean isLight(OpenModel model, Study study) {
        return model.network().getDemands().isEmpty()
                && Studies.settingsOf(Solvers.installed(), study.getMethods()).isEmpty();
    }

    /**
     * Starts a run, and calls {@code whenChanged} on the UI thread as it has more to show, and at its end.
     *
     * @param knownQuick whether it follows a quick run of the study
     */
    static StudyRun start(OpenModel model, Study study, boolean knownQuick, Runnable whenChanged) {
        StudyRun run = new StudyRun(model, study);
        try {
            Sweep sweep = run.prepare();
            boolean light = isLight(model, study);
            PointStore labelled = StudyCache.get().labelled(run.label);
            PointStore store = light || knownQuick
                    ? new DeferredStore(labelled)
                    : new Previews(labelled, () -> run.preview(sweep, whenChanged));
            Background.runSteady(
                    "Sweep " + Names.of(study),
                    progress -> run.solve(sweep, store, light || knownQuick, progress),
                    ending -> {
                        run.ending = ending;
                        whenChanged.run();
                    });
        } catch (SolverException obstacle) {
            run.ending = new Ending(Optional.empty(), obstacle.getMessage(), true, false);
        }
        return run;
    }

    /** The study of a model that was run last, if the model is still as it was then. */
    static Optional<Study> lastKept(OpenModel model) {
        Map<Instant, Study> byUse = new HashMap<>();
        for (Study study : model.network().getStudies()) {
            StudyCache.get().lastUse(labelOf(model, study)).ifPresent(time -> byUse.put(time, study));
        }
        return byUse.keySet().stream().max(Instant::compareTo).map(byUse::get);
    }

    /** Draws what the cache has of a study, solving nothing. If it has any, {@code whenFound} gets the ended run. */
    static void recall(OpenModel model, Study study, Consumer<StudyRun> whenFound) {
        StudyRun run = new StudyRun(model, study);
        // Preparing a sweep copies the model, which takes a while if that is large.
        if (StudyCache.get().lastUse(run.label).isEmpty()) {
            return;
        }
        try {
            Sweep sweep = run.prepare();
            Background.runUnasked(
                    "Read " + Names.of(study),
                    progress -> read(sweep, progress),
                    kept -> kept.ifPresent(ending -> {
                        run.ending = ending;
                        whenFound.accept(run);
                    }));
        } catch (SolverException obstacle) {
            // Nobody asked for this chart. Running the study tells what is wrong with it.
        }
    }

    private static Optional<Ending> read(Sweep sweep, Progress progress) {
        PointStore cache = StudyCache.get();
        boolean partial = sweep.points().kept(Shard.WHOLE, cache, progress)
                < sweep.points().count(Shard.WHOLE);
        return sweep.recall(cache, progress).map(result -> drawn(result, false, partial));
    }

    private void preview(Sweep sweep, Runnable whenChanged) {
        Optional<StudyResult> known = sweep.recall(StudyCache.get(), Progress.NONE);
        Background.onUiThread(() -> {
            soFar = known;
            whenChanged.run();
        });
    }

    private Sweep prepare() {
        return new Sweep(
                Solvers.installed(), Recommenders.installed(), model.findings().inputs(), study);
    }

    private Ending solve(Sweep sweep, PointStore store, boolean mayRunUnasked, Progress job) {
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
            // A study that is quick only thanks to the cache could take hours after an edit.
            boolean trusted = mayRunUnasked || sweep.points().kept(Shard.WHOLE, store, progress) == 0;
            StudyResult result = sweep.run(store, progress);
            boolean quick = trusted && !progress.isCancelled() && Instant.now().isBefore(start.plus(QUICK));
            return drawn(result, quick, progress.isCancelled());
        } catch (SolverException obstacle) {
            return new Ending(
                    Optional.empty(), obstacle.getMessage(), Instant.now().isBefore(start.plus(QUICK)), false);
        } catch (CancellationException cancelled) {
            return new Ending(Optional.empty(), "Cancelled.", false, true);
        }
    }

    private static Ending drawn(StudyResult result, boolean quick, boolean cancelled) {
        // The first chart loads fonts and classes for a second or so, which is better spent on this thread.
        new StudyChart(result).picture(StudyChart.WIDTH, StudyChart.HEIGHT, 1);
        return new Ending(Optional.of(result), "", quick, cancelled);
    }

    /** Names a study of a model as it stands, whatever file that is in. */
    private static String labelOf(OpenModel model, Study study) {
        return Sweep.subjectsOf(model.network(), study).stream()
                .map(subject -> model.findings().inputs().fingerprint(subject).orElse(""))
                .collect(Collectors.joining(" ", study.getId() + " ", ""));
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

    /** The points that were done a moment ago, while it runs. */
    Optional<StudyResult> soFar() {
        return soFar;
    }

    String failure() {
        return hasEnded() ? ending.failure() : "";
    }
}
