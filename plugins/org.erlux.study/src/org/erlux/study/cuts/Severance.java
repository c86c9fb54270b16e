package org.erlux.study.cuts;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.routing.Spectra;

/**
 * The links that one cut severs.
 *
 * @param name such as "Paris – Lyon", or "Paris → Lyon" for one way
 * @param links by their index in the intact network
 */
public record Severance(String name, List<Integer> links) {
    /**
     * Every single cut of a network.
     *
     * @param oneWay whether to cut each link alone, and not with the first one back that has no partner yet
     */
    public static List<Severance> all(NetworkSnapshot network, boolean oneWay) {
        List<NetworkSnapshot.Hop> hops = network.links();
        Stream<List<Integer>> groups =
                oneWay ? IntStream.range(0, hops.size()).mapToObj(List::of) : Spectra.cables(network).stream();
        // A link that leads nowhere may only stand for a port that shares converters.
        return groups.filter(group ->
                        hops.get(group.get(0)).from() != hops.get(group.get(0)).to())
                .map(group -> new Severance(name(network, group), group))
                .toList();
    }

    private static String name(NetworkSnapshot network, List<Integer> links) {
        NetworkSnapshot.Hop first = network.links().get(links.get(0));
        return network.switches().get(first.from())
                + (links.size() == 1 ? " → " : " – ")
                + network.switches().get(first.to());
    }

    /** What is left of a network. A demand that was pinned to a severed link takes the shortest path. */
    public NetworkSnapshot from(NetworkSnapshot network) {
        List<NetworkSnapshot.Hop> left = IntStream.range(0, network.links().size())
                .filter(link -> !links.contains(link))
                .mapToObj(network.links()::get)
                .toList();
        List<NetworkSnapshot.Flow> demands = network.demands().stream()
                .map(demand -> demand.pinnedRoute().isEmpty() ? demand : repinned(demand))
                .toList();
        return new NetworkSnapshot(network.classes(), network.routing(), network.switches(), left, demands);
    }

    private NetworkSnapshot.Flow repinned(NetworkSnapshot.Flow demand) {
        List<Integer> route = Collections.disjoint(demand.pinnedRoute(), links)
                ? demand.pinnedRoute().stream()
                        .map(link -> link
                                - (int) links.stream()
                                        .filter(gone -> gone < link)
                                        .count())
                        .toList()
                : List.of();
        return new NetworkSnapshot.Flow(
                demand.name(), demand.source(), demand.destination(), demand.rank(), demand.load(), route);
    }
}
