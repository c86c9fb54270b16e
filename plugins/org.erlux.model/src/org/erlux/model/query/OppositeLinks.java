package org.erlux.model.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;

/** Which one-way links are the two directions of one cable, and so are cut together or share a spectrum. */
public final class OppositeLinks {
    private OppositeLinks() {}

    /**
     * Groups each link with the first link back that has no partner yet. One that has none, or that ends where it
     * starts, is alone. The groups, and the links in each, keep the given order.
     *
     * @param from gives the switch that a link leaves
     */
    public static <L, S> List<List<L>> grouped(List<L> links, Function<L, S> from, Function<L, S> to) {
        List<List<L>> groups = new ArrayList<>();
        Map<List<S>, Queue<Integer>> unpaired = new HashMap<>();
        for (L link : links) {
            S start = from.apply(link);
            S end = to.apply(link);
            Queue<Integer> opposite = unpaired.get(List.of(end, start));
            if (start.equals(end) || opposite == null || opposite.isEmpty()) {
                unpaired.computeIfAbsent(List.of(start, end), ends -> new ArrayDeque<>())
                        .add(groups.size());
                groups.add(List.of(link));
            } else {
                int group = opposite.remove();
                groups.set(group, List.of(groups.get(group).get(0), link));
            }
        }
        return groups;
    }
}
