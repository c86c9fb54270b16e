package org.erlux.benchmarks.lightpath;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.erlux.benchmarks.CProgram;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.lightpath.Allocator;
import org.erlux.simulation.lightpath.CircuitNetwork;
import org.erlux.simulation.lightpath.Fit;
import org.erlux.simulation.lightpath.LightpathSimulation;
import org.erlux.simulation.lightpath.Search;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Requests counted a second on {@link Nsfnet} under first fit, by Erlux and by a loop in C. Erlux's time includes every
 * replication's warm-up, the check of each allocation, and all its figures. Each run must find the same blocking.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@OperationsPerInvocation(LightpathBenchmark.REQUESTS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class LightpathBenchmark {
    static final int REQUESTS = 10_000_000;

    private static final int WARM_UP_IN_C = 20_000;
    private static final double TOLERANCE = 0.03;

    /** The slots of a link, and the erlangs at which about 5% of the requests are blocked. */
    @Param({"100:171.74", "320:660"})
    public String slotsAndLoad;

    private CircuitNetwork network;
    private CProgram loop;
    private Path file;
    private double expected;

    @Setup
    public void prepare() throws IOException, InterruptedException {
        int slots = Integer.parseInt(slotsAndLoad.split(":")[0]);
        double load = Double.parseDouble(slotsAndLoad.split(":")[1]);
        network = Nsfnet.of(slots, load);
        loop = new CProgram("lightpath-loop");
        file = Files.writeString(Files.createTempFile("lightpaths", ".txt"), describe(slots, load));
        expected = loop.run(file, WARM_UP_IN_C, REQUESTS / 4);
    }

    @Benchmark
    public double erluxOnOneThread() {
        return checked(simulate(1));
    }

    @Benchmark
    public double erluxOnTwoThreads() {
        return checked(simulate(2));
    }

    @Benchmark
    @Warmup(iterations = 0)
    public double bitSetsInC() throws IOException, InterruptedException {
        return checked(loop.run(file, WARM_UP_IN_C, REQUESTS));
    }

    @TearDown
    public void deleteFile() throws IOException {
        Files.delete(file);
    }

    private double simulate(int threads) {
        RunSettings settings = RunSettings.seeded(1).withThreads(threads).withArrivals(REQUESTS);
        return LightpathSimulation.run(network, () -> Allocator.of(Fit.FIRST, Search.PATH), settings, RunMonitor.NONE)
                .requests()
                .network()
                .orElseThrow()
                .value();
    }

    private double checked(double blocking) {
        if (Math.abs(blocking / expected - 1) > TOLERANCE) {
            throw new IllegalStateException("The run found the blocking " + blocking + ", far from " + expected);
        }
        return blocking;
    }

    /** The network as lightpath-loop.c reads it. */
    private String describe(int slots, double load) {
        List<Double> sizes = network.classes().get(0).sizes();
        StringBuilder text = new StringBuilder();
        List.of(network.links().size(), slots, network.demands().size(), Nsfnet.PATHS, sizes.size())
                .forEach(number -> text.append(number).append(' '));
        text.append(load);
        for (CircuitNetwork.Demand demand : network.demands()) {
            for (List<Integer> path : demand.paths()) {
                double length = path.stream()
                        .mapToDouble(link -> network.links().get(link).length())
                        .sum();
                text.append('\n').append(path.size());
                path.forEach(link -> text.append(' ').append(link));
                sizes.forEach(size -> text.append(' ')
                        .append(network.sizing().width(size, length).orElseThrow()));
            }
        }
        return text.append('\n').toString();
    }
}
