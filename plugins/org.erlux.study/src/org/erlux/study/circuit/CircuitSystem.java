package org.erlux.study.circuit;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Trust;
import org.erlux.routing.Lightpaths;
import org.erlux.study.advice.Loads;
import org.erlux.study.advice.NetworkAdvice;

/**
 * A network, or a port that has no link, so that one study of circuits serves both.
 *
 * @param lonePort whether it is such a port, held as a network of one link but solved by the methods for ports
 */
public record CircuitSystem(NetworkSnapshot network, boolean lonePort) {
    /** The figures of the whole, and those of its links and demands. */
    public record Solved(Solution whole, NetworkFigures parts) {}

    public static CircuitSystem of(NetworkSnapshot network) {
        return new CircuitSystem(network, false);
    }

    public static CircuitSystem of(PortSnapshot port) {
        return new CircuitSystem(Lightpaths.networkOf(port), true);
    }

    public CircuitSystem with(NetworkSnapshot changed) {
        return new CircuitSystem(changed, lonePort);
    }

    public CircuitSystem withPorts(UnaryOperator<PortSnapshot> change) {
        return with(network.withPorts(change));
    }

    /** With so many slots on every fibre. */
    CircuitSystem withSlots(int slots) {
        return withPorts(port -> port.withChannels(port.fibres(), slots));
    }

    CircuitSystem scaled(OptionalInt rank, double factor) {
        return with(Loads.scaled(network, rank, factor));
    }

    /** The trust of the method that a request comes to; a {@code SolverException} says why there is none. */
    public Trust trust(Solvers solvers, Request request) {
        Candidate<?> chosen = lonePort ? solvers.choose(port(), request) : solvers.choose(network, request);
        return chosen.trust().orElseThrow();
    }

    /** Solves it in full, or throws: a cancelled simulation gives what it has, which must not pass for a full run. */
    public Solved solve(Solvers solvers, Request request, Progress progress) {
        Solved solved = lonePort ? solvePort(solvers, request, progress) : solveNetwork(solvers, request, progress);
        progress.checkpoint(1);
        return solved;
    }

    private Solved solvePort(Solvers solvers, Request request, Progress progress) {
        Solution whole = Loads.withThroughput(solvers.solve(port(), request, progress), port());
        return new Solved(whole, new NetworkFigures(List.of(), Map.of(), Map.of(), Map.of(), Map.of()));
    }

    private Solved solveNetwork(Solvers solvers, Request request, Progress progress) {
        Candidate<NetworkMethod> chosen = solvers.choose(network, request);
        NetworkFigures figures =
                chosen.method().solve(network, solvers.portMethods(request), request.settings(), progress);
        NetworkAdvice.requireAllLinks(network, figures.failedLinks());
        return new Solved(NetworkAdvice.solution(chosen, figures), figures);
    }

    private PortSnapshot port() {
        return network.links().get(0).port();
    }
}
