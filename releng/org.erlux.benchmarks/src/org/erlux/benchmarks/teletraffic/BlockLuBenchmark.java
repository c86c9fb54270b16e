package org.erlux.benchmarks.teletraffic;

import java.util.concurrent.TimeUnit;
import org.erlux.teletraffic.baseline.BlockLu;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The baseline for {@link OnOffBenchmark}: the paper's method on its largest case. One run takes many seconds. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx2g")
public class BlockLuBenchmark {

    @Param("256")
    public int channels;

    @Benchmark
    public double blockLu() {
        return new BlockLu(channels, 4 * channels, 0.8).loss();
    }
}
