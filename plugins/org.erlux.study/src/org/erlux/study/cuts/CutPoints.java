package org.erlux.study.cuts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Failure;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.SilentProgress;
import org.erlux.model.Trust;
import org.erlux.model.text.Names;
import org.erlux.study.points.Digest;
import org.erlux.study.points.PointSolver;
import org.erlux.study.points.Points;
import org.erlux.study.points.Provenance;

/** The points of a ranking of cuts: first the intact network, and then each cut. */
final class CutPoints implements PointSolver<CutPoints.Found> {
    /** A {@link Cut} without what the model says of it. */
    record Found(Optional<Cut.Harm> harm, String note) {}

    private final Solvers solvers;
    private final Request request;
    private final NetworkSnapshot network;
    private final String revision;
    private final List<Severance> cuts;
    private final Object intactLock = new Object();
    private Candidate<NetworkMethod> chosen;
    private Assessor assessor;

    CutPoints(Solvers solvers, Inputs inputs, Request request, List<Severance> cuts) {
        this.solvers = solvers;
        this.request = Points.repeatable(request);
        this.network = inputs.networkSnapshot();
        this.revision = inputs.fingerprintWithTargets(inputs.network()).orElseThrow();
        this.cuts = cuts;
    }

    /** The method for the intact network; a {@link SolverException} says why there is none. */
    synchronized Candidate<NetworkMethod> chosen() {
        if (chosen == null) {
            chosen = solvers.choose(network, request);
        }
        return chosen;
    }

    @Override
    public Class<Found> type() {
        return Found.class;
    }

    @Override
    public void describe(int point, Digest key) {
        key.add("cut", revision, point == 0 ? "" : cuts.get(point - 1).links().toString());
        Provenance.add(key, solvers, request);
    }

    @Override
    public Found solve(int point, Progress progress) {
        Candidate<NetworkMethod> ofIntact = chosen();
        if (point == 0) {
            Cut intact = assessor(progress).intact();
            return new Found(intact.harm(), intact.note());
        }
        Assessor against = assessor(new SilentProgress(progress));
        Severance cut = cuts.get(point - 1);
        try {
            NetworkSnapshot left = cut.from(network);
            if (left.links().isEmpty() && network.circuits().isPresent()) {
                return found(against, cut, against.withoutLinks(), "");
            }
            // The new routes may cross a port that has no formula.
            boolean simulated = ofIntact.trust().orElseThrow() == Trust.SIMULATED;
            NetworkMethod method = (simulated ? ofIntact : solvers.choose(left, request)).method();
            NetworkFigures figures = solve(method, left, progress);
            String other =
                    method.name().equals(ofIntact.method().name()) ? "" : "By the method “" + method.name() + "”. ";
            return found(against, cut, figures, other);
        } catch (SolverException unsolved) {
            return new Found(Optional.empty(), Names.capitalised(Names.inOneLine(unsolved.getMessage())));
        }
    }

    private static Found found(Assessor against, Severance cut, NetworkFigures figures, String remark) {
        return new Found(
                Optional.of(against.harm(cut.links(), figures)),
                (remark + against.firstCutOff(figures) + against.outOfReach(figures)).strip());
    }

    /** The figures of every demand are too many to keep, so a run that has a cut to do solves the intact network. */
    private Assessor assessor(Progress progress) {
        synchronized (intactLock) {
            if (assessor == null) {
                assessor = new Assessor(network, solve(chosen().method(), network, progress));
            }
            return assessor;
        }
    }

    private NetworkFigures solve(NetworkMethod method, NetworkSnapshot snapshot, Progress progress) {
        progress.checkpoint(0);
        NetworkFigures figures = method.solve(snapshot, solvers.portMethods(request), request.settings(), progress);
        // A simulation that is cancelled gives what it has, which must not be ranked among full runs.
        progress.checkpoint(1);
        return figures;
    }

    @Override
    public Stream<String> notes(Found found) {
        return Stream.of(found.note());
    }

    @Override
    public Optional<String> fault(Found found) {
        return notes(found).filter(Failure::isAccident).findFirst();
    }
}
