package org.erlux.routing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.model.Contention;
import org.erlux.model.Routing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimplePathsTest {
    /** Few lengths make many ties, and random ends make parallel links, loops and dead ends. */
    @ParameterizedTest
    @ValueSource(strings = {"hops", "length"})
    void theyAreTheFirstOfAllSimplePathsInOrder(String routingName) {
        Routing routing = Routing.get(routingName);
        Random random = new Random(1);
        PortSnapshot port = PortSnapshot.of(1, Contention.DROP, List.of(), List.of());
        for (int trial = 0; trial < 150; trial++) {
            int switches = 3 + random.nextInt(6);
            List<NetworkSnapshot.Hop> links = Stream.generate(() -> new NetworkSnapshot.Hop(
                            "", random.nextInt(switches), random.nextInt(switches), 0.1 * random.nextInt(4), port))
                    .limit(3L * switches)
                    .toList();
            NetworkSnapshot network =
                    new NetworkSnapshot(List.of(), routing, Collections.nCopies(switches, ""), links, List.of());
            Comparator<int[]> byHops = Comparator.comparingInt(path -> path.length);
            Comparator<int[]> byLength = Comparator.comparingLong(path -> Math.round(10
                    * Arrays.stream(path)
                            .mapToDouble(link -> links.get(link).length())
                            .sum()));
            Comparator<int[]> order =
                    routing == Routing.HOPS ? byHops.thenComparing(byLength) : byLength.thenComparing(byHops);
            SimplePaths.Toward paths = new SimplePaths(network, routing).toward(0);
            for (int source = 1; source < switches; source++) {
                List<int[]> all = new ArrayList<>();
                enumerate(links, source, new int[0], 0, all);
                assertArrayEquals(
                        all.stream()
                                .sorted(order.thenComparing(Arrays::compare))
                                .limit(8)
                                .toArray(),
                        paths.from(source, 8).toArray());
            }
        }
    }

    private static void enumerate(List<NetworkSnapshot.Hop> links, int node, int[] path, int visited, List<int[]> all) {
        if (node == 0) {
            all.add(path);
        } else if ((visited >> node & 1) == 0) {
            for (int link = 0; link < links.size(); link++) {
                if (links.get(link).from() == node) {
                    int[] longer = IntStream.concat(IntStream.of(path), IntStream.of(link))
                            .toArray();
                    enumerate(links, links.get(link).to(), longer, visited | 1 << node, all);
                }
            }
        }
    }
}
