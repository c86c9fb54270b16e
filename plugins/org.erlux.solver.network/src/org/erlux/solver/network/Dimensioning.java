package org.erlux.solver.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.SilentProgress;
import org.erlux.model.Conversion;
import org.erlux.study.recommend.Searches;

/**
 * Finds wavelengths for the links that demands use, such that every target is met and no link can give one up.
 *
 * <p>Each demand first shares its target equally among its hops, and each link gets the fewest wavelengths for the
 * least share that it is given. What the demands then have to spare is shared again, while that frees any. Last, single
 * links give up wavelengths, the least missed first, each time with the whole network solved anew, until none can.
 */
final class Dimensioning {
    private static final int MOST_CHANNELS = 1_000_000;
    private static final int MOST_SHARINGS = 30;

    private final NetworkTraffic traffic;
    private final FixedPoint fixedPoint;
    private final Function<PortSnapshot, PortMethod> portMethods;
    private final Settings settings;
    private final Progress progress;
    private final Progress quiet;
    private final int[] usedLinks;

    /** The loosest target of a class with demands. */
    private final double largestBudget;

    private LinkPort[] ports;
    private FixedPoint.State state;
    private Slack slack;

    /** Starts from a network whose links are all solved. */
    Dimensioning(
            SolvedNetwork present,
            Function<PortSnapshot, PortMethod> portMethods,
            Settings settings,
            Progress progress) {
        this.traffic = present.traffic();
        this.fixedPoint = new FixedPoint(traffic);
        this.portMethods = portMethods;
        this.settings = settings;
        this.progress = progress;
        this.quiet = new SilentProgress(progress);
        this.ports = present.ports();
        usedLinks = IntStream.range(0, ports.length).filter(traffic::uses).toArray();
        largestBudget = IntStream.range(0, traffic.classCount())
                .filter(rank -> traffic.of(rank).demands().length > 0)
                .mapToDouble(rank -> Slack.budget(traffic, rank))
                .max()
                .orElse(0);
    }

    /**
     * The network with its new wavelengths.
     *
     * @throws SolverException if some link cannot be given enough
     */
    SolvedNetwork run() {
        state = fixedPoint.evaluate(new LinkPort[ports.length], fixedPoint.noThinning(), quiet);
        slack = new Slack(traffic, state);
        if (!adopt(shareSlack())) {
            throw SolverException.failure("the ports' methods lose more where they are offered less, so the targets"
                    + " cannot be shared among the hops. Choose another method");
        }
        for (int round = 1; round < MOST_SHARINGS; round++) {
            progress.checkpoint(0.2 * round / MOST_SHARINGS);
            LinkPort[] fewer = shareSlack();
            if (Arrays.equals(fewer, ports) || !adopt(fewer)) {
                break;
            }
        }
        int[] strides = new int[ports.length];
        Arrays.fill(strides, 1);
        int pass = 1;
        while (trim(strides, progress.step(pass, pass + 1))) {
            pass++;
        }
        return new SolvedNetwork(traffic, ports, fixedPoint.solve(ports, state.thinning(), quiet), new TreeMap<>());
    }

    private LinkPort[] shareSlack() {
        double[][] allowed = slack.fairAllowances();
        LinkPort[] sized = ports.clone();
        for (int link : usedLinks) {
            int most = Math.max(
                    wavelengths(link), MOST_CHANNELS / traffic.port(link).fibres());
            Searches.Fewest found = Searches.fewestSolvable(
                    count -> {
                        double[] losses = resized(link, count).losses(state.loads()[link], quiet);
                        return IntStream.range(0, losses.length)
                                .allMatch(
                                        rank -> Attenuation.ofLoss(losses[rank]) <= allowed[rank][link] * (1 + 1e-14));
                    },
                    wavelengths(link),
                    most);
            sized[link] = resized(link, found.count().orElseThrow(() -> outOfReach(link, most, found)));
        }
        return sized;
    }

    private SolverException outOfReach(int link, int most, Searches.Fewest found) {
        boolean converts = traffic.port(link).conversion() == Conversion.FULL;
        return SolverException.refusal("no number of wavelengths up to " + most + " brings "
                + traffic.network().links().get(link).portName() + " within its share of the targets. "
                + (!found.obstacle().isEmpty()
                        ? found.obstacle()
                        : converts ? "Lower the load." : "Add fibres, or conversion."));
    }

    /** Offers each link the chance to give up wavelengths, and says whether any did. Strides double on success. */
    private boolean trim(int[] strides, Progress pass) {
        Map<Integer, Double> harm = new HashMap<>();
        IntStream.of(usedLinks)
                .filter(link -> wavelengths(link) > 1)
                .forEach(link -> harm.put(link, harmOfOneFewer(link)));
        List<Integer> order = harm.keySet().stream()
                .sorted(Comparator.<Integer, Double>comparing(harm::get).thenComparing(link -> link))
                .toList();
        boolean trimmed = false;
        for (int index = 0; index < order.size(); index++) {
            pass.checkpoint((double) index / order.size());
            int link = order.get(index);
            int stride = Math.min(strides[link], wavelengths(link) - 1);
            while (stride > 0 && !giveUp(link, stride)) {
                stride /= 2;
            }
            strides[link] = Math.max(1, 2 * stride);
            trimmed |= stride > 0;
        }
        return trimmed;
    }

    /** The largest part of a target that one wavelength fewer would cost a class on a link. */
    private double harmOfOneFewer(int link) {
        try {
            double[] added = added(link, resized(link, wavelengths(link) - 1));
            return IntStream.range(0, added.length)
                    .filter(rank -> Double.isFinite(Slack.budget(traffic, rank)))
                    .mapToDouble(rank -> added[rank] / Slack.budget(traffic, rank))
                    .max()
                    .orElse(0);
        } catch (SolverException unsolvable) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private boolean giveUp(int link, int count) {
        try {
            LinkPort[] fewer = ports.clone();
            fewer[link] = resized(link, wavelengths(link) - count);
            return !isHopeless(link, added(link, fewer[link])) && adopt(fewer);
        } catch (SolverException | FixedPoint.LinkException unsolvable) {
            return false;
        }
    }

    /** By rank, how much more a link would lose with another port, under its present load. */
    private double[] added(int link, LinkPort other) {
        double[] losses = other.losses(state.loads()[link], quiet);
        Arrays.setAll(losses, rank -> Attenuation.ofLoss(losses[rank]) - slack.used(rank, link));
        return losses;
    }

    /**
     * Whether a target is missed whatever relief the thinner traffic brings, which spares solving the network. No load
     * falls by more than the share δ that the link now loses besides, and a loss on k channels falls by at most k times
     * the share that its load does. So a route that lost at most its target T gains at most κδ, with κ = kT, or 2κδ
     * once the effects of that are added, if κ ≤ ½.
     */
    private boolean isHopeless(int link, double[] added) {
        long channels = IntStream.of(usedLinks)
                .mapToLong(each -> ports[each].port().channelsPerPool())
                .max()
                .orElseThrow();
        double kappa = channels * largestBudget;
        double relief = 2 * kappa * DoubleStream.of(added).max().orElseThrow();
        return kappa <= 0.5
                && IntStream.range(0, added.length).anyMatch(rank -> added[rank] - relief > slack.spare(rank, link));
    }

    /** Takes some ports as the present ones if they meet every target. */
    private boolean adopt(LinkPort[] candidate) {
        FixedPoint.State solved = fixedPoint.solve(candidate, state.thinning(), quiet);
        Slack left = new Slack(traffic, solved);
        if (!left.meetsTargets()) {
            return false;
        }
        ports = candidate;
        state = solved;
        slack = left;
        return true;
    }

    private int wavelengths(int link) {
        return ports[link].port().wavelengths();
    }

    private LinkPort resized(int link, int count) {
        quiet.checkpoint(0);
        PortSnapshot port = ports[link].port();
        return count == port.wavelengths()
                ? ports[link]
                : new LinkPort(port.withChannels(port.fibres(), count), traffic.unthinned(link), portMethods, settings);
    }
}
