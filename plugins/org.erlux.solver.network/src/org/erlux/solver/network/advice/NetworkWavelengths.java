package org.erlux.solver.network.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Request;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.SharedPool;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.LaterSettings;
import org.erlux.analysis.solver.support.SilentProgress;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.routing.NetworkLimits;
import org.erlux.solver.network.LinkException;
import org.erlux.solver.network.LinkPort;
import org.erlux.solver.network.ReducedLoadMethod;
import org.erlux.solver.network.SolvedNetwork;
import org.erlux.solver.network.traffic.NetworkTraffic;
import org.erlux.study.advice.NetworkAdvice;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.cuts.Severance;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Changes;
import org.erlux.study.recommend.NetworkRecommender;
import org.erlux.study.recommend.Question;

/**
 * The wavelengths of each link, in the order of the links, that meet every end-to-end target; see {@link Dimensioning}.
 */
public sealed class NetworkWavelengths implements NetworkRecommender permits SurvivableWavelengths {
    private static final String QUESTION = "wavelengths";

    /** The note goes with each link's row in CSV and JSON, so it must not grow with the network. */
    private static final int MOST_NAMED = 5;

    @Override
    public String question() {
        return QUESTION;
    }

    @Override
    public String title() {
        return "Fewest Wavelengths";
    }

    @Override
    public Set<String> honours() {
        return LaterSettings.OF_BURST_PORTS;
    }

    @Override
    public boolean isList() {
        return true;
    }

    @Override
    public List<OutputPort> ports(Recommendation recommendation) {
        return Models.networkPorts(Models.networkOf(recommendation));
    }

    @Override
    public Optional<String> objection(NetworkSnapshot network) {
        return network.links().isEmpty() ? Optional.of("it has no links") : NetworkLimits.objection(network);
    }

    @Override
    public Answer recommend(Question<NetworkSnapshot> question, Progress progress) {
        try {
            return size(question, progress);
        } catch (SolverException | LinkException unsolved) {
            if (!unsolved.getMessage().contains(LinkPort.SIMULATE)) {
                throw unsolved;
            }
            // Asking again by simulation would only be refused.
            throw SolverException.refusal(unsolved.getMessage()
                    .replace(LinkPort.SIMULATE, "Sweep the wavelengths instead, which simulates each number"));
        }
    }

    private Answer size(Question<NetworkSnapshot> question, Progress progress) {
        NetworkSnapshot network = question.system();
        if (!NetworkAdvice.hasTarget(network)) {
            return new Answer.NeedsTarget(List.of());
        }
        Candidate<NetworkMethod> method = method(question);
        Sizing sizing = new Sizing(
                (ReducedLoadMethod) method.method(),
                question.solvers().portMethods(question.request()),
                question.request().settings(),
                new SilentProgress(progress));
        SolvedNetwork present = SolvedNetwork.of(
                sizing.method, new NetworkTraffic(network), sizing.portMethods, sizing.settings, sizing.progress);
        NetworkAdvice.requireAllLinks(network, present.failedLinks());
        NetworkFigures now = present.figures();
        List<Severance> cuts = cuts(network);
        List<Scenario> scenarios = new ArrayList<>(List.of(sizing.scenario(present.traffic(), List.of())));
        cuts.forEach(cut -> scenarios.add(sizing.scenario(new NetworkTraffic(cut.from(network)), cut.links())));
        Dimensioning dimensioning = new Dimensioning(network, scenarios, progress);
        scenarios.clear();
        List<Scenario> sized = dimensioning.run();
        CutOutlook outlook = new CutOutlook(cuts, sized);
        List<Double> current = network.links().stream()
                .map(link -> (double) link.port().wavelengths())
                .toList();
        List<Double> proposed = new ArrayList<>();
        List<String> unmet = new ArrayList<>();
        int idle = 0;
        for (int link = 0; link < current.size(); link++) {
            NetworkSnapshot.Hop hop = network.links().get(link);
            if (dimensioning.isUsed(link)) {
                proposed.add((double) dimensioning.wavelengths(link));
            } else if (hop.port().offeredLoad() == 0 && hop.from() == hop.to()) {
                // A spare port is here only because it could use its switch's converters.
                proposed.add(current.get(link));
            } else if (hop.port().offeredLoad() == 0) {
                proposed.add(1.0);
                idle++;
            } else {
                proposed.add(alone(hop, question, unmet, new SilentProgress(progress)));
            }
        }
        raiseSharers(question, proposed, unmet, new SilentProgress(progress));
        NetworkFigures after = sized.get(0).solved().figures();
        String note = NetworkAdvice.describeMisses(network, now) + "After the change the links have "
                + Numbers.exact(total(proposed)) + " wavelengths in all, and none can give one up."
                + NetworkAdvice.describeDemands(network, after)
                + outlook.describe()
                + (idle == 0 ? "" : " With no traffic, " + Names.count(idle, "link") + " can do with one.")
                + fewOf(unmet);
        return new Answer.Proposal(
                current,
                proposed,
                unmet.isEmpty() && outlook.keepsAllDemands(),
                note,
                NetworkAdvice.solution(method, now),
                NetworkAdvice.solution(method, after));
    }

    /** The cuts after each of which the targets must hold too. */
    List<Severance> cuts(NetworkSnapshot network) {
        return List.of();
    }

    /** Where the default is a simulation, the formulas are asked all the same, to name the port that they lack. */
    private static Candidate<NetworkMethod> method(Question<NetworkSnapshot> question) {
        Candidate<NetworkMethod> chosen = question.solvers().choose(question.system(), question.request());
        if (chosen.method() instanceof ReducedLoadMethod) {
            return chosen;
        }
        return question.solvers().candidates(question.system()).stream()
                .filter(other -> question.request().method().isEmpty()
                        && other.applies()
                        && other.method() instanceof ReducedLoadMethod)
                .findFirst()
                .orElseThrow(
                        () -> SolverException.refusal("wavelengths are found by “streams” or “fixed-point”, not by “"
                                + chosen.method().name()
                                + "”. Ask again with no method, apply the answer, and check it by that one"));
    }

    /** How the alternatives are solved. */
    private record Sizing(
            ReducedLoadMethod method,
            Function<PortSnapshot, PortMethod> portMethods,
            Settings settings,
            Progress progress) {
        Scenario scenario(NetworkTraffic traffic, List<Integer> cut) {
            SolvedNetwork start = SolvedNetwork.lossless(method, traffic, portMethods, settings, progress);
            NetworkAdvice.requireAllLinks(traffic.network(), start.failedLinks());
            return new Scenario(traffic, cut, start.ports(), start.state());
        }
    }

    private static String fewOf(List<String> unmet) {
        return unmet.size() <= MOST_NAMED
                ? String.join("", unmet)
                : String.join("", unmet.subList(0, MOST_NAMED)) + " In all, " + unmet.size() + " ports are like these.";
    }

    /**
     * Ports that share converters were each sized beside the others' present wavelengths. With fewer, those convert
     * more, so each is sized again beside the proposed ones until none needs more.
     */
    private void raiseSharers(
            Question<NetworkSnapshot> question, List<Double> proposed, List<String> unmet, Progress progress) {
        List<NetworkSnapshot.Hop> links = question.system().links();
        for (boolean raised = true; raised && unmet.isEmpty(); ) {
            raised = false;
            for (int link = 0; link < links.size(); link++) {
                NetworkSnapshot.Hop hop = links.get(link);
                if (hop.port().offeredLoad() > 0 && LinkPort.sharesConverters(hop.port())) {
                    double needed = alone(hop.withPort(asProposed(links, link, proposed)), question, unmet, progress);
                    raised |= needed > proposed.get(link);
                    proposed.set(link, Math.max(needed, proposed.get(link)));
                }
            }
        }
    }

    /** The port of a link that shares converters, with the proposed wavelengths on it and on the other sharers. */
    private static PortSnapshot asProposed(List<NetworkSnapshot.Hop> links, int link, List<Double> proposed) {
        PortSnapshot own = links.get(link).port();
        SharedPool pool = own.sharedPool().orElseThrow();
        List<PortSnapshot> all = new ArrayList<>(pool.allPorts(own));
        for (int other = 0; other < links.size(); other++) {
            Optional<SharedPool> shared = links.get(other).port().sharedPool();
            if (links.get(other).from() == links.get(link).from() && shared.isPresent()) {
                PortSnapshot port = all.get(shared.get().position());
                all.set(
                        shared.get().position(),
                        port.withChannels(port.fibres(), proposed.get(other).intValue()));
            }
        }
        return all.get(pool.position()).withSharedPool(SharedPool.of(pool.converters(), all, pool.position()));
    }

    /** A link that carries only its own sources is a port like any other. */
    private double alone(
            NetworkSnapshot.Hop link, Question<NetworkSnapshot> question, List<String> unmet, Progress progress) {
        Request request = question.solvers().forPorts(question.request());
        try {
            Answer answer = Recommenders.installed()
                    .forPort(QUESTION, link.port())
                    .recommend(new Question<>(link.port(), OptionalInt.empty(), question.solvers(), request), progress);
            if (answer instanceof Answer.Proposal proposal) {
                if (!proposal.feasible()) {
                    unmet.add(" " + link.portName() + ": " + proposal.note());
                }
                return proposal.proposed().get(0);
            }
        } catch (SolverException unsuited) {
            unmet.add(" " + link.portName() + " is left as it is: " + Names.inOneLine(unsuited.getMessage()));
        }
        return link.port().wavelengths();
    }

    private static double total(List<Double> wavelengths) {
        return wavelengths.stream().mapToDouble(Double::doubleValue).sum();
    }

    @Override
    public void apply(Recommendation recommendation) {
        NetworkAdvice.setWavelengths(ports(recommendation), recommendation.getProposed());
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
