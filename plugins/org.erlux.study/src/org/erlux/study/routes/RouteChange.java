package org.erlux.study.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.edit.PinnedRoutes;
import org.erlux.model.Demand;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;

/**
 * What a recommendation of routes changes.
 *
 * <p>It is stored as two lists of numbers of one length, for now and for then, so that a file needs no search to show
 * it. Each holds: the number of demands moved, which is 0 for now; the number of links; the erlangs offered to each;
 * and for each move the demand's index, a count, and that many indices of links, filled up with −1.
 *
 * @param loads of every link, in the order of the model
 * @param parallel the links that have another beside them, between the same switches
 */
public record RouteChange(List<RouteChange.Move> moves, List<RouteChange.LinkLoad> loads, Set<Link> parallel) {
    public static final String QUESTION = "routes";

    private static final int NO_LINK = -1;

    /** A demand that takes another route. It has none {@code now} if it cannot be carried. */
    public record Move(Demand demand, List<Link> now, List<Link> then) {}

    /** The erlangs that a link is offered before any loss, by demands and local sources. */
    public record LinkLoad(Link link, double now, double then) {
        /** The erlangs as a share of the link's channels. */
        public double perChannel(double load) {
            return load
                    / link.getFrom().getFibres()
                    / link.getFrom().getWavelengths().getCount();
        }

        /** Whether the two differ by more than the rounding of their sums. */
        boolean changes() {
            return Math.abs(then - now) > 1e-9 * now;
        }
    }

    /** What an up-to-date recommendation changes; empty if it is not one of routes, or has been tampered with. */
    public static Optional<RouteChange> of(Recommendation recommendation) {
        List<Double> now = recommendation.getCurrent();
        List<Double> then = recommendation.getProposed();
        if (!QUESTION.equals(recommendation.getParameter())
                || !(recommendation.eContainer() instanceof Network network)
                || now.size() != then.size()) {
            return Optional.empty();
        }
        List<Link> links = network.getLinks();
        List<Move> moves = new ArrayList<>();
        try {
            List<LinkLoad> loads = IntStream.range(0, links.size())
                    .mapToObj(link -> new LinkLoad(links.get(link), now.get(2 + link), then.get(2 + link)))
                    .toList();
            for (int at = 2 + links.size(); at < then.size(); ) {
                int end = at + 2 + then.get(at + 1).intValue();
                Demand demand = network.getDemands().get(then.get(at).intValue());
                moves.add(new Move(
                        demand, read(now.subList(at + 2, end), links), read(then.subList(at + 2, end), links)));
                at = end;
            }
            boolean whole = then.get(0) == moves.size()
                    && then.get(1) == links.size()
                    && moves.stream().allMatch(RouteChange::isRoute);
            return whole ? Optional.of(new RouteChange(moves, loads, parallel(links))) : Optional.empty();
        } catch (IndexOutOfBoundsException | IllegalArgumentException tampered) {
            return Optional.empty();
        }
    }

    /** The links whose loads change, the busiest now or then first. */
    public List<LinkLoad> busiestChanges() {
        return loads.stream()
                .filter(LinkLoad::changes)
                .sorted(Comparator.comparingDouble(load -> -load.perChannel(Math.max(load.now(), load.then()))))
                .toList();
    }

    /** A route as its switches, and its ports too where those leave it open. */
    public String text(List<Link> route) {
        String ports = route.stream()
                .filter(parallel::contains)
                .map(link -> Names.path(link.getFrom()))
                .collect(Collectors.joining(", "));
        return PinnedRoutes.write(route) + (ports.isEmpty() ? "" : " (by " + ports + ")");
    }

    private static Set<Link> parallel(List<Link> links) {
        return links.stream()
                .collect(Collectors.groupingBy(link ->
                        List.of(link.getFrom().eContainer(), link.getTo().eContainer())))
                .values()
                .stream()
                .filter(beside -> beside.size() > 1)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    private static List<Link> read(List<Double> indices, List<Link> links) {
        return indices.stream()
                .filter(index -> index != NO_LINK)
                .map(index -> links.get(index.intValue()))
                .toList();
    }

    private static boolean isRoute(Move move) {
        EObject reached = move.demand().getSource();
        for (Link link : move.then()) {
            if (link.getFrom().eContainer() != reached) {
                return false;
            }
            reached = link.getTo().eContainer();
        }
        return reached == move.demand().getDestination();
    }

    /** The stored numbers for one of two plans of a network. */
    static List<Double> numbers(RoutePlan own, RoutePlan other, boolean proposed) {
        int[] moved = own.differences(other);
        double[] loads = own.linkLoads();
        List<Double> numbers = new ArrayList<>(List.of(proposed ? moved.length : 0.0, (double) loads.length));
        Arrays.stream(loads).forEach(load -> numbers.add(Numbers.toDigits(load, 12)));
        for (int demand : moved) {
            int[] links = own.links(demand);
            int count = Math.max(links.length, other.links(demand).length);
            Collections.addAll(numbers, (double) demand, (double) count);
            IntStream.range(0, count).forEach(hop -> numbers.add((double) (hop < links.length ? links[hop] : NO_LINK)));
        }
        return numbers;
    }
}
