package org.erlux.study.cuts;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Link;
import org.erlux.model.Trust;
import org.erlux.model.text.Names;

/**
 * Cuts each link of a network in turn, reroutes, and solves what is left by any network method.
 * Like an {@link Analysis}, it is prepared on the thread that owns the
 * model and can then run on any thread.
 */
public final class LinkCuts {
    /** Larger networks are solved one at a time, so that the memory needed does not grow with the processors. */
    private static final int MOST_DEMANDS_IN_PARALLEL = 100_000;

    private final Solvers solvers;
    private final Request request;
    private final NetworkSnapshot network;
    private final List<Link> links;
    private final List<Severance> cuts;

    /**
     * Prepares the cuts.
     *
     * @param oneWay whether to cut each link alone, and not with the one that runs back beside it as a digger would
     * @throws SolverException if the model is invalid, or has no links or no demands
     */
    public LinkCuts(Solvers solvers, Inputs inputs, Request request, boolean oneWay) {
        this.solvers = solvers;
        this.request = request;
        this.network = inputs.networkSnapshot();
        this.links = List.copyOf(inputs.network().getLinks());
        if (links.isEmpty() || network.demands().isEmpty()) {
            throw SolverException.refusal("There is nothing to cut: that takes a network with links and demands.");
        }
        this.cuts = Severance.all(network, oneWay);
    }

    /**
     * Solves the intact network and each cut one. Cancel keeps the cuts that are done.
     *
     * @throws SolverException if the intact network cannot be solved
     * @throws CancellationException if cancelled before that is
     */
    public CutRanking run(Progress progress) {
        Candidate<NetworkMethod> chosen = solvers.choose(network, request);
        Function<PortSnapshot, PortMethod> portMethods = solvers.portMethods(request);
        AtomicInteger done = new AtomicInteger();
        BiFunction<NetworkMethod, NetworkSnapshot, NetworkFigures> solve = (method, snapshot) -> {
            Progress own = progress.step(done.getAndIncrement(), cuts.size() + 1);
            own.checkpoint(0);
            NetworkFigures figures = method.solve(snapshot, portMethods, request.settings(), own);
            // A simulation that is cancelled gives what it has, which must not be ranked among full runs.
            own.checkpoint(1);
            return figures;
        };
        Assessor assessor = new Assessor(network, solve.apply(chosen.method(), network));
        Stream<Severance> each =
                network.demands().size() <= MOST_DEMANDS_IN_PARALLEL ? cuts.parallelStream() : cuts.stream();
        List<Cut> found = each.flatMap(cut -> attempt(cut, assessor, chosen, solve).stream())
                .toList();
        return new CutRanking(
                chosen.method().name(),
                chosen.trust().orElseThrow(),
                assessor.intact(),
                found,
                found.size() == cuts.size());
    }

    private Optional<Cut> attempt(
            Severance cut,
            Assessor assessor,
            Candidate<NetworkMethod> ofIntact,
            BiFunction<NetworkMethod, NetworkSnapshot, NetworkFigures> solve) {
        String name = cut.name();
        List<Link> severed = cut.links().stream().map(links::get).toList();
        try {
            NetworkSnapshot left = cut.from(network);
            // The new routes may cross a port that has no formula.
            boolean simulated = ofIntact.trust().orElseThrow() == Trust.SIMULATED;
            NetworkMethod method = (simulated ? ofIntact : solvers.choose(left, request)).method();
            NetworkFigures figures = solve.apply(method, left);
            String other =
                    method.name().equals(ofIntact.method().name()) ? "" : "By the method “" + method.name() + "”. ";
            return Optional.of(new Cut(
                    name,
                    severed,
                    Optional.of(assessor.harm(cut.links(), figures)),
                    (other + assessor.firstCutOff(figures)).strip()));
        } catch (SolverException unsolved) {
            return Optional.of(new Cut(
                    name, severed, Optional.empty(), Names.capitalised(Names.inOneLine(unsolved.getMessage()))));
        } catch (CancellationException cancelled) {
            return Optional.empty();
        }
    }
}
