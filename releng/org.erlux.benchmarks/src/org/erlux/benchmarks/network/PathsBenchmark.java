package org.erlux.benchmarks.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.model.Network;
import org.erlux.model.Routing;
import org.erlux.model.Switching;
import org.erlux.model.file.ModelFiles;
import org.erlux.routing.Lightpaths;
import org.erlux.simulation.lightpath.CircuitNetwork;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time to find the five shortest paths of all pairs, in a Java that has not done so before. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 3, jvmArgsAppend = "-XX:+UseSerialGC")
public class PathsBenchmark {
    /** A topology file, or the number of switches of an invented one. */
    @Param("200")
    public String topology;

    private NetworkSnapshot network;

    @Setup
    public void prepare() throws IOException, InterruptedException {
        Path file = new Launcher("2g").importTopology(topology, "0.8");
        Network model = ModelFiles.load(file);
        Files.delete(file);
        model.setSwitching(Switching.CIRCUIT);
        model.setRouting(Routing.LENGTH);
        model.setPaths(5);
        network = new Inputs(model).networkSnapshot();
    }

    @Benchmark
    public CircuitNetwork fivePathsOfAllPairs() {
        return Lightpaths.of(network).system();
    }
}
