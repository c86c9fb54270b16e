package org.erlux.study.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.erlux.edit.label.Labels;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Scheduler;
import org.erlux.model.Trust;
import org.erlux.model.text.Names;
import org.erlux.model.text.Quantities;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.advice.Trials;
import org.erlux.study.design.Mix;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/** Makes and solves the variants of a port. */
final class Alternatives {
    private final Solvers solvers;
    private final Recommenders recommenders;
    private final PortSnapshot port;
    private final Request byDefault;
    private final Supplier<Progress> steps;

    /** The present port is a row of every group, and may take a simulation. */
    private final Map<Map.Entry<PortSnapshot, Request>, Solution> solved = new HashMap<>();

    Alternatives(
            Solvers solvers,
            Recommenders recommenders,
            PortSnapshot port,
            Settings settings,
            Supplier<Progress> steps) {
        this.byDefault = new Request(Optional.empty(), Optional.empty(), settings);
        this.solvers = solvers;
        this.recommenders = recommenders;
        this.port = port;
        this.steps = steps;
    }

    List<Alternative> policies() {
        BufferSnapshot buffer = port.buffer().orElseThrow();
        List<Integer> none = Collections.nCopies(port.classes().size(), buffer.delayLines());
        List<Alternative> found = new ArrayList<>();
        found.add(solve("FIFO", withPolicy(BufferPolicy.FIFO, none), byDefault));
        for (BufferPolicy policy : List.of(BufferPolicy.PBS, BufferPolicy.PBSO)) {
            found.add(atBestThresholds(policy));
        }
        if (found.stream().noneMatch(Alternative::present)) {
            found.add(solve(label(buffer.policy(), lowerThresholds()), port, byDefault));
        }
        return found;
    }

    private Alternative atBestThresholds(BufferPolicy policy) {
        PortSnapshot variant = withPolicy(policy, port.buffer().orElseThrow().thresholds());
        if (!new Targets(port.classes()).existFor(port.loadedRanks())) {
            Alternative found = solve(label(policy, lowerThresholds()), variant, byDefault);
            String note = (found.note() + " Set a loss target to see it at its best threshold.").strip();
            return new Alternative(found.label(), found.present(), found.solution(), Optional.empty(), note);
        }
        try {
            Question<PortSnapshot> question = new Question<>(variant, OptionalInt.empty(), solvers, byDefault);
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
            return unsolved(policy.name(), false, Names.inOneLine(obstacle.getMessage()));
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
                .map(rule -> solve(label(rule), port.withContention(rule), byDefault))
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
        PortSnapshot full = port.withoutConverterLimits().withConversion(Conversion.FULL);
        Map<PortSnapshot, String> variants = new LinkedHashMap<>();
        variants.put(full, "Full conversion");
        if (!port.isSlotted()) {
            for (long count : new long[] {port.channels() / 2, port.channels() / 4}) {
                if (count > 0) {
                    variants.put(full.withConverters((int) count), Names.count(count, "converter"));
                }
            }
            if (port.wavelengths() > 2) {
                variants.put(full.withTuningRange(1), "Tuning range ±1");
            }
        }
        variants.putIfAbsent(port.conversion() == Conversion.FULL ? port : full, describeConverters());
        variants.put(port.withConversion(Conversion.NONE), "No conversion");
        return solve(variants);
    }

    private String describeConverters() {
        List<String> parts = new ArrayList<>();
        port.converters().ifPresent(count -> parts.add(Names.count(count, "converter")));
        port.sharedPool().ifPresent(pool -> parts.add(Names.count(pool.converters(), "shared converter")));
        port.tuningRange().ifPresent(range -> parts.add("tuning range ±" + range));
        return Names.capitalised(String.join(", ", parts));
    }

    /** Fewer and more lines; for bursts also the other scheduler, and half and twice the granularity. */
    List<Alternative> delayLines() {
        Mix present = Mix.of(port);
        int lines = present.delayLines();
        Map<PortSnapshot, String> variants = new LinkedHashMap<>();
        for (int count : lines == 1 ? new int[] {1, 2, 4, 8} : new int[] {1, (lines + 1) / 2, lines, 2 * lines}) {
            variants.put(present.withDelayLines(count).on(port), count == 1 ? "None" : Names.count(count, "line"));
        }
        if (lines > 1 && !port.isSlotted()) {
            BufferSnapshot buffer = port.buffer().orElseThrow();
            for (double step : new double[] {buffer.slotTime() / 2, buffer.slotTime() * 2}) {
                variants.put(
                        port.withBuffer(new BufferSnapshot(lines, step, buffer.policy(), buffer.thresholds())),
                        lines + " lines, granularity " + Quantities.format(step, "s", 3));
            }
            Scheduler other = port.scheduler() == Scheduler.HORIZON ? Scheduler.VOID_FILLING : Scheduler.HORIZON;
            variants.put(port.withScheduler(other), lines + " lines, " + Labels.of(other));
        }
        return solve(variants);
    }

    private List<Alternative> solve(Map<PortSnapshot, String> variants) {
        return variants.entrySet().stream()
                .map(variant -> solve(variant.getValue(), variant.getKey(), byDefault))
                .toList();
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
            Alternative row = solve(candidate.label(), port, request);
            boolean isExact = candidate.trust().orElseThrow() == Trust.EXACT;
            found.add(new Alternative(
                    row.label(), found.isEmpty(), row.solution(), isExact ? Optional.empty() : exact, row.note()));
            if (isExact && exact.isEmpty()) {
                exact = row.solution();
            }
        }
        return found;
    }

    private Alternative solve(String label, PortSnapshot variant, Request request) {
        try {
            Solution solution = solved.computeIfAbsent(
                    Map.entry(variant, request),
                    key -> new Question<>(variant, OptionalInt.empty(), solvers, request)
                            .solve(Trials.withoutTargets(variant), steps.get()));
            String note = solution.figures().stream()
                    .filter(figure -> figure.trust() == Trust.APPROXIMATE)
                    .map(Figure::note)
                    .findFirst()
                    .orElse("");
            return new Alternative(label, variant.equals(port), Optional.of(solution), Optional.empty(), note);
        } catch (SolverException obstacle) {
            return unsolved(label, variant.equals(port), Names.inOneLine(obstacle.getMessage()));
        }
    }

    private static Alternative unsolved(String label, boolean present, String reason) {
        return new Alternative(label, present, Optional.empty(), Optional.empty(), Names.capitalised(reason));
    }
}
