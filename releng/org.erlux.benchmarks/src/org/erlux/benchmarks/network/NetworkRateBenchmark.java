package org.erlux.benchmarks.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Solution;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.NetworkFigures;
import org.erlux.analysis.solver.NetworkMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.file.ModelFileException;
import org.erlux.model.file.ModelFiles;
import org.erlux.solver.simulation.SimulationSolver;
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
 * Bursts counted a second in a network with a demand between all pairs, by Erlux and by a loop in C. Erlux's time
 * includes routing, the warm-up of every replication, and every demand's figures. Each run must find the same loss.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@OperationsPerInvocation(NetworkRateBenchmark.BURSTS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class NetworkRateBenchmark {
    static final int BURSTS = 10_000_000;

    private static final int BURSTS_TO_CHECK_BY = 500_000;

    /** A topology file, or the number of switches of an invented one. NSFNET has 14, GÉANT 40 and Cogentco 197. */
    @Param({"14", "40", "197"})
    public String topology;

    /** The erlangs a channel that the busiest link is offered. */
    @Param("0.8")
    public String peakChannelLoad;

    private final NetworkMethod simulation =
            new SimulationSolver().networkMethods().get(0);
    private NetworkSnapshot network;
    private NetworkLoop loop;
    private Figure.Interval expected;

    @Setup
    public void prepare() throws IOException, InterruptedException, ModelFileException {
        Path model = new Launcher("2g").importTopology(topology, peakChannelLoad);
        network = new Inputs(ModelFiles.load(model)).networkSnapshot();
        Files.delete(model);
        loop = new NetworkLoop(network);
        expected = simulate(2, BURSTS_TO_CHECK_BY).interval().orElseThrow();
    }

    @Benchmark
    public double erluxOnOneThread() {
        return checked(simulate(1, BURSTS).value().orElseThrow());
    }

    @Benchmark
    public double erluxOnTwoThreads() {
        return checked(simulate(2, BURSTS).value().orElseThrow());
    }

    @Benchmark
    @Warmup(iterations = 0)
    public double binaryHeapInC() throws IOException, InterruptedException {
        return checked(loop.loss(BURSTS));
    }

    @TearDown
    public void deleteFile() throws IOException {
        loop.deleteFile();
    }

    private Figure simulate(int threads, int bursts) {
        Settings settings = Settings.NONE.with("threads", threads).with("arrivals", bursts);
        NetworkFigures figures = simulation.solve(network, port -> null, settings, Progress.NONE);
        return new Solution("", "", figures.network())
                .figure(Figure.TOTAL, Metrics.LOSS)
                .orElseThrow();
    }

    private double checked(double loss) {
        double width = expected.high() - expected.low();
        if (loss < expected.low() - width || loss > expected.high() + width) {
            throw new IllegalStateException("The run found the loss " + loss + ", far from " + expected);
        }
        return loss;
    }
}
