package org.erlux.study.cuts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import org.erlux.model.text.Names;

/**
 * Cuts each link of a network in turn, reroutes, and solves what is left by any network method. A demand that was
 * pinned to the link takes the shortest path. Like an {@link Analysis}, it is prepared on the thread that owns the
 * model and can then run on any thread.
 */
public final class LinkCuts {
    /** Larger networks are solved one at a time, so that the memory needed does not grow with the processors. */
    private static final int MOST_DEMANDS_IN_PARALLEL = 100_000;

    private final Solvers solvers;
    private final Request request;
    private final NetworkSnapshot network;
    private final List<Link> links;
    private final List<List<Integer>> cuts;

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
        this.cuts = group(network.links(), oneWay);
    }

    /** Pairs each link with the first one back that has no partner yet. */
    private static List<List<Integer>> group(List<NetworkSnapshot.Hop> links, boolean oneWay) {
        List<List<Integer>> groups = new ArrayList<>();
        Map<List<Integer>, Deque<List<Integer>>> waiting = new HashMap<>();
        for (int link = 0; link < links.size(); link++) {
            NetworkSnapshot.Hop hop = links.get(link);
            Deque<List<Integer>> opposite = waiting.get(List.of(hop.to(), hop.from()));
            if (oneWay || opposite == null || opposite.isEmpty()) {
                List<Integer> group = new ArrayList<>(List.of(link));
                groups.add(group);
                waiting.computeIfAbsent(List.of(hop.from(), hop.to()), ends -> new ArrayDeque<>())
                        .add(group);
            } else {
                opposite.remove().add(link);
            }
        }
        return groups;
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
        Function<NetworkSnapshot, NetworkFigures> solve = snapshot -> {
            Progress own = progress.step(done.getAndIncrement(), cuts.size() + 1);
            own.checkpoint(0);
            NetworkFigures figures = chosen.method().solve(snapshot, portMethods, request.settings(), own);
            // A simulation that is cancelled gives what it has, which must not be ranked among full runs.
            own.checkpoint(1);
            return figures;
        };
        Assessor assessor = new Assessor(network, solve.apply(network));
        Stream<List<Integer>> each =
                network.demands().size() <= MOST_DEMANDS_IN_PARALLEL ? cuts.parallelStream() : cuts.stream();
        List<Cut> found =
                each.flatMap(cut -> attempt(cut, assessor, solve).stream()).toList();
        return new CutRanking(
                chosen.method().name(),
                chosen.trust().orElseThrow(),
                assessor.intact(),
                found,
                found.size() == cuts.size());
    }

    private Optional<Cut> attempt(
            List<Integer> cut, Assessor assessor, Function<NetworkSnapshot, NetworkFigures> solve) {
        NetworkSnapshot.Hop first = network.links().get(cut.get(0));
        String name = network.switches().get(first.from())
                + (cut.size() == 1 ? " → " : " – ")
                + network.switches().get(first.to());
        List<Link> severed = cut.stream().map(links::get).toList();
        try {
            NetworkFigures figures = solve.apply(without(cut));
            return Optional.of(
                    new Cut(name, severed, Optional.of(assessor.harm(cut, figures)), assessor.firstCutOff(figures)));
        } catch (SolverException unsolved) {
            return Optional.of(new Cut(name, severed, Optional.empty(), Names.capitalised(unsolved.getMessage())));
        } catch (CancellationException cancelled) {
            return Optional.empty();
        }
    }

    private NetworkSnapshot without(List<Integer> cut) {
        List<NetworkSnapshot.Hop> left = IntStream.range(0, links.size())
                .filter(link -> !cut.contains(link))
                .mapToObj(network.links()::get)
                .toList();
        List<NetworkSnapshot.Flow> demands = network.demands().stream()
                .map(demand -> demand.pinnedRoute().isEmpty() ? demand : repinned(demand, cut))
                .toList();
        return new NetworkSnapshot(network.classes(), network.routing(), network.switches(), left, demands);
    }

    private static NetworkSnapshot.Flow repinned(NetworkSnapshot.Flow demand, List<Integer> cut) {
        List<Integer> route = Collections.disjoint(demand.pinnedRoute(), cut)
                ? demand.pinnedRoute().stream()
                        .map(link -> link
                                - (int) cut.stream().filter(gone -> gone < link).count())
                        .toList()
                : List.of();
        return new NetworkSnapshot.Flow(
                demand.name(), demand.source(), demand.destination(), demand.rank(), demand.load(), route);
    }
}
