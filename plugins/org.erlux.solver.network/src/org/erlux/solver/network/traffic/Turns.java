package org.erlux.solver.network.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.erlux.routing.Routes;

/**
 * The ways by which routes enter links. A turn is a link together with the link before it. The bursts that start at a
 * link, of demands or of local sources, are a turn too, which has the number of the link.
 */
public final class Turns {
    /** What is before the turn of the bursts that start at a link. */
    public static final int NO_LINK = -1;

    private final int[] ofLeg;
    private final int[] from;
    private final int[][] into;

    Turns(Routes routes) {
        int links = routes.network().links().size();
        List<Integer> upstream = new ArrayList<>();
        IntStream.Builder[] entering = new IntStream.Builder[links];
        for (int link = 0; link < links; link++) {
            upstream.add(NO_LINK);
            entering[link] = IntStream.builder().add(link);
        }
        Map<Long, Integer> known = new HashMap<>();
        ofLeg = new int[routes.legCount()];
        for (int leg = 0; leg < ofLeg.length; leg++) {
            int link = routes.link(leg);
            if (routes.previous(leg) == Routes.NO_LEG) {
                ofLeg[leg] = link;
                continue;
            }
            int before = routes.link(routes.previous(leg));
            ofLeg[leg] = known.computeIfAbsent((long) before * links + link, pair -> {
                entering[link].add(upstream.size());
                upstream.add(before);
                return upstream.size() - 1;
            });
        }
        from = upstream.stream().mapToInt(Integer::intValue).toArray();
        into = new int[links][];
        Arrays.setAll(into, link -> entering[link].build().toArray());
    }

    public int count() {
        return from.length;
    }

    int ofLeg(int leg) {
        return ofLeg[leg];
    }

    /** The link that a turn comes from, or {@link #NO_LINK}. */
    public int from(int turn) {
        return from[turn];
    }

    /** The turns into a link, that of the bursts which start there first; not to be changed. */
    public int[] into(int link) {
        return into[link];
    }

    /** By turn, the value of the link that it enters. */
    public double[] spread(double[] valueByLink) {
        double[] byTurn = new double[from.length];
        for (int link = 0; link < into.length; link++) {
            for (int turn : into[link]) {
                byTurn[turn] = valueByLink[link];
            }
        }
        return byTurn;
    }
}
