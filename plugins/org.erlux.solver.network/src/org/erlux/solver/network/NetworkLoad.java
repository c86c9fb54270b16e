package org.erlux.solver.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Demand;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.TrafficClass;
import org.erlux.model.Trust;
import org.erlux.model.query.Models;
import org.erlux.model.text.Numbers;
import org.erlux.model.text.Quantities;
import org.erlux.routing.NetworkLimits;
import org.erlux.study.advice.Loads;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.NetworkRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Searches;
import org.erlux.study.recommend.Targets;

/** The largest factor on the demands and the links' local sources, or on one class of them, that meets every target. */
public final class NetworkLoad implements NetworkRecommender {
    private static final int DIGITS = 9;
    private static final int SIMULATED_DIGITS = 2;
    private static final double LEAST_FACTOR = 1e-100;
    private static final double LEAST_CLASS_FACTOR = 1e-9;

    /** So much traffic for each channel of the network is no design, so a target that it meets limits nothing. */
    private static final double MOST_CHANNEL_LOAD = 1000;

    @Override
    public String question() {
        return "load";
    }

    @Override
    public String title() {
        return "Admissible Load";
    }

    @Override
    public boolean takesClass() {
        return true;
    }

    @Override
    public Optional<String> objection(NetworkSnapshot network) {
        return NetworkLimits.objection(network);
    }

    @Override
    public Answer recommend(Question<NetworkSnapshot> question, Progress progress) {
        NetworkSnapshot network = question.system();
        if (!Advising.hasTarget(network)) {
            return new Answer.NeedsTarget(List.of());
        }
        OptionalInt rank = question.rank();
        double offered = offered(network, rank);
        if (offered == 0) {
            throw SolverException.refusal("there is no such traffic to scale");
        }
        Trials trials = new Trials(question, progress);
        Solution before = trials.at(1).whole();
        double sourceLimit = network.links().stream()
                .mapToDouble(link -> Loads.largestFactor(link.port(), rank))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double channels = network.links().stream()
                .mapToDouble(link -> link.port().channels())
                .sum();
        double most = Math.max(1, Math.min(sourceLimit, MOST_CHANNEL_LOAD * channels / offered));
        double least = rank.isPresent() ? LEAST_CLASS_FACTOR : LEAST_FACTOR;
        boolean simulated = trials.method.trust().orElseThrow() == Trust.SIMULATED;
        OptionalDouble found = Searches.largest(
                factor -> trials.at(factor).worstRatio(), least, most, simulated ? SIMULATED_DIGITS : DIGITS);
        if (found.isEmpty()) {
            String note = "Even with next to none of this traffic, a target is missed."
                    + trials.at(least).remarks();
            return new Answer.Proposal(List.of(1.0), List.of(1.0), false, note, before, before);
        }
        if (most < sourceLimit && trials.known.values().stream().allMatch(trial -> trial.worstRatio() <= 1)) {
            throw SolverException.refusal(
                    "no target limits this traffic. Give its class a loss target, or a tighter one");
        }
        double factor = found.getAsDouble();
        Trial after = trials.at(factor);
        String note = trials.at(1).misses() + "After the change this traffic comes to "
                + Quantities.format(offered * factor, "Erl", 4) + "." + after.remarks();
        return new Answer.Proposal(List.of(1.0), List.of(factor), after.worstRatio() <= 1, note, before, after.whole());
    }

    private static double offered(NetworkSnapshot network, OptionalInt rank) {
        return network.demands().stream()
                        .filter(demand -> rank.orElse(demand.rank()) == demand.rank())
                        .mapToDouble(NetworkSnapshot.Flow::load)
                        .sum()
                + network.links().stream()
                        .map(NetworkSnapshot.Hop::port)
                        .mapToDouble(port -> rank.isPresent() ? port.offeredLoad(rank.getAsInt()) : port.offeredLoad())
                        .sum();
    }

    /** What is kept of the network's figures at one factor: those of every demand would fill the memory. */
    private record Trial(double worstRatio, Solution whole, String misses, String remarks) {}

    /** Solves the network at one factor after another, by the user's method. */
    private static final class Trials {
        private final Question<NetworkSnapshot> question;
        private final Candidate<NetworkMethod> method;
        private final Supplier<Progress> steps;
        private final Map<Double, Trial> known = new HashMap<>();

        Trials(Question<NetworkSnapshot> question, Progress progress) {
            this.question = question;
            this.method = question.solvers().choose(question.system(), question.request());
            this.steps = Searches.steps(progress);
        }

        Trial at(double factor) {
            return known.computeIfAbsent(factor, key -> solve(scaled(factor), steps.get()));
        }

        private Trial solve(NetworkSnapshot network, Progress progress) {
            Solvers solvers = question.solvers();
            Request request = question.request();
            NetworkFigures figures = Advising.solve(question, method, network, progress);
            Advising.requireAllLinks(network, figures.failedLinks());
            Targets targets = new Targets(network.classes());
            double worst = figures.demands().values().stream()
                    .mapToDouble(targets::worstRatio)
                    .max()
                    .orElse(0);
            for (int link = 0; link < network.links().size(); link++) {
                PortSnapshot port = network.links().get(link).port();
                if (port.offeredLoad() > 0) {
                    List<Figure> own = figures.links().containsKey(link)
                            ? figures.links().get(link)
                            : solvers.solve(port, solvers.forPorts(request), new Quiet(progress))
                                    .figures();
                    worst = Math.max(worst, targets.worstRatio(own));
                }
            }
            return new Trial(
                    worst,
                    Advising.solution(method, figures),
                    Advising.describeMisses(network, figures),
                    Advising.describeDemands(network, figures));
        }

        private NetworkSnapshot scaled(double factor) {
            NetworkSnapshot network = question.system();
            OptionalInt rank = question.rank();
            return new NetworkSnapshot(
                    network.classes(),
                    network.routing(),
                    network.switches(),
                    network.links().stream()
                            .map(link -> link.withPort(Loads.scaled(link.port(), rank, factor)))
                            .toList(),
                    network.demands().stream()
                            .map(demand -> rank.orElse(demand.rank()) != demand.rank()
                                    ? demand
                                    : new NetworkSnapshot.Flow(
                                            demand.name(),
                                            demand.source(),
                                            demand.destination(),
                                            demand.rank(),
                                            demand.load() * factor,
                                            demand.pinnedRoute()))
                            .toList());
        }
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
        for (Link link : network.getLinks()) {
            Models.sourcesOf(link.getFrom()).forEach(source -> Loads.scale(source, only, factor));
        }
    }

    @Override
    public String describe(Recommendation recommendation) {
        return Recommenders.installed().require(question()).describe(recommendation);
    }
}
