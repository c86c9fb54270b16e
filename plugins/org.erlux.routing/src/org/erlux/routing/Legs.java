package org.erlux.routing;

import java.util.Arrays;
import java.util.List;

/** The growing forest behind {@link Routes}. */
final class Legs {
    private static final int FIRST_CAPACITY = 64;

    private int[] link = new int[FIRST_CAPACITY];
    private int[] previous = new int[FIRST_CAPACITY];
    private int[] hops = new int[FIRST_CAPACITY];
    private int size;

    int size() {
        return size;
    }

    int link(int leg) {
        return link[leg];
    }

    int previous(int leg) {
        return previous[leg];
    }

    /** The number of links up to and including a leg. */
    int hops(int leg) {
        return hops[leg];
    }

    /** Adds a path that shares no leg with another, and gives its last leg. */
    int addPath(List<Integer> links) {
        int leg = Routes.NO_LEG;
        for (int next : links) {
            leg = add(leg, next);
        }
        return leg;
    }

    private int add(int before, int next) {
        if (size == link.length) {
            NetworkLimits.requireRoomForLeg(size);
            int capacity = Math.min(2 * size, NetworkLimits.LEGS);
            link = Arrays.copyOf(link, capacity);
            previous = Arrays.copyOf(previous, capacity);
            hops = Arrays.copyOf(hops, capacity);
        }
        link[size] = next;
        previous[size] = before;
        hops[size] = before == Routes.NO_LEG ? 1 : hops[before] + 1;
        return size++;
    }

    /** The shortest paths from one source, which become legs only as they are asked for. */
    final class Tree {
        private final LinkGraph graph;
        private final int source;
        private final int[] linkInto;
        private final int[] legInto;
        private final int[] pending;

        Tree(LinkGraph graph, int source) {
            this.graph = graph;
            this.source = source;
            linkInto = graph.tree(source);
            legInto = new int[linkInto.length];
            Arrays.fill(legInto, Routes.NO_LEG);
            pending = new int[linkInto.length];
        }

        int source() {
            return source;
        }

        /** The last leg of the path to a switch, or {@link Routes#NO_LEG}. */
        int legInto(int destination) {
            int count = 0;
            int node = destination;
            while (legInto[node] == Routes.NO_LEG && linkInto[node] != LinkGraph.NONE) {
                pending[count++] = node;
                node = graph.from(linkInto[node]);
            }
            int leg = legInto[node];
            while (count > 0) {
                node = pending[--count];
                leg = add(leg, linkInto[node]);
                legInto[node] = leg;
            }
            return leg;
        }
    }
}
