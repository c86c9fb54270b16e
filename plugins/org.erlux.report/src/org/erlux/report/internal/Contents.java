package org.erlux.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.Verdict;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.RunOptions;
import org.erlux.model.Demand;
import org.erlux.model.ErluxPackage;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Study;
import org.erlux.model.Subject;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.report.ReportPart;
import org.erlux.report.table.Table;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.cuts.CutRanking;
import org.erlux.study.points.PointStore;
import org.erlux.study.sweep.StudyResult;
import org.erlux.study.sweep.Sweep;

/** What a report says, before it is laid out for pages or for a spreadsheet. */
public final class Contents {

    /** A study's figures, or else why there are none. */
    record StudyRun(Study study, Optional<StudyResult> result, String failure) {}

    /** What the workbench calls a model until the user names it. */
    private static final String NEW_MODEL = "Untitled";

    private static final Comparator<Finding> BY_SEVERITY = Comparator.comparing(
                    (Finding finding) -> finding.verdict() == Verdict.MISSED)
            .thenComparingDouble(finding -> finding.verdict() == Verdict.MISSED ? excess(finding) : loss(finding));

    private final Solvers solvers;
    private final Recommenders recommenders;
    private final Findings findings;
    private final Set<ReportPart> parts;
    private final Map<Subject, List<Finding>> bySubject = new LinkedHashMap<>();
    private List<StudyRun> studies;
    private Cuts cuts;
    private Path file;
    private PointStore store = PointStore.NONE;
    private Optional<Table> whatToChange = Optional.empty();
    private Optional<Block> spectrum = Optional.empty();

    public Contents(Solvers solvers, Recommenders recommenders, Network model, Set<ReportPart> parts) {
        this.solvers = solvers;
        this.recommenders = recommenders;
        this.findings = new Findings(model);
        this.parts = Set.copyOf(parts);
        findings.subjects().forEach(subject -> bySubject.put(subject, findings.of(subject)));
    }

    /** Runs the model's studies, unless they have been run or are not wanted. */
    public void runStudies(Progress progress) {
        if (studies != null) {
            return;
        }
        List<Study> wanted = has(ReportPart.STUDIES) ? network().getStudies() : List.of();
        List<StudyRun> runs = new ArrayList<>();
        for (Study study : wanted) {
            Progress own = progress.step(runs.size(), wanted.size());
            try {
                StudyResult result = new Sweep(solvers, recommenders, findings.inputs(), study).run(store, own);
                runs.add(new StudyRun(study, Optional.of(result), ""));
            } catch (SolverException obstacle) {
                runs.add(new StudyRun(study, Optional.empty(), obstacle.getMessage()));
            }
            own.checkpoint(1);
        }
        studies = runs;
    }

    /** Searches for what would meet the missed targets, unless that has been done or is not wanted. */
    public void findRemedies(Progress progress) {
        if (whatToChange.isEmpty() && has(ReportPart.RECOMMENDATIONS)) {
            whatToChange = Optional.of(WhatToChange.of(this, progress));
        }
    }

    Optional<Table> whatToChange() {
        return whatToChange;
    }

    /** Takes a picture of the spectrum of circuits, unless that has been done or is not wanted. */
    public void drawSpectrum(Progress progress) {
        if (spectrum.isEmpty() && has(ReportPart.DIAGRAMS) && hasCircuits()) {
            spectrum = Optional.of(SpectrumSection.of(this, progress));
        }
    }

    Optional<Block> spectrum() {
        return spectrum;
    }

    boolean hasCircuits() {
        return Circuits.areSwitchedIn(network());
    }

    /** The default method; under circuits with the seed and the allocator of the results, so that all agrees. */
    Request request() {
        SortedMap<String, String> kept = new TreeMap<>();
        all().filter(finding ->
                        hasCircuits() && !finding.stale() && finding.result().getSettings() != null)
                .findFirst()
                .ifPresent(finding -> kept.putAll(
                        Settings.parse(finding.result().getSettings()).values()));
        kept.keySet().retainAll(Set.of("seed", "allocator"));
        // Cuts that were ranked before did not name the default, and their kept points must be found.
        kept.remove("seed", String.valueOf(RunOptions.DEFAULT_SEED));
        return new Request(Optional.empty(), Optional.empty(), new Settings(kept));
    }

    /** Ranks the link cuts, unless that has been done or is not wanted. */
    public void rankCuts(Progress progress) {
        if (cuts == null) {
            cuts = has(ReportPart.CUTS) ? Cuts.rank(solvers, findings.inputs(), request(), store, progress) : Cuts.NONE;
        }
    }

    public void keepIn(PointStore points) {
        store = points;
    }

    /** Takes a ranking that is at hand. */
    public void use(CutRanking ranking) {
        cuts = Cuts.of(ranking);
    }

    /** Offers a file's name as the title, for a model that has no name. The first offer counts. */
    public void nameAfter(Path offered) {
        file = file == null ? offered : file;
    }

    String title() {
        String name = Objects.requireNonNullElse(network().getName(), "");
        return file != null && (name.isBlank() || name.equals(NEW_MODEL))
                ? file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "")
                : Names.of(network());
    }

    Cuts cuts() {
        return cuts;
    }

    Solvers solvers() {
        return solvers;
    }

    Recommenders recommenders() {
        return recommenders;
    }

    Findings findings() {
        return findings;
    }

    Network network() {
        return findings.network();
    }

    boolean has(ReportPart part) {
        return parts.contains(part);
    }

    List<StudyRun> studies() {
        return studies;
    }

    List<Recommendation> recommendations() {
        return bySubject.keySet().stream()
                .filter(subject -> has(ReportPart.RECOMMENDATIONS)
                        && subject.eIsSet(ErluxPackage.Literals.SUBJECT__RECOMMENDATIONS))
                .flatMap(subject -> subject.getRecommendations().stream())
                .toList();
    }

    Stream<Finding> all() {
        return bySubject.values().stream().flatMap(List::stream);
    }

    List<Finding> of(List<? extends Subject> subjects) {
        return subjects.stream()
                .flatMap(subject -> bySubject.get(subject).stream())
                .toList();
    }

    /** Those that miss a target first, by how far, and then the others by their largest loss. */
    <T> List<T> worstFirst(List<T> items, Function<T, List<? extends Subject>> subjectsOf) {
        record Ranked<T>(T item, Finding worst) {}
        return items.stream()
                .map(item -> new Ranked<>(
                        item,
                        of(subjectsOf.apply(item)).stream()
                                .filter(finding ->
                                        Metrics.isLoss(finding.result().getMetric()))
                                .max(BY_SEVERITY)
                                .orElse(null)))
                .sorted(Comparator.comparing(Ranked::worst, Comparator.nullsLast(BY_SEVERITY.reversed())))
                .map(Ranked::item)
                .toList();
    }

    /** The up-to-date losses that miss their targets, the worst first. */
    List<Finding> missed() {
        return all().filter(finding -> !finding.stale() && finding.verdict() == Verdict.MISSED)
                .sorted(BY_SEVERITY.reversed())
                .toList();
    }

    /** Loss ÷ target, for a loss that has a target. */
    static double excess(Finding finding) {
        return loss(finding) / finding.target().orElseThrow();
    }

    private static double loss(Finding finding) {
        return Objects.requireNonNullElse(finding.result().getValue(), 0.0);
    }

    /** The demands, and the ports with traffic of their own, that have no results. */
    List<Subject> unsolved() {
        return bySubject.keySet().stream()
                .filter(subject -> bySubject.get(subject).isEmpty())
                .filter(subject -> subject instanceof Demand
                        || findings.failure(subject).isPresent()
                        || subject instanceof OutputPort port
                                && !Models.sourcesOf(port).isEmpty())
                .toList();
    }
}
