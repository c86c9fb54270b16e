package org.erlux.study.internal;

import java.util.List;
import java.util.Optional;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.routing.NetworkLimits;
import org.erlux.study.advice.Loads;
import org.erlux.study.advice.NetworkAdvice;
import org.erlux.study.circuit.CircuitSystem;
import org.erlux.study.recommend.NetworkRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;

/** The admissible load of a network: of its demands and its links' local sources. */
public final class NetworkLoad extends AdmissibleLoad<NetworkSnapshot> implements NetworkRecommender {
    private static final double MIN_FACTOR = 1e-100;

    @Override
    public Optional<String> objection(NetworkSnapshot network) {
        return NetworkLimits.objection(network).or(() -> objectionToCircuits(network));
    }

    @Override
    Optional<Scalable> scalable(Question<NetworkSnapshot> question) {
        NetworkSnapshot network = question.system();
        List<PortSnapshot> ports =
                network.links().stream().map(NetworkSnapshot.Hop::port).toList();
        return NetworkAdvice.hasTarget(network)
                ? Optional.of(new Scalable(Loads.offered(network, question.rank()), ports, MIN_FACTOR))
                : Optional.empty();
    }

    @Override
    CircuitSystem asSystem(NetworkSnapshot network) {
        return CircuitSystem.of(network);
    }

    @Override
    Trial solve(Question<NetworkSnapshot> question, double factor, Progress progress) {
        Candidate<NetworkMethod> method = question.solvers().choose(question.system(), question.request());
        NetworkSnapshot network = Loads.scaled(question.system(), question.rank(), factor);
        NetworkFigures figures = NetworkAdvice.solve(question, method, network, progress);
        NetworkAdvice.requireAllLinks(network, figures.failedLinks());
        Targets targets = new Targets(network.classes());
        List<Figure> held = NetworkAdvice.heldToTargets(question, network, figures, progress);
        double ratio = targets.worstRatio(held);
        return new Trial(
                ratio,
                NetworkAdvice.solution(method, figures),
                ratio > 1 ? targets.describeWorst(held) : "",
                NetworkAdvice.describeMisses(network, figures),
                "After the change this traffic comes to "
                        + Quantities.format(Loads.offered(network, question.rank()), "Erl", 4) + "."
                        + NetworkAdvice.describeDemands(network, figures));
    }

    @Override
    public void apply(Recommendation recommendation) {
        Network network = Models.networkOf(recommendation);
        TrafficClass only = recommendation.getTrafficClass();
        double factor = recommendation.getProposed().get(0);
        for (Demand demand : network.getDemands()) {
            if (only == null || demand.getTrafficClass() == only) {
                demand.setLoad(Numbers.toDigits(demand.getLoad() * factor, 15));
            }
        }
        for (OutputPort port : Models.networkPorts(network)) {
            Models.sourcesOf(port).forEach(source -> Loads.scale(source, only, factor));
        }
    }
}
