package org.erlux.study.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Trust;
import org.erlux.model.text.Names;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/** Makes and solves the variants of a port. */
final class Alternatives {
    private final Solvers solvers;
    private final Recommenders recommenders;
    private final PortSnapshot port;
    private final Supplier<Progress> steps;

    Alternatives(Solvers solvers, Recommenders recommenders, PortSnapshot port, Supplier<Progress> steps) {
        this.solvers = solvers;
        this.recommenders = recommenders;
        this.port = port;
        this.steps = steps;
    }

    /** With one class there is nothing to share, so every policy is FIFO. */
    List<Alternative> policies() {
        BufferSnapshot buffer = port.buffer().orElseThrow();
        List<Integer> none = Collections.nCopies(port.classes().size(), buffer.delayLines());
        List<Alternative> found = new ArrayList<>();
        found.add(solve("FIFO", withPolicy(BufferPolicy.FIFO, none), Request.DEFAULT));
        if (port.loadedRanks().length > 1) {
            for (BufferPolicy policy : List.of(BufferPolicy.PBS, BufferPolicy.PBSO)) {
                found.add(atBestThresholds(policy));
            }
        }
        if (found.stream().noneMatch(Alternative::present)) {
            found.add(solve(label(buffer.policy(), lowerThresholds()), port, Request.DEFAULT));
        }
        return found;
    }

    private Alternative atBestThresholds(BufferPolicy policy) {
        PortSnapshot variant = withPolicy(policy, port.buffer().orElseThrow().thresholds());
        if (!new Targets(port.classes()).existFor(port.loadedRanks())) {
            Alternative found = solve(label(policy, lowerThresholds()), variant, Request.DEFAULT);
            String note = (found.note() + " Set a loss target to see it at its best threshold.").strip();
            return new Alternative(found.label(), found.present(), found.solution(), Optional.empty(), note);
        }
        try {
            Question<PortSnapshot> question = new Question<>(variant, OptionalInt.empty(), solvers, Request.DEFAULT);
            if (recommenders.forPort("thresholds", variant).recommend(question, steps.get())
                    instanceof Answer.Proposal best) {
                return new Alternative(
                        label(policy, best.proposed()),
                        variant.equals(port) && best.proposed().equals(best.current()),
                        Optional.of(best.after()),
                        Optional.empty(),
                        best.note());
            }
            return unsolved(policy.name(), false, "Its best threshold needs a loss target.");
        } catch (SolverException obstacle) {
            return unsolved(policy.name(), false, obstacle.getMessage());
        }
    }

    private PortSnapshot withPolicy(BufferPolicy policy, List<Integer> thresholds) {
        BufferSnapshot buffer = port.buffer().orElseThrow();
        return port.withBuffer(new BufferSnapshot(buffer.delayLines(), buffer.slotTime(), policy, thresholds));
    }

    private List<Double> lowerThresholds() {
        return IntStream.of(port.loadedRanks())
                .skip(1)
                .mapToObj(rank ->
                        port.buffer().orElseThrow().thresholds().get(rank).doubleValue())
                .toList();
    }

    private static String label(BufferPolicy policy, List<Double> thresholds) {
        return thresholds.isEmpty()
                ? policy.name()
                : policy.name()
                        + (thresholds.size() == 1 ? ", threshold " : ", thresholds ")
                        + Changes.list(thresholds);
    }

    List<Alternative> contentions() {
        return Stream.of(Contention.values())
                .filter(rule -> rule == port.contention()
                        || rule != Contention.OFFSET && (rule != Contention.PREEMPT || port.loadedRanks().length > 1))
                .map(rule -> solve(label(rule), port.withContention(rule), Request.DEFAULT))
                .toList();
    }

    private static String label(Contention rule) {
        return switch (rule) {
            case DROP -> "Drop";
            case PREEMPT -> "Preemption";
            case OFFSET -> "Offset priority";
            case SEGMENT -> "Segmentation";
        };
    }

    List<Alternative> conversions() {
        return List.of(
                solve("Full conversion", port.withConversion(Conversion.FULL), Request.DEFAULT),
                solve("No conversion", port.withConversion(Conversion.NONE), Request.DEFAULT));
    }

    /** Every analytical method that applies, the most trustworthy first. */
    List<Alternative> methods() {
        List<Candidate<PortMethod>> analytical = solvers.candidates(port).stream()
                .filter(candidate -> candidate.trust().orElse(Trust.SIMULATED) != Trust.SIMULATED)
                .sorted(Comparator.comparing(candidate -> candidate.trust().orElseThrow()))
                .toList();
        List<Alternative> found = new ArrayList<>();
        Optional<Solution> exact = Optional.empty();
        for (Candidate<PortMethod> candidate : analytical) {
            Request request = Request.of(
                    candidate.solver().id() + ":" + candidate.method().name(), Settings.NONE);
            Alternative solved = solve(candidate.label(), port, request);
            boolean isExact = candidate.trust().orElseThrow() == Trust.EXACT;
            found.add(new Alternative(
                    solved.label(),
                    found.isEmpty(),
                    solved.solution(),
                    isExact ? Optional.empty() : exact,
                    solved.note()));
            if (isExact && exact.isEmpty()) {
                exact = solved.solution();
            }
        }
        return found;
    }

    private Alternative solve(String label, PortSnapshot variant, Request request) {
        try {
            Solution solution = solvers.solve(variant, request, steps.get());
            String note = solution.figures().stream()
                    .filter(figure -> figure.trust() != Trust.EXACT)
                    .map(Figure::note)
                    .findFirst()
                    .orElse("");
            return new Alternative(label, variant.equals(port), Optional.of(solution), Optional.empty(), note);
        } catch (SolverException obstacle) {
            return unsolved(label, variant.equals(port), obstacle.getMessage());
        }
    }

    private static Alternative unsolved(String label, boolean present, String reason) {
        return new Alternative(label, present, Optional.empty(), Optional.empty(), Names.capitalised(reason));
    }
}
