package org.erlux.report.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.solver.Method;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.model.OutputPort;
import org.erlux.model.query.Models;
import org.erlux.report.table.Table;
import org.erlux.study.cuts.CutRanking;

/** The methods behind a report's figures and the publications behind those, as the solvers themselves describe them. */
final class MethodsUsed {
    private record Used(InstalledSolver solver, Method<?> method) {}

    private final List<Used> used = new ArrayList<>();

    MethodsUsed(Contents contents) {
        Set<String> names = new HashSet<>();
        Stream.concat(
                        contents.all().map(Finding::result),
                        contents.recommendations().stream().flatMap(each -> each.getAfter().stream()))
                .forEach(result -> {
                    names.add(result.getSolver() + ":" + result.getMethod());
                    names.add(result.getPortMethod());
                });
        contents.studies().stream()
                .flatMap(run -> run.result().stream())
                .flatMap(study -> study.series().stream())
                .flatMap(series -> series.points().stream())
                .forEach(point -> names.add(point.solver() + ":" + point.method()));
        // A solver may give one name to a method for ports and one for networks.
        Inputs inputs = contents.findings().inputs();
        List<OutputPort> ports = Models.portsOf(contents.network());
        boolean hasNetwork =
                !contents.network().getDemands().isEmpty() || ports.stream().anyMatch(inputs::isNetworked);
        boolean hasPorts = !contents.hasCircuits() || !ports.stream().allMatch(inputs::isNetworked);
        for (InstalledSolver solver : contents.solvers().all()) {
            contents.cuts().ranking().stream()
                    .map(CutRanking::method)
                    .filter(name -> solver.solver().networkMethods().stream()
                            .anyMatch(method -> method.name().equals(name)))
                    .forEach(name -> names.add(solver.id() + ":" + name));
            solver.methods().stream()
                    .filter(method -> method instanceof NetworkMethod ? hasNetwork : hasPorts)
                    .filter(method -> names.contains(solver.id() + ":" + method.name()))
                    .forEach(method -> used.add(new Used(solver, method)));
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
        List<String> sources = used.stream()
                .flatMap(each -> each.solver().solver().sourcesOf(each.method().name()).stream())
                .distinct()
                .toList();
        return Table.of("Publications", sources)
                .text("Publication", source -> source)
                .build();
    }
}
