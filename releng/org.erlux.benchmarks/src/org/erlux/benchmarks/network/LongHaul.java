package org.erlux.benchmarks.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * An invented long-haul network in GML: the shortest tree that joins random places, with a fifth more edges between
 * near neighbours. Like the largest networks of the Topology Zoo, it is sparse and its routes are long.
 */
final class LongHaul {
    private static final int SEED = 1;
    private static final int NODES_PER_EXTRA_EDGE = 5;

    private final double[] longitudes;
    private final double[] latitudes;
    private final Set<List<Integer>> edges = new HashSet<>();
    private final StringBuilder gml = new StringBuilder("graph [\n");

    private LongHaul(int nodes) {
        Random random = new Random(SEED);
        longitudes = random.doubles(nodes, -120, -75).toArray();
        latitudes = random.doubles(nodes, 28, 48).toArray();
        for (int node = 0; node < nodes; node++) {
            gml.append(String.format(
                    Locale.ROOT,
                    "node [ id %d label \"Place %d\" lon %.4f lat %.4f ]\n",
                    node,
                    node,
                    longitudes[node],
                    latitudes[node]));
        }
    }

    static String gml(int nodes) {
        LongHaul network = new LongHaul(nodes);
        network.growTree();
        for (int node = 0; node < nodes; node += NODES_PER_EXTRA_EDGE) {
            network.joinToNearestStranger(node);
        }
        return network.gml + "]\n";
    }

    /** Prim's algorithm. */
    private void growTree() {
        int[] nearestInTree = new int[longitudes.length];
        boolean[] inTree = new boolean[longitudes.length];
        inTree[0] = true;
        for (int joined = 1; joined < inTree.length; joined++) {
            int next = nearest(node -> !inTree[node], nearestInTree);
            join(nearestInTree[next], next);
            inTree[next] = true;
            Arrays.setAll(
                    nearestInTree,
                    node -> distance(node, next) < distance(node, nearestInTree[node]) ? next : nearestInTree[node]);
        }
    }

    private void joinToNearestStranger(int from) {
        int[] others = new int[longitudes.length];
        Arrays.fill(others, from);
        join(from, nearest(node -> node != from && !edges.contains(List.of(from, node)), others));
    }

    /** The eligible node that is nearest to its own partner. */
    private int nearest(IntPredicate eligible, int[] partners) {
        int best = -1;
        for (int node = 0; node < partners.length; node++) {
            if (eligible.test(node) && (best < 0 || distance(node, partners[node]) < distance(best, partners[best]))) {
                best = node;
            }
        }
        return best;
    }

    private double distance(int one, int other) {
        return Math.hypot(longitudes[one] - longitudes[other], latitudes[one] - latitudes[other]);
    }

    private void join(int one, int other) {
        edges.add(List.of(one, other));
        edges.add(List.of(other, one));
        gml.append("edge [ source ")
                .append(one)
                .append(" target ")
                .append(other)
                .append(" ]\n");
    }
}
