package org.erlux.routing;

import java.util.List;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.model.Contention;
import org.erlux.model.Routing;

/** Small networks for the tests. */
final class Networks {
    static final ClassSnapshot DATA = ClassSnapshot.of("data", new LengthLaw.Exponential(1));

    private Networks() {}

    static NetworkSnapshot.Hop link(int from, int to, double length) {
        return new NetworkSnapshot.Hop(
                from + "-" + to, from, to, length, PortSnapshot.of(1, Contention.DROP, List.of(DATA), List.of()));
    }

    static NetworkSnapshot.Flow demand(int source, int destination, Integer... pinned) {
        return new NetworkSnapshot.Flow(source + ">" + destination, source, destination, 0, 1, List.of(pinned));
    }

    static NetworkSnapshot network(
            Routing routing, int switches, List<NetworkSnapshot.Hop> links, List<NetworkSnapshot.Flow> demands) {
        List<String> names =
                IntStream.range(0, switches).mapToObj(node -> "S" + node).toList();
        return new NetworkSnapshot(List.of(DATA), routing, names, links, demands);
    }
}
