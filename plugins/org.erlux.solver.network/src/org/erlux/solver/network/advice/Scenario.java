package org.erlux.solver.network.advice;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.SolverException;
import org.erlux.solver.network.Equilibrium;
import org.erlux.solver.network.LinkException;
import org.erlux.solver.network.LinkPort;
import org.erlux.solver.network.SolvedNetwork;
import org.erlux.solver.network.traffic.Attenuation;
import org.erlux.solver.network.traffic.NetworkTraffic;

/**
 * A network in which the targets must be met, intact or with some links cut, as solved for some wavelengths. It is
 * immutable. Its methods number the links as the intact network does.
 */
final class Scenario {
    private static final int CUT = -1;

    private final NetworkTraffic traffic;

    /** By link of the intact network, its number here, or {@link #CUT}. */
    private final int[] ownLink;

    private final LinkPort[] ports;
    private final Equilibrium state;
    private final Slack slack;

    /**
     * A network with nothing lost yet.
     *
     * @param cut the links of the intact network that it lacks
     */
    Scenario(NetworkTraffic traffic, List<Integer> cut, LinkPort[] ports, Equilibrium lossless) {
        this(traffic, numbering(traffic.linkCount() + cut.size(), cut), ports, lossless);
    }

    private Scenario(NetworkTraffic traffic, int[] ownLink, LinkPort[] ports, Equilibrium state) {
        this.traffic = traffic;
        this.ownLink = ownLink;
        this.ports = ports;
        this.state = state;
        slack = new Slack(traffic, state);
    }

    private static int[] numbering(int links, List<Integer> cut) {
        int[] own = new int[links];
        int next = 0;
        for (int link = 0; link < links; link++) {
            own[link] = cut.contains(link) ? CUT : next++;
        }
        return own;
    }

    /**
     * Solves it for other wavelengths.
     *
     * @throws SolverException if a port, or the whole, cannot be solved
     */
    Scenario with(int[] wavelengths, double precision, Progress progress) {
        LinkPort[] sized = ports.clone();
        for (int link = 0; link < ownLink.length; link++) {
            if (uses(link)) {
                sized[ownLink[link]] = port(link).resized(wavelengths[link]);
            }
        }
        try {
            return new Scenario(traffic, ownLink, sized, state.with(sized, precision, progress));
        } catch (LinkException unsolved) {
            throw SolverException.refusal(
                    traffic.network().links().get(unsolved.link()).portName() + ": " + unsolved.getMessage());
        }
    }

    SolvedNetwork solved() {
        return new SolvedNetwork(traffic, ports, state, new TreeMap<>());
    }

    Slack slack() {
        return slack;
    }

    /** Whether any demand offers load to a link. */
    boolean uses(int link) {
        return ownLink[link] != CUT && port(link) != null;
    }

    /** The erlangs that demands offer a link that they use. */
    double load(int link) {
        return DoubleStream.of(state.loads(ownLink[link])).sum();
    }

    /** Whether a demand that crosses a link, or a local source of it, misses its target. */
    boolean missesAt(int link) {
        return uses(link) && anyTurn(link, (rank, index, turn) -> slack.spare(rank, turn) < 0);
    }

    /** Whether so many wavelengths keep a link within its fair share of the targets, under its present traffic. */
    boolean isFairlyServed(int link, int wavelengths, Progress progress) {
        double[][] losses = lossesWith(link, wavelengths, progress);
        return !anyTurn(
                link,
                (rank, index, turn) ->
                        Attenuation.ofLoss(losses[index][rank]) > slack.fairAllowance(rank, turn) * (1 + 1e-14));
    }

    /**
     * What fewer wavelengths on a link would do under its present traffic.
     *
     * @param harm the largest part of its target that a class would lose besides
     * @param excess the largest part of its target by which a class would miss it; negative if none would
     * @param isHopeless whether a target is missed for certain, whatever relief the thinner traffic brings
     */
    record Forecast(double harm, double excess, boolean isHopeless) {}

    Forecast forecast(int link, int wavelengths, Progress progress) {
        double[][] losses = lossesWith(link, wavelengths, progress);
        int[] turns = traffic.turns().into(ownLink[link]);
        double harm = 0;
        double excess = Double.NEGATIVE_INFINITY;
        double mostAdded = 0;
        double mostMissed = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < turns.length; index++) {
            for (int rank = 0; rank < traffic.classCount(); rank++) {
                double added = Attenuation.ofLoss(losses[index][rank]) - slack.used(rank, turns[index]);
                double spare = slack.spare(rank, turns[index]);
                mostAdded = Math.max(mostAdded, added);
                if (Double.isFinite(spare)) {
                    harm = Math.max(harm, added / slack.budget(rank));
                    excess = Math.max(excess, (added - spare) / slack.budget(rank));
                    mostMissed = Math.max(mostMissed, added - spare);
                }
            }
        }
        return new Forecast(harm, excess, mostMissed > mostRelief(mostAdded));
    }

    /**
     * What a route can gain when one link loses a share δ more, if all traffic is Poisson. No load falls by more than
     * δ, and a loss on k channels falls by at most k times the share that its load does. So a route that lost at most
     * its target T gains at most κδ, with κ = kT, or 2κδ once the effects of that are added, if κ ≤ ½. Streams have no
     * such bound: a narrower link can spare the next one all that it loses itself.
     */
    private double mostRelief(double added) {
        if (!state.isPoisson()) {
            return Double.POSITIVE_INFINITY;
        }
        long channels = Arrays.stream(ports)
                .mapToLong(port -> port == null ? 0 : port.port().channelsPerPool())
                .max()
                .orElseThrow();
        double kappa = channels * slack.largestBudget();
        return kappa <= 0.5 ? 2 * kappa * added : Double.POSITIVE_INFINITY;
    }

    private double[][] lossesWith(int link, int wavelengths, Progress progress) {
        progress.checkpoint(0);
        return state.lossesWith(ownLink[link], port(link).resized(wavelengths), progress);
    }

    private LinkPort port(int link) {
        return ports[ownLink[link]];
    }

    private interface TurnTest {
        boolean test(int rank, int index, int turn);
    }

    private boolean anyTurn(int link, TurnTest test) {
        int[] turns = traffic.turns().into(ownLink[link]);
        return IntStream.range(0, traffic.classCount())
                .anyMatch(rank ->
                        IntStream.range(0, turns.length).anyMatch(index -> test.test(rank, index, turns[index])));
    }
}
