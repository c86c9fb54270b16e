package org.erlux.benchmarks.simulation;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.erlux.simulation.BufferResult;
import org.erlux.simulation.BurstClass;
import org.erlux.simulation.BurstPort;
import org.erlux.simulation.Channels;
import org.erlux.simulation.ClassEstimates;
import org.erlux.simulation.Contention;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.PortResult;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.RunSummary;
import org.erlux.simulation.Simulation;
import org.erlux.simulation.SlottedBuffer;
import org.erlux.simulation.Source;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to estimate losses near 1e-9 to ±10% in every class, on two threads, with a new seed for each run. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class RareEventBenchmark {
    private static final LengthLaw EXPONENTIAL = new LengthLaw.Exponential(1);

    private long seed;

    @Benchmark
    public ClassEstimates drop32() {
        return port(32, Contention.DROP, List.of(new BurstClass(EXPONENTIAL)), 9);
    }

    @Benchmark
    public ClassEstimates drop32Pareto() {
        return port(32, Contention.DROP, List.of(new BurstClass(new LengthLaw.Pareto(1, 1.5))), 9);
    }

    @Benchmark
    public ClassEstimates drop1000() {
        return port(1000, Contention.DROP, List.of(new BurstClass(EXPONENTIAL)), 830);
    }

    @Benchmark
    public ClassEstimates preempt32() {
        List<BurstClass> classes =
                List.of(new BurstClass(new LengthLaw.Exponential(3)), new BurstClass(new LengthLaw.Exponential(0.3)));
        return port(32, Contention.PREEMPT, classes, 9, 12);
    }

    @Benchmark
    public ClassEstimates segment32() {
        return port(32, Contention.SEGMENT, List.of(new BurstClass(EXPONENTIAL)), 10);
    }

    /** Here it is the lower class that loses about 1e-9, which is the hard case. */
    @Benchmark
    public ClassEstimates offset32() {
        List<BurstClass> classes = List.of(new BurstClass(EXPONENTIAL, 15), new BurstClass(EXPONENTIAL));
        return port(32, Contention.OFFSET, classes, 4.25, 4.25);
    }

    @Benchmark
    public ClassEstimates pbso15() {
        return buffer(15, 0.62, SlottedBuffer.Policy.PBSO, 11);
    }

    @Benchmark
    public ClassEstimates fifo160() {
        return buffer(160, 0.95, SlottedBuffer.Policy.FIFO, 160);
    }

    private ClassEstimates port(int channels, Contention contention, List<BurstClass> classes, double... loads) {
        List<Source> sources = IntStream.range(0, loads.length)
                .<Source>mapToObj(each -> new Source.Poisson(each, loads[each]))
                .toList();
        BurstPort port = new BurstPort(Channels.of(channels, contention), classes, sources);
        PortResult result = Simulation.runRareEvent(port, settings(), RunMonitor.NONE);
        return checked(result.loss(), result.run());
    }

    private ClassEstimates buffer(int delayLines, double load, SlottedBuffer.Policy policy, int threshold) {
        SlottedBuffer buffer = new SlottedBuffer(
                delayLines, policy, List.of(threshold), List.of(new SlottedBuffer.Inputs(16, load, List.of(0.5, 0.5))));
        BufferResult result = Simulation.runRareEvent(buffer, settings(), RunMonitor.NONE);
        return checked(result.loss(), result.run());
    }

    private RunSettings settings() {
        return RunSettings.seeded(++seed).withThreads(2).withPrecision(0.1);
    }

    private static ClassEstimates checked(ClassEstimates loss, RunSummary run) {
        boolean nearOneInABillion = loss.byClass().stream()
                .anyMatch(each -> Math.abs(Math.log10(each.orElseThrow().value()) + 9) < 1);
        if (run.shortOfPrecision() || !nearOneInABillion) {
            throw new IllegalStateException("The run missed its mark: " + loss + ", " + run);
        }
        return loss;
    }
}
