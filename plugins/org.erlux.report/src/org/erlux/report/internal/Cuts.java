package org.erlux.report.internal;

import java.util.Optional;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Network;
import org.erlux.model.text.Names;
import org.erlux.study.cuts.CutRanking;
import org.erlux.study.cuts.LinkCuts;
import org.erlux.study.points.PointStore;

/**
 * The link cuts of a report.
 *
 * @param failure why there is no ranking; empty if there is one, or if there is nothing to cut
 */
public record Cuts(Optional<CutRanking> ranking, String failure) {
    static final Cuts NONE = new Cuts(Optional.empty(), "");

    /** Up to so many links × demands, the cuts take a few seconds. GÉANT with all pairs is within. */
    private static final long QUICK = 200_000;

    static Cuts of(CutRanking ranking) {
        return new Cuts(Optional.of(ranking), "");
    }

    /** Whether a model has links to cut, and demands to suffer from it. */
    public static boolean exist(Network model) {
        return !model.getLinks().isEmpty() && !model.getDemands().isEmpty();
    }

    /** Whether the cuts of a model are quick enough to be ranked without being asked for. */
    public static boolean areQuick(Solvers solvers, Network model) {
        if (!exist(model) || (long) model.getLinks().size() * model.getDemands().size() > QUICK) {
            return false;
        }
        try {
            return solvers.choose(new Inputs(model).networkSnapshot(), Request.DEFAULT)
                    .isQuick();
        } catch (SolverException unsolvable) {
            return false;
        }
    }

    static Cuts rank(Solvers solvers, Inputs inputs, Request request, PointStore store, Progress progress) {
        if (!exist(inputs.network())) {
            return NONE;
        }
        try {
            CutRanking ranking = new LinkCuts(solvers, inputs, request, false).run(store, progress);
            progress.checkpoint(1);
            return of(ranking);
        } catch (SolverException obstacle) {
            return new Cuts(
                    Optional.empty(), "The links could not be ranked. " + Names.capitalised(obstacle.getMessage()));
        }
    }
}
