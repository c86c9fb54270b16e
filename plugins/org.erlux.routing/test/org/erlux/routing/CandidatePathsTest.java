package org.erlux.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.snapshot.CircuitSettings;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Fit;
import org.erlux.model.Routing;
import org.erlux.model.Search;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CandidatePathsTest {
    private static final int SWITCHES = 7;

    /** Tables, diagrams and the choice of a formula go by {@link Routes}. Few lengths make many ties. */
    @ParameterizedTest
    @ValueSource(strings = {"hops", "length"})
    void theFirstIsTheRouteThatIsShown(String routing) {
        Random random = new Random(2);
        CircuitSettings circuits = new CircuitSettings(3, Fit.FIRST, Search.PATH, false, 0, 12.5, List.of(), List.of());
        List<NetworkSnapshot.Flow> demands = IntStream.range(1, SWITCHES)
                .mapToObj(destination -> Networks.demand(0, destination))
                .toList();
        for (int trial = 0; trial < 100; trial++) {
            List<NetworkSnapshot.Hop> links = Stream.generate(() ->
                            Networks.link(random.nextInt(SWITCHES), random.nextInt(SWITCHES), 0.1 * random.nextInt(4)))
                    .limit(3 * SWITCHES)
                    .toList();
            NetworkSnapshot network = Networks.network(Routing.get(routing), SWITCHES, links, demands)
                    .withPorts(port -> port.withCircuits(circuits));
            Routes routes = Routes.of(network);
            CandidatePaths candidates = new CandidatePaths(network, Progress.NONE);
            for (int demand = 0; demand < demands.size(); demand++) {
                assertEquals(routes.obstacle(demand), candidates.obstacle(demand));
                assertEquals(
                        Arrays.stream(routes.links(demand)).boxed().toList(),
                        candidates.of(demand).stream().findFirst().orElse(List.of()));
            }
        }
    }
}
