package org.erlux.benchmarks.simulation;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.erlux.benchmarks.CProgram;
import org.erlux.simulation.BurstClass;
import org.erlux.simulation.BurstPort;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.DelayLines;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.Simulation;
import org.erlux.simulation.Source;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Bursts simulated a second on 8 channels behind 4 delay lines with void filling. Each run must find the same loss. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 2)
public class VoidFillingBenchmark {
    private static final int CHANNELS = 8;
    private static final int LINES = 4;
    private static final double GRANULARITY = 1;
    private static final double LOAD = 6.4;
    private static final double LOSS = 0.0096;
    private static final int BURSTS = 10_000_000;
    private static final BurstPort PORT = new BurstPort(
            Channels.of(CHANNELS, Contention.DROP)
                    .withDelayLines(new DelayLines(LINES, GRANULARITY, DelayLines.Scheduler.VOID_FILLING)),
            List.of(new BurstClass(new LengthLaw.Exponential(1))),
            List.of(new Source.Poisson(0, LOAD)));

    private CProgram program;

    @Setup
    public void compile() throws IOException, InterruptedException {
        program = new CProgram("void-filling-loop");
    }

    @Benchmark
    @OperationsPerInvocation(BURSTS)
    public double erluxOnOneThread() {
        RunSettings settings = RunSettings.seeded(1).withThreads(1).withArrivals(BURSTS);
        return checked(Simulation.run(PORT, settings, RunMonitor.NONE)
                .loss()
                .total()
                .orElseThrow()
                .value());
    }

    @Benchmark
    @OperationsPerInvocation(BURSTS)
    public double loopInC() throws IOException, InterruptedException {
        return checked(program.run(CHANNELS, LINES, GRANULARITY, LOAD, BURSTS));
    }

    private static double checked(double loss) {
        if (Math.abs(loss / LOSS - 1) > 0.05) {
            throw new IllegalStateException("The run found the wrong loss, " + loss);
        }
        return loss;
    }
}
