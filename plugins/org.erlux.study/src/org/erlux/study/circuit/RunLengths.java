package org.erlux.study.circuit;

import java.util.List;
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

    /** With fewer expected at the target, even a run that blocks none hardly shows it met. */
    private static final double JUST_SEEN = 20;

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
        double[] perBlocked = requestsPerBlocked(network);
        double needed = needed(perBlocked);
        if (needed > MOST) {
            throw SolverException.refusal("Targets this small take " + Numbers.exact(needed)
                    + " requests in each run of the search. Loosen them, or ask for such runs with --arrivals.");
        }
        double wanted = Math.min(USUAL_MOST, WELL_SEEN * perBlocked[perBlocked.length - 1]);
        double longest = Numbers.toDigits(Math.max(LEAST, Math.max(needed, wanted)), 1);
        return DoubleStream.of(longest / GROWTH / GROWTH, longest / GROWTH, longest)
                .mapToObj(arrivals -> lasting(given, arrivals))
                .toList();
    }

    /** Whether a search of a network that has a target takes seconds, and may be made unasked. */
    public static boolean areShort(NetworkSnapshot network) {
        return needed(requestsPerBlocked(network)) <= USUAL_MOST;
    }

    /** For half of the demands to show their targets met. */
    private static double needed(double[] perBlocked) {
        return perBlocked.length == 0 ? 0 : Numbers.toDigits(JUST_SEEN * perBlocked[perBlocked.length / 2], 1);
    }

    /** For each demand or source with a target, the requests of the whole network until it has one blocked; sorted. */
    private static double[] requestsPerBlocked(NetworkSnapshot network) {
        List<ClassSnapshot> classes = network.classes();
        List<Offer> offers = Stream.concat(
                        network.demands().stream().map(demand -> new Offer(classes.get(demand.rank()), demand.load())),
                        network.links().stream()
                                .flatMap(link -> IntStream.of(link.port().loadedRanks())
                                        .mapToObj(rank -> new Offer(
                                                classes.get(rank), link.port().offeredLoad(rank)))))
                .filter(offer -> offer.load() > 0)
                .toList();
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
