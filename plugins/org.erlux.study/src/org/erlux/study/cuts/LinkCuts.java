package org.erlux.study.cuts;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.model.Link;
import org.erlux.study.points.PointStore;
import org.erlux.study.points.PointStudy;
import org.erlux.study.points.Points;

/**
 * Cuts each link of a network in turn, reroutes, and solves what is left by any network method.
 * Like an {@link Analysis}, it is prepared on the thread that owns the
 * model and can then run on any thread.
 */
public final class LinkCuts implements PointStudy<CutRanking> {
    /** Larger networks are solved one at a time, so that the memory needed does not grow with the processors. */
    private static final int MOST_DEMANDS_IN_PARALLEL = 100_000;

    private final List<Link> links;
    private final List<Severance> cuts;
    private final CutPoints solver;
    private final Optional<String> allocator;
    private final Points<CutPoints.Found> points;

    /**
     * Prepares the cuts.
     *
     * @param oneWay whether to cut each link alone, and not with the one that runs back beside it as a digger would
     * @throws SolverException if the model is invalid, or has no links or no demands
     */
    public LinkCuts(Solvers solvers, Inputs inputs, Request request, boolean oneWay) {
        NetworkSnapshot network = inputs.networkSnapshot();
        this.links = List.copyOf(inputs.network().getLinks());
        if (links.isEmpty() || network.demands().isEmpty()) {
            throw SolverException.refusal("There is nothing to cut: that takes a network with links and demands.");
        }
        this.cuts = Severance.all(network, oneWay);
        this.solver = new CutPoints(solvers, inputs, request, cuts);
        this.allocator = UserAllocator.nameIn(request.settings());
        int threads = network.demands().size() <= MOST_DEMANDS_IN_PARALLEL
                ? Runtime.getRuntime().availableProcessors()
                : 1;
        this.points = new Points<>(solver, cuts.size() + 1, threads, inputs.network());
    }

    @Override
    public Points<?> points() {
        return points;
    }

    /**
     * Solves the intact network and each cut one. Cancel keeps the cuts that are done.
     *
     * @throws SolverException if the intact network cannot be solved
     * @throws CancellationException if cancelled before that is
     */
    @Override
    public CutRanking run(PointStore store, Progress progress) {
        return rank(points.solveAll(store, progress)).orElseThrow(CancellationException::new);
    }

    @Override
    public Optional<CutRanking> recall(PointStore store, Progress progress) {
        return rank(points.readAll(store, progress));
    }

    private Optional<CutRanking> rank(List<Optional<CutPoints.Found>> found) {
        List<Cut> done = IntStream.range(0, cuts.size())
                .mapToObj(index -> found.get(index + 1).map(point -> cut(cuts.get(index), point)))
                .flatMap(Optional::stream)
                .toList();
        return found.get(0)
                .map(intact -> new CutRanking(
                        solver.chosen().method().name(),
                        allocator,
                        solver.chosen().trust().orElseThrow(),
                        new Cut(Assessor.NOTHING, List.of(), intact.harm(), intact.note()),
                        done,
                        done.size() == cuts.size()));
    }

    private Cut cut(Severance cut, CutPoints.Found found) {
        return new Cut(cut.name(), cut.links().stream().map(links::get).toList(), found.harm(), found.note());
    }
}
