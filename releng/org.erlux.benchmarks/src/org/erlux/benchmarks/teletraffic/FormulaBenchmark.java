package org.erlux.benchmarks.teletraffic;

import java.util.concurrent.TimeUnit;
import org.erlux.teletraffic.ClassLosses;
import org.erlux.teletraffic.ErlangB;
import org.erlux.teletraffic.PriorityPool;
import org.erlux.teletraffic.Segmentation;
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
import org.openjdk.jmh.annotations.Warmup;

/** The closed formulas that a network's fixed point calls for every link, at a load that loses a little. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
public class FormulaBenchmark {

    @Param({"64", "1000000"})
    public int channels;

    private double load;

    @Setup
    public void setUp() {
        load = channels - 2 * Math.sqrt(channels);
    }

    @Benchmark
    public double erlangB() {
        return ErlangB.loss(channels, load);
    }

    @Benchmark
    public double segmentation() {
        return Segmentation.loss(channels, load);
    }

    @Benchmark
    public ClassLosses threeClassesOfOneMean() {
        return PriorityPool.ofLoads(channels, 0.9 * load, 0.05 * load, 0.05 * load)
                .exact();
    }
}
