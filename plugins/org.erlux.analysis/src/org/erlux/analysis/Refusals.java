package org.erlux.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Method;

/** Explains why no method was chosen: a verdict, and then a line for each objection. */
final class Refusals {
    private Refusals() {}

    static <M extends Method<?>> String explain(Request request, List<Candidate<M>> asked, List<Candidate<M>> all) {
        String verdict = request.method()
                .map(name -> "The method “" + name + "” does not apply")
                .orElse(all.stream().anyMatch(Candidate::applies) ? "No formula applies" : "No method applies");
        // The objections of methods meant for other kinds of system would only bury the one that matters, and so would
        // those of a solver that has another way.
        Set<InstalledSolver> able =
                asked.stream().filter(Candidate::applies).map(Candidate::solver).collect(Collectors.toSet());
        List<Candidate<M>> near = asked.stream()
                .filter(candidate -> candidate.applicability() instanceof Applicability.Refused
                        && !able.contains(candidate.solver()))
                .toList();
        Map<String, String> solverByReason = new LinkedHashMap<>();
        for (Candidate<M> candidate : near.isEmpty() ? asked : near) {
            candidate
                    .applicability()
                    .objection()
                    .ifPresent(reason -> solverByReason.putIfAbsent(
                            reason, candidate.solver().name()));
        }
        String reasons = solverByReason.entrySet().stream()
                .map(entry -> "\n- " + entry.getValue() + ": " + entry.getKey().replaceFirst("\\.$", "") + ".")
                .collect(Collectors.joining());
        String others = all.stream()
                .filter(Candidate::applies)
                .map(candidate -> candidate.method().name())
                .distinct()
                .collect(Collectors.joining(", "));
        return verdict + "." + reasons + (others.isEmpty() ? "" : "\nMethods that apply: " + others + ".");
    }
}
