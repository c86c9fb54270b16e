package org.erlux.simulation;

import static org.erlux.simulation.Contention.DROP;
import static org.erlux.simulation.Contention.OFFSET;
import static org.erlux.simulation.Contention.PREEMPT;
import static org.erlux.simulation.Contention.SEGMENT;
import static org.erlux.simulation.Systems.SEEDED;
import static org.erlux.simulation.Systems.assertAgrees;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.simulation.BurstNetwork.Demand;
import org.erlux.simulation.BurstNetwork.Link;
import org.erlux.simulation.BurstNetwork.LocalSource;
import org.erlux.simulation.BurstNetwork.SharedPool;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the simulator to {@link LiteralNetwork} on rings of four links. {@code -Derlux.effort=50} runs it long. */
class LiteralNetworkTest {
    private static final int EFFORT = Integer.getInteger("erlux.effort", 1);
    private static final double[] LONG = {9, 4, 13, 6.5};
    private static final double[] NONE = {0, 0, 0, 0};
    private static final double[] UNEVEN = {0, 0.05, 7, 0.6};
    private static final DelayLines HORIZON = new DelayLines(3, 0.6, DelayLines.Scheduler.HORIZON);
    private static final DelayLines VOIDS = new DelayLines(3, 1, DelayLines.Scheduler.VOID_FILLING);
    private static final List<SharedPool> SHARED = List.of(new SharedPool(1, List.of(0, 2)));

    static Stream<Arguments> agrees() {
        Channels single = new Channels(1, 4, false, DROP);
        Channels buffered = Channels.of(2, DROP).withDelayLines(HORIZON);
        return Stream.of(
                ring("drop", LONG, of(DROP)),
                ring("drop on links of no length", NONE, of(DROP)),
                ring("preemption", UNEVEN, of(PREEMPT)),
                ring("segmentation", UNEVEN, of(SEGMENT)),
                ring("offsets", UNEVEN, of(OFFSET)),
                ring("each rule", UNEVEN, of(DROP), of(OFFSET), of(PREEMPT), of(SEGMENT)),
                ring("no conversion", UNEVEN, single),
                ring("unlike bands", LONG, single, of(DROP), single, new Channels(2, 2, false, DROP)),
                ring("delay lines", UNEVEN, buffered, buffered.withDelayLines(VOIDS)),
                ring(
                        "delay lines and offsets",
                        NONE,
                        buffered,
                        Channels.of(2, OFFSET).withDelayLines(VOIDS)),
                Arguments.of(
                        "converters",
                        network(
                                UNEVEN,
                                SHARED,
                                of(DROP).withConverters(1),
                                of(DROP),
                                of(DROP),
                                of(DROP).withTuningRange(1))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void agrees(String name, BurstNetwork network) {
        LiteralNetwork literal = new LiteralNetwork(network, 100, 2000 * EFFORT);
        RunSettings settings = SEEDED.withArrivals(30_000L * EFFORT);
        NetworkResult result = Simulation.run(network, settings, RunMonitor.NONE);
        for (int demand = 0; demand < network.demands().size(); demand++) {
            assertAgrees(
                    literal.figure("loss of demand " + demand), result.demands().get(demand), 0.5);
            Estimate delay = result.demandDelays().get(demand).orElseThrow();
            if (delay.high() > delay.low()) {
                assertAgrees(
                        literal.figure("delay of demand " + demand),
                        result.demandDelays().get(demand),
                        0.1);
            } else {
                assertEquals(
                        literal.figure("delay of demand " + demand)
                                .orElseThrow()
                                .value(),
                        delay.value(),
                        1e-9);
            }
        }
        for (int link = 0; link < network.links().size(); link++) {
            PortResult port = result.ports().get(link);
            assertAgrees(literal.figure("loss of link " + link), port.loss().total(), 0.25);
            if (network.links().get(link).channels().delayLines().count() > 1) {
                assertAgrees(
                        literal.figure("wait at link " + link), port.delay().total(), 0.1);
            }
        }
        if (network.links().stream().anyMatch(link -> link.propagationDelay() > 0)) {
            assertAgrees(literal.figure("delay"), result.delay().total(), 0.05);
        }
        RunSettings brief = SEEDED.withArrivals(4);
        assertEquals(
                Simulation.run(network, brief, RunMonitor.NONE),
                Simulation.run(network, brief.withThreads(3), RunMonitor.NONE));
    }

    private static Channels of(Contention contention) {
        return Channels.of(4, contention);
    }

    private static Arguments ring(String name, double[] delays, Channels... ports) {
        return Arguments.of(name, network(delays, List.of(), ports));
    }

    /** From each switch a demand of one class goes three links, and one of the other goes two. */
    private static BurstNetwork network(double[] delays, List<SharedPool> pools, Channels... ports) {
        List<Link> links = new ArrayList<>();
        List<Demand> demands = new ArrayList<>();
        for (int node = 0; node < delays.length; node++) {
            List<LocalSource> local = List.of(new LocalSource(new Source.Poisson(1, 0.3), 0));
            links.add(new Link(ports[node % ports.length], 0.1, delays[node], node == 1 ? local : List.of()));
            for (int each = 0; each < 2; each++) {
                int[] route = IntStream.range(node, node + 2 + (node + each) % 2)
                        .map(link -> link % delays.length)
                        .toArray();
                demands.add(new Demand(new Source.Poisson(each, 0.9 - 0.3 * each), 0.5 - 0.4 * each, route));
            }
        }
        List<LengthLaw> classes = List.of(new LengthLaw.Exponential(1), new LengthLaw.Exponential(0.5));
        return new BurstNetwork(classes, links, demands, pools);
    }
}
