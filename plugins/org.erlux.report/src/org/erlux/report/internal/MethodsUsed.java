package org.erlux.report.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Method;
import org.erlux.model.OutputPort;
import org.erlux.model.Trust;
import org.erlux.report.table.Table;

/** The methods behind a report's figures and the publications behind those, as the solvers themselves describe them. */
final class MethodsUsed {
    private record Used(InstalledSolver solver, Method<?> method) {}

    private final List<Used> used = new ArrayList<>();

    private final Set<InstalledSolver> cited = new LinkedHashSet<>();

    MethodsUsed(Contents contents) {
        Set<String> names = new HashSet<>();
        Stream.concat(
                        contents.all().map(Finding::result),
                        contents.recommendations().stream().flatMap(each -> each.getAfter().stream()))
                .forEach(result -> names.add(result.getSolver() + ":" + result.getMethod()));
        contents.studies().stream()
                .flatMap(run -> run.result().stream())
                .flatMap(study -> study.series().stream())
                .flatMap(series -> series.points().stream())
                .forEach(point -> names.add(point.solver() + ":" + point.method()));
        for (InstalledSolver solver : contents.solvers().all()) {
            solver.methods().stream()
                    .filter(method -> names.contains(solver.id() + ":" + method.name()))
                    .forEach(method -> used.add(new Used(solver, method)));
        }
        used.forEach(each -> cited.add(each.solver()));
        contents.findings().network().getLinks().forEach(link -> citeSolverOf(link.getFrom(), contents));
    }

    /** A link's results name the network's method, which leaves the link itself to the solver of its kind of port. */
    private void citeSolverOf(OutputPort port, Contents contents) {
        Findings findings = contents.findings();
        if (port == null || !findings.inputs().isNetworked(port) || !findings.isUpToDate(port)) {
            return;
        }
        List<Traffic> carried = findings.losses(port).stream()
                .map(Finding::result)
                .filter(result -> result.getTrust() != Trust.SIMULATED)
                .map(result -> findings.network().getClasses().indexOf(result.getTrafficClass()))
                .<Traffic>map(rank -> new Traffic.Poisson(rank, 1))
                .toList();
        if (!carried.isEmpty()) {
            contents.solvers().candidates(findings.inputs().snapshot(port).withTraffic(carried)).stream()
                    .filter(candidate ->
                            candidate.applies() && !candidate.trust().equals(Optional.of(Trust.SIMULATED)))
                    .findFirst()
                    .ifPresent(candidate -> cited.add(candidate.solver()));
        }
    }

    Table methods() {
        return Table.of("Methods", used)
                .text("Solver", each -> each.solver().name())
                .text("Method", each -> each.method().name())
                .text("What it computes", each -> each.method().description())
                .build();
    }

    Table publications() {
        List<String> sources = cited.stream()
                .flatMap(each -> each.solver().sources().stream())
                .distinct()
                .toList();
        return Table.of("Publications", sources)
                .text("Publication", source -> source)
                .build();
    }
}
