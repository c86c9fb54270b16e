package org.erlux.solver.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Request;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.SilentProgress;
import org.erlux.model.Link;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.routing.NetworkLimits;
import org.erlux.study.advice.NetworkAdvice;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.NetworkRecommender;
import org.erlux.study.recommend.Question;

/**
 * The wavelengths of each link, in the order of the links, that meet every end-to-end target; see {@link Dimensioning}.
 */
public final class NetworkWavelengths implements NetworkRecommender {
    /** The note goes with each link's row in CSV and JSON, so it must not grow with the network. */
    private static final int MOST_NAMED = 5;

    @Override
    public String question() {
        return "wavelengths";
    }

    @Override
    public String title() {
        return "Fewest Wavelengths";
    }

    @Override
    public boolean isList() {
        return true;
    }

    @Override
    public List<OutputPort> ports(Recommendation recommendation) {
        return Models.networkOf(recommendation).getLinks().stream()
                .map(Link::getFrom)
                .toList();
    }

    @Override
    public Optional<String> objection(NetworkSnapshot network) {
        return network.links().isEmpty() ? Optional.of("it has no links") : NetworkLimits.objection(network);
    }

    @Override
    public Answer recommend(Question<NetworkSnapshot> question, Progress progress) {
        NetworkSnapshot network = question.system();
        if (!NetworkAdvice.hasTarget(network)) {
            return new Answer.NeedsTarget(List.of());
        }
        Candidate<NetworkMethod> method = question.solvers().choose(network, question.request());
        if (!(method.method() instanceof FixedPointMethod)) {
            throw SolverException.refusal("wavelengths are found by the fixed point, not by “"
                    + method.method().name() + "”. Apply them, and check the network by that method");
        }
        Function<PortSnapshot, PortMethod> portMethods = question.solvers().portMethods(question.request());
        Settings settings = question.request().settings();
        SolvedNetwork present =
                SolvedNetwork.of(new NetworkTraffic(network), portMethods, settings, new SilentProgress(progress));
        NetworkAdvice.requireAllLinks(network, present.failedLinks());
        NetworkFigures now = new FigureWriter(present).write();
        SolvedNetwork sized;
        try {
            sized = new Dimensioning(present, portMethods, settings, progress).run();
        } catch (FixedPoint.LinkException unsolved) {
            throw SolverException.refusal(
                    network.links().get(unsolved.link()).portName() + ": " + unsolved.getMessage());
        }
        List<Double> current = network.links().stream()
                .map(link -> (double) link.port().wavelengths())
                .toList();
        List<Double> proposed = new ArrayList<>();
        List<String> unmet = new ArrayList<>();
        int idle = 0;
        for (int link = 0; link < current.size(); link++) {
            NetworkSnapshot.Hop hop = network.links().get(link);
            if (sized.ports()[link] != null) {
                proposed.add((double) sized.ports()[link].port().wavelengths());
            } else if (hop.port().offeredLoad() == 0) {
                proposed.add(1.0);
                idle++;
            } else {
                proposed.add(alone(hop, question, unmet, new SilentProgress(progress)));
            }
        }
        NetworkFigures after = new FigureWriter(sized).write();
        String note = NetworkAdvice.describeMisses(network, now) + "After the change the links have "
                + Numbers.exact(total(proposed)) + " wavelengths in all, and none can give one up."
                + NetworkAdvice.describeDemands(network, after)
                + (idle == 0 ? "" : " With no traffic, " + Names.count(idle, "link") + " can do with one.")
                + fewOf(unmet);
        return new Answer.Proposal(
                current,
                proposed,
                unmet.isEmpty(),
                note,
                NetworkAdvice.solution(method, now),
                NetworkAdvice.solution(method, after));
    }

    private static String fewOf(List<String> unmet) {
        return unmet.size() <= MOST_NAMED
                ? String.join("", unmet)
                : String.join("", unmet.subList(0, MOST_NAMED)) + " In all, " + unmet.size() + " ports are like these.";
    }

    /** A link that carries only its own sources is a port like any other. */
    private double alone(
            NetworkSnapshot.Hop link, Question<NetworkSnapshot> question, List<String> unmet, Progress progress) {
        Request request = question.solvers().forPorts(question.request());
        try {
            Answer answer = Recommenders.installed()
                    .forPort(question(), link.port())
                    .recommend(new Question<>(link.port(), OptionalInt.empty(), question.solvers(), request), progress);
            if (answer instanceof Answer.Proposal proposal) {
                if (!proposal.feasible()) {
                    unmet.add(" " + link.portName() + ": " + proposal.note());
                }
                return proposal.proposed().get(0);
            }
        } catch (SolverException unsuited) {
            unmet.add(" " + link.portName() + " is left as it is: " + unsuited.getMessage());
        }
        return link.port().wavelengths();
    }

    private static double total(List<Double> wavelengths) {
        return wavelengths.stream().mapToDouble(Double::doubleValue).sum();
    }

    @Override
    public void apply(Recommendation recommendation) {
        List<OutputPort> ports = ports(recommendation);
        if (recommendation.getProposed().size() != ports.size()) {
            throw SolverException.refusal("The recommendation does not have a value for each link. Ask for it again.");
        }
        for (int link = 0; link < ports.size(); link++) {
            ports.get(link)
                    .getWavelengths()
                    .setCount(recommendation.getProposed().get(link).intValue());
        }
    }

    @Override
    public String describe(Recommendation recommendation) {
        return "wavelengths in all "
                + (Changes.exist(recommendation)
                        ? Numbers.exact(total(recommendation.getCurrent())) + " → "
                                + Numbers.exact(total(recommendation.getProposed()))
                        : Numbers.exact(total(recommendation.getCurrent())) + " (keep)");
    }
}
