package org.erlux.benchmarks.teletraffic;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.erlux.teletraffic.BufferPerformance;
import org.erlux.teletraffic.BurstBuffer;
import org.erlux.teletraffic.FdlBuffer;
import org.erlux.teletraffic.LengthDistribution;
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

/** Delay lines of half the mean length, under bursts at a load of 0.6. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
public class DelayLineBenchmark {

    @Param({"64", "1024"})
    public int delayLines;

    /** The first has its integrals in closed form, and the second is the slowest to integrate. */
    @Param({"exponential", "lognormal"})
    public String lengths;

    private BurstBuffer buffer;

    @Setup
    public void setUp() {
        LengthDistribution distribution =
                lengths.equals("lognormal") ? LengthDistribution.lognormal(1, 1) : LengthDistribution.exponential(1);
        buffer = new BurstBuffer(FdlBuffer.fifo(delayLines), 0.5, List.of(new BurstBuffer.Bursts(0.6, distribution)));
    }

    @Benchmark
    public BufferPerformance exact() {
        return buffer.exact();
    }
}
