package org.erlux.benchmarks.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The whole process of {@code ./erlux analyze} on a network with a demand between all pairs: starting Java, loading,
 * validating, routing, solving, and printing every result. It fails if the heap does not suffice.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class NetworkBenchmark {
    /** A topology file, or the number of switches of an invented one. Cogentco has 197, and Kdl 754. */
    @Param({"197", "377", "754"})
    public String topology;

    /** The erlangs a channel that the busiest link is offered. Overload takes more iterations. */
    @Param("0.9")
    public String peakChannelLoad;

    @Param("streams")
    public String method;

    @Param("json")
    public String format;

    @Param("2g")
    public String heap;

    private Path model;

    @Setup
    public void importTopology() throws IOException, InterruptedException {
        model = new Launcher(heap).importTopology(topology, peakChannelLoad);
    }

    @Benchmark
    public void analyze() throws IOException, InterruptedException {
        new Launcher(heap).run("analyze", model.toString(), "--method", method, "--format", format);
    }

    @TearDown
    public void deleteFile() throws IOException {
        Files.delete(model);
    }
}
