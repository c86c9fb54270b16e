package org.erlux.benchmarks.teletraffic;

import java.util.concurrent.TimeUnit;
import org.erlux.teletraffic.OnOffSources;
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

/** On-off sources, four to a channel, at a channel load of 0.8. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
public class OnOffBenchmark {

    @Param({"256", "2048"})
    public int channels;

    @Benchmark
    public double byLevels() {
        return OnOffSources.atChannelLoad(channels, 4 * channels, 0.8).loss();
    }
}
