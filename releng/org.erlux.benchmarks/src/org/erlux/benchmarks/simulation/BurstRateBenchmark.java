package org.erlux.benchmarks.simulation;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.erlux.simulation.BurstClass;
import org.erlux.simulation.BurstPort;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.Simulation;
import org.erlux.simulation.Source;
import org.erlux.teletraffic.ErlangB;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Bursts simulated a second on 32 channels at 25.6 erlangs, by Erlux and by two yardsticks. Each run must find the
 * right loss. With {@code -prof gc}, "gc.alloc.rate.norm" is the bytes allocated for a burst.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 2)
public class BurstRateBenchmark {
    private static final int CHANNELS = 32;
    private static final double LOAD = 25.6;
    private static final int BURSTS = 20_000_000;
    private static final BurstPort PORT = new BurstPort(
            Channels.of(CHANNELS, Contention.DROP),
            List.of(new BurstClass(new LengthLaw.Exponential(1))),
            List.of(new Source.Poisson(0, LOAD)));

    @Benchmark
    @OperationsPerInvocation(BURSTS)
    public double erluxOnOneThread() {
        return erlux(1);
    }

    @Benchmark
    @OperationsPerInvocation(BURSTS)
    public double erluxOnTwoThreads() {
        return erlux(2);
    }

    @Benchmark
    @OperationsPerInvocation(BURSTS)
    public double binaryHeapInC(HeapLoop program) throws IOException, InterruptedException {
        return checked(program.loss(CHANNELS, LOAD, BURSTS));
    }

    @Benchmark
    @OperationsPerInvocation(BURSTS)
    public double eventsInSsj() {
        return checked(new SsjPort(CHANNELS, LOAD, BURSTS).loss());
    }

    private static double erlux(int threads) {
        RunSettings settings = RunSettings.seeded(1).withThreads(threads).withArrivals(BURSTS);
        return checked(Simulation.run(PORT, settings, RunMonitor.NONE)
                .loss()
                .total()
                .orElseThrow()
                .value());
    }

    private static double checked(double loss) {
        if (Math.abs(loss / ErlangB.loss(CHANNELS, LOAD) - 1) > 0.015) {
            throw new IllegalStateException("The run found the wrong loss, " + loss);
        }
        return loss;
    }
}
