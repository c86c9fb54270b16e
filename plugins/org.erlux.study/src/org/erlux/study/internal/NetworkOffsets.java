package org.erlux.study.internal;

import java.util.List;
import java.util.Optional;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Contention;
import org.erlux.routing.DemandOffsets;
import org.erlux.routing.NetworkLimits;
import org.erlux.routing.Routes;
import org.erlux.study.advice.NetworkAdvice;
import org.erlux.study.advice.Sharers;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.NetworkRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/** The offset times of a network, each of which keeps priority strict to the end of its class's slowest route. */
public final class NetworkOffsets extends StrictOffsets implements NetworkRecommender {
    @Override
    public Optional<String> objection(NetworkSnapshot network) {
        return network.links().stream().noneMatch(link -> link.port().contention() == Contention.OFFSET)
                ? Optional.of("no link's contention rule is offset priority")
                : NetworkLimits.objection(network);
    }

    @Override
    public Answer recommend(Question<NetworkSnapshot> question, Progress progress) {
        NetworkSnapshot network = question.system();
        unbounded(network.classes()).ifPresent(reason -> {
            throw SolverException.refusal(reason);
        });
        Change change = Change.of(network.classes(), new DemandOffsets(Routes.of(network)).ofClasses());
        NetworkSnapshot changed = withClasses(network, change.classes());
        Candidate<NetworkMethod> method = question.solvers().choose(network, question.request());
        NetworkFigures before = NetworkAdvice.solve(question, method, network, progress.step(0, 2));
        NetworkFigures after = NetworkAdvice.solve(question, method, changed, progress.step(1, 2));
        NetworkAdvice.requireAllLinks(changed, after.failedLinks());
        Targets targets = new Targets(network.classes());
        boolean feasible = after.demands().values().stream().allMatch(targets::areMet);
        String note = "Priority is then strict on every route." + NetworkAdvice.describeDemands(changed, after)
                + (feasible ? "" : " Add wavelengths, or lower the load.");
        return change.propose(
                feasible, List.of(note), NetworkAdvice.solution(method, before), NetworkAdvice.solution(method, after));
    }

    private static NetworkSnapshot withClasses(NetworkSnapshot network, List<ClassSnapshot> classes) {
        List<NetworkSnapshot.Hop> links = network.links().stream()
                .map(link -> link.withPort(Sharers.changed(link.port(), port -> port.withClasses(classes))))
                .toList();
        return new NetworkSnapshot(classes, network.routing(), network.switches(), links, network.demands());
    }
}
