package org.erlux.benchmarks.teletraffic;

import java.util.concurrent.TimeUnit;
import org.erlux.teletraffic.SharedConverters;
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

/** A port with half as many converters as wavelengths. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
public class ConverterBenchmark {

    @Param({"64", "256"})
    public int wavelengths;

    /** At the light load much of the chain is too rare for a double. */
    @Param({"0.05", "0.7"})
    public double channelLoad;

    private SharedConverters port;

    @Setup
    public void setUp() {
        port = new SharedConverters(wavelengths, wavelengths / 2, channelLoad * wavelengths);
    }

    @Benchmark
    public SharedConverters.Performance exact() {
        return port.exact();
    }
}
