package org.erlux.study.circuit;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.Request;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.Totals;
import org.erlux.model.text.Numbers;

/** How long the simulations of a study are. They count requests and not seconds, so that an answer can be repeated. */
public final class RunLengths {
    private static final String ARRIVALS = "arrivals";
    private static final List<String> STOPPING_RULES = List.of(ARRIVALS, "precision", "time-limit");

    /** So many blocked requests tell a demand's blocking to about ±10%. */
    private static final double WELL_SEEN = 400;

    /** With fewer clumps of blocked requests expected at the target, even a run with none hardly shows it met. */
    private static final double JUST_SEEN = 8;

    private static final double LEAST = 2e6;
    private static final double USUAL_MOST = 1e7;
    private static final double MOST = 4e8;
    private static final long GROWTH = 8;

    private record Offer(ClassSnapshot trafficClass, double load) {}

    private RunLengths() {}

    /** Whether the user has said when a run stops. */
    public static boolean areGiven(Request request) {
        return STOPPING_RULES.stream().anyMatch(request.settings().values()::containsKey);
    }

    public static Request lasting(Request request, double arrivals) {
        return new Request(
                request.solver(), request.method(), request.settings().with(ARRIVALS, Math.round(arrivals)));
    }

    /**
     * The runs of one step of a search, the shortest first. Most steps are far from the targets, and a short run tells.
     *
     * @throws SolverException if the targets are too small to check unasked
     */
    static List<Request> ofSearch(NetworkSnapshot network, Request given) {
        if (areGiven(given)) {
            return List.of(given);
        }
        double needed = needed(network);
        if (needed > MOST) {
            throw SolverException.refusal("Targets this small take " + String.format(Locale.ROOT, "%,.0f", needed)
                    + " requests in each run of the search. Loosen them, or ask for such runs with --arrivals.");
        }
        double wanted = Math.min(
                USUAL_MOST,
                WELL_SEEN
                        * DoubleStream.of(requestsPerBlocked(offers(network)))
                                .max()
                                .orElse(0));
        double longest = Numbers.toDigits(Math.max(LEAST, Math.max(needed, wanted)), 1);
        return DoubleStream.of(longest / GROWTH / GROWTH, longest / GROWTH, longest)
                .mapToObj(arrivals -> lasting(given, arrivals))
                .toList();
    }

    /** Whether a search of a network that has a target takes seconds, and may be made unasked. */
    public static boolean areShort(NetworkSnapshot network) {
        return needed(network) <= USUAL_MOST;
    }

    /** For every class, and for half of the demands, to show their targets met. */
    private static double needed(NetworkSnapshot network) {
        List<Offer> offers = offers(network);
        List<Offer> classes = offers.stream()
                .collect(Collectors.groupingBy(Offer::trafficClass, Collectors.summingDouble(Offer::load)))
                .entrySet()
                .stream()
                .map(each -> new Offer(each.getKey(), each.getValue()))
                .toList();
        double[] ofDemands = requestsPerBlocked(offers);
        if (ofDemands.length == 0) {
            return 0;
        }
        // A full link blocks about 2√slots requests in a row, which its demands share.
        double inARow = 2
                * Math.sqrt(network.links().stream()
                        .mapToLong(link -> link.port().channels())
                        .max()
                        .orElse(0));
        double share = Math.min(1, (double) network.links().size() / offers.size());
        double forDemands = (1 + inARow * share) * ofDemands[ofDemands.length / 2];
        double forClasses = (1 + inARow)
                * DoubleStream.of(requestsPerBlocked(classes)).max().orElseThrow();
        return Numbers.toDigits(JUST_SEEN * Math.max(forDemands, forClasses), 1);
    }

    /** The demands, and the sources at links, that have load. */
    private static List<Offer> offers(NetworkSnapshot network) {
        List<ClassSnapshot> classes = network.classes();
        return Stream.concat(
                        network.demands().stream().map(demand -> new Offer(classes.get(demand.rank()), demand.load())),
                        network.links().stream()
                                .flatMap(link -> IntStream.of(link.port().loadedRanks())
                                        .mapToObj(rank -> new Offer(
                                                classes.get(rank), link.port().offeredLoad(rank)))))
                .filter(offer -> offer.load() > 0)
                .toList();
    }

    /** For each offer with a target, the requests of all until it has one blocked at that target; sorted. */
    private static double[] requestsPerBlocked(List<Offer> offers) {
        double all = offers.stream().mapToDouble(RunLengths::rate).sum();
        return offers.stream()
                .flatMapToDouble(
                        offer -> offer.trafficClass().lossTarget().stream().map(target -> all / rate(offer) / target))
                .sorted()
                .toArray();
    }

    private static double rate(Offer offer) {
        return Totals.weight(offer.trafficClass(), offer.load());
    }
}
