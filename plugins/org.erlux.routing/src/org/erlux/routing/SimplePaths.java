package org.erlux.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.model.Routing;

/**
 * The few shortest paths to one switch that visit no switch twice. They are ordered by length and then hops, or by hops
 * and then length, and after that the one whose first differing link has the lower index comes first.
 *
 * <p>This is Yen's algorithm with its searches postponed. Each way of leaving a known path waits under a lower bound,
 * taken from the tree of shortest paths to the destination, and most are never looked at again. The rest are completed
 * by A*, which ends as soon as the tree leads on without a loop.
 */
public final class SimplePaths {
    private static final long UNREACHABLE = Long.MAX_VALUE;
    /** Lengths are counted in whole decimal units, so that 0.1 + 0.2 ties with 0.3; all links have at most so many. */
    private static final double MOST_UNITS = 1e13;

    private static final Comparator<Path> SHORTEST_FIRST =
            Comparator.comparingLong(Path::bound).thenComparing(Path::links, Arrays::compare);

    /**
     * A path from the source, or its beginning.
     *
     * @param bound the least cost of a whole path that begins so
     * @param fixed how many of its links the paths that branch off it must share
     */
    private record Path(int[] links, long bound, int fixed) {}

    private final int[] from;
    private final int[] to;
    private final long[] cost;
    private final int[][] leaving;
    private final int[][] entering;

    /** Prepares to search a network. One instance serves any number of threads. */
    public SimplePaths(NetworkSnapshot network, Routing routing) {
        List<NetworkSnapshot.Hop> links = network.links();
        from = links.stream().mapToInt(NetworkSnapshot.Hop::from).toArray();
        to = links.stream().mapToInt(NetworkSnapshot.Hop::to).toArray();
        double total = links.stream().mapToDouble(NetworkSnapshot.Hop::length).sum();
        double unit = Math.pow(10, Math.ceil(Math.log10(Math.max(total, 1) / MOST_UNITS)));
        cost = links.stream()
                .mapToLong(link -> Math.round(link.length() / unit))
                .map(units ->
                        routing == Routing.LENGTH ? units * NetworkLimits.SWITCHES + 1 : units + 2 * (long) MOST_UNITS)
                .toArray();
        leaving = LinkGraph.byEnd(network.switches().size(), from);
        entering = LinkGraph.byEnd(network.switches().size(), to);
    }

    /** The paths to one switch. */
    public Toward toward(int destination) {
        return new Toward(destination);
    }

    /** The paths to one switch, from any other. */
    public final class Toward {
        private final int destination;
        private final long[] distance = new long[leaving.length];
        private final int[] linkOnward = new int[leaving.length];

        private Toward(int destination) {
            this.destination = destination;
            Arrays.fill(distance, UNREACHABLE);
            distance[destination] = 0;
            record Reached(int node, long distance) {}
            PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::distance));
            for (Reached next = new Reached(destination, 0); next != null; next = queue.poll()) {
                if (next.distance() > distance[next.node()]) {
                    continue;
                }
                for (int link : entering[next.node()]) {
                    long through = next.distance() + cost[link];
                    if (through < distance[from[link]]) {
                        distance[from[link]] = through;
                        linkOnward[from[link]] = link;
                        queue.add(new Reached(from[link], through));
                    } else if (through == distance[from[link]]) {
                        linkOnward[from[link]] = Math.min(linkOnward[from[link]], link);
                    }
                }
            }
        }

        /** The links of the shortest paths from a switch, the shortest first; fewer than asked if there are no more. */
        public List<int[]> from(int source, int count) {
            List<int[]> found = new ArrayList<>();
            if (source == destination || distance[source] == UNREACHABLE) {
                return found;
            }
            PriorityQueue<Path> waiting = new PriorityQueue<>(SHORTEST_FIRST);
            waiting.add(new Path(followTree(new int[0], source), distance[source], 0));
            while (found.size() < count && !waiting.isEmpty()) {
                Path next = waiting.remove();
                if (end(next) != destination) {
                    complete(next).ifPresent(waiting::add);
                } else {
                    found.add(next.links());
                    if (found.size() < count) {
                        branch(next, waiting);
                    }
                }
            }
            return found;
        }

        /** Queues every way of leaving a whole path after its fixed links. */
        private void branch(Path path, PriorityQueue<Path> waiting) {
            BitSet visited = new BitSet();
            long spent = 0;
            for (int hop = 0; hop < path.links().length; hop++) {
                int taken = path.links()[hop];
                visited.set(from[taken]);
                for (int link : leaving[from[taken]]) {
                    if (hop >= path.fixed() && link != taken && leadsOn(link, visited)) {
                        waiting.add(new Path(
                                extended(path.links(), hop, link), spent + cost[link] + distance[to[link]], hop + 1));
                    }
                }
                spent += cost[taken];
            }
        }

        /** The shortest whole path with a given beginning. */
        private Optional<Path> complete(Path beginning) {
            BitSet visited = new BitSet();
            Arrays.stream(beginning.links()).forEach(link -> visited.set(from[link]));
            PriorityQueue<Path> open = new PriorityQueue<>(SHORTEST_FIRST);
            for (Path next = beginning; next != null; next = open.poll()) {
                int node = end(next);
                if (visited.get(node)) {
                    continue;
                }
                if (treeAvoids(node, visited)) {
                    return Optional.of(new Path(followTree(next.links(), node), next.bound(), beginning.fixed()));
                }
                visited.set(node);
                for (int link : leaving[node]) {
                    if (leadsOn(link, visited)) {
                        long bound = next.bound() - distance[node] + cost[link] + distance[to[link]];
                        open.add(new Path(extended(next.links(), next.links().length, link), bound, 0));
                    }
                }
            }
            return Optional.empty();
        }

        private boolean leadsOn(int link, BitSet visited) {
            return !visited.get(to[link]) && distance[to[link]] != UNREACHABLE;
        }

        private boolean treeAvoids(int start, BitSet visited) {
            int node = start;
            while (node != destination && !visited.get(node)) {
                node = to[linkOnward[node]];
            }
            return node == destination;
        }

        private int[] followTree(int[] links, int start) {
            int hops = links.length;
            for (int node = start; node != destination; node = to[linkOnward[node]]) {
                hops++;
            }
            int[] whole = Arrays.copyOf(links, hops);
            for (int hop = links.length; hop < hops; hop++) {
                whole[hop] = linkOnward[hop == 0 ? start : to[whole[hop - 1]]];
            }
            return whole;
        }
    }

    private int end(Path path) {
        return to[path.links()[path.links().length - 1]];
    }

    private static int[] extended(int[] links, int kept, int link) {
        int[] longer = Arrays.copyOf(links, kept + 1);
        longer[kept] = link;
        return longer;
    }
}
