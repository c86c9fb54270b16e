package org.erlux.benchmarks.teletraffic;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.erlux.teletraffic.ClassLosses;
import org.erlux.teletraffic.PriorityPool;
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

/** Exact priority with unequal means, at a channel load of 0.8 shared equally, in a heap of 1 GB. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx1g")
public class PriorityChainBenchmark {

    /** Channels and classes. */
    @Param({"32x4", "256x2"})
    public String size;

    /** A class's mean length ÷ that of the class above it. */
    @Param({"0.001", "1.1", "10", "1000"})
    public double meanRatio;

    private PriorityPool pool;

    @Setup
    public void setUp() {
        String[] numbers = size.split("x");
        int channels = Integer.parseInt(numbers[0]);
        double[] means = new double[Integer.parseInt(numbers[1])];
        double[] rates = new double[means.length];
        Arrays.setAll(means, rank -> Math.pow(meanRatio, rank));
        Arrays.setAll(rates, rank -> 0.8 * channels / means.length / means[rank]);
        pool = PriorityPool.of(channels, rates, means);
    }

    @Benchmark
    public ClassLosses exact() {
        return pool.exact();
    }
}
