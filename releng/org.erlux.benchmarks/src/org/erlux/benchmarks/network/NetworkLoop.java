package org.erlux.benchmarks.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.benchmarks.CProgram;
import org.erlux.routing.Routes;
import org.erlux.solver.simulation.SimulatedDelays;

/**
 * The C yardstick for a network, network-loop.c. It gets the routes and the shortened delays that Erlux simulates, and
 * warms up once, for the longest journey.
 */
final class NetworkLoop {
    private final CProgram program = new CProgram("network-loop");
    private final Path file = Files.createTempFile("network", ".txt");
    private final long warmUp;

    /** The network must have one class of exponential bursts, and ports that convert and drop. */
    NetworkLoop(NetworkSnapshot network) throws IOException, InterruptedException {
        Routes routes = Routes.of(network);
        List<Integer> sending = IntStream.range(0, network.demands().size())
                .filter(routes::isRouted)
                .boxed()
                .toList();
        double[] offered = routes.offeredLoads();
        SimulatedDelays delays = new SimulatedDelays(routes, sending, link -> offered[link] > 0);
        double mean = network.classes().get(0).length().mean();
        StringBuilder text = new StringBuilder(offered.length + " " + sending.size() + "\n");
        for (int link = 0; link < offered.length; link++) {
            text.append(network.links().get(link).port().channels() + " " + delays.of(link) / mean + "\n");
        }
        double[] journeys = routes.sumAlongRoutes(link -> delays.of(link) / mean);
        double load = 0;
        double longest = 0;
        for (int demand : sending) {
            load += network.demands().get(demand).load();
            longest = Math.max(longest, journeys[demand]);
            text.append(network.demands().get(demand).load()).append(' ').append(routes.hops(demand));
            IntStream.of(routes.links(demand)).forEach(link -> text.append(' ').append(link));
            text.append('\n');
        }
        Files.writeString(file, text);
        warmUp = (long) (load * longest);
    }

    double loss(int bursts) throws IOException, InterruptedException {
        return program.run(file, warmUp, bursts);
    }

    void deleteFile() throws IOException {
        Files.delete(file);
    }
}
