package org.erlux.benchmarks.teletraffic;

import java.util.concurrent.TimeUnit;
import org.erlux.teletraffic.BufferPerformance;
import org.erlux.teletraffic.FdlBuffer;
import org.erlux.teletraffic.SlottedTraffic;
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
import org.openjdk.jmh.infra.Blackhole;

/** Two-class PBSO at a load of 0.8, shared equally. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
public class BufferBenchmark {

    /** N and B. */
    @Param({"16x15", "64x64"})
    public String size;

    private SlottedTraffic traffic;
    private int delayLines;

    @Setup
    public void setUp() {
        String[] numbers = size.split("x");
        traffic = SlottedTraffic.of(Integer.parseInt(numbers[0]), 0.8, 1, 1);
        delayLines = Integer.parseInt(numbers[1]);
    }

    /** A threshold of 0 makes the largest chain. */
    @Benchmark
    public BufferPerformance hardestThreshold() {
        return FdlBuffer.pbso(delayLines, 0).exact(traffic);
    }

    @Benchmark
    public void everyThreshold(Blackhole results) {
        for (int threshold = 0; threshold <= delayLines; threshold++) {
            results.consume(FdlBuffer.pbso(delayLines, threshold).exact(traffic));
        }
    }
}
