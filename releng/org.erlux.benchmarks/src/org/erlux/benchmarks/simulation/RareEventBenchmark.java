package org.erlux.benchmarks.simulation;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.erlux.simulation.BufferResult;
import org.erlux.simulation.BurstClass;
import org.erlux.simulation.BurstPort;
import org.erlux.simulation.Channels;
import org.erlux.simulation.ClassEstimates;
import org.erlux.simulation.Contention;
import org.erlux.simulation.DelayLines;
import org.erlux.simulation.DelayLines.Scheduler;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.OpticalSwitch;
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
    private static final List<BurstClass> ONE_CLASS = List.of(new BurstClass(EXPONENTIAL));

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

    @Benchmark
    public ClassEstimates delayLines32() {
        return port(Channels.of(1, Contention.DROP).withDelayLines(lines(32, Scheduler.HORIZON)), ONE_CLASS, 0.23);
    }

    @Benchmark
    public ClassEstimates delayLinesVoidFilling() {
        return port(Channels.of(8, Contention.DROP).withDelayLines(lines(4, Scheduler.VOID_FILLING)), ONE_CLASS, 2.3);
    }

    @Benchmark
    public ClassEstimates delayLinesSegment() {
        return port(Channels.of(8, Contention.SEGMENT).withDelayLines(lines(4, Scheduler.HORIZON)), ONE_CLASS, 2.5);
    }

    /** The higher class loses about 1e-9. */
    @Benchmark
    public ClassEstimates delayLinesPbso() {
        DelayLines lines = new DelayLines(28, 1, Scheduler.HORIZON, SlottedBuffer.Policy.PBSO, List.of(22));
        return port(
                Channels.of(1, Contention.DROP).withDelayLines(lines),
                Collections.nCopies(2, ONE_CLASS.get(0)),
                0.1,
                0.1);
    }

    @Benchmark
    public ClassEstimates delayLinesOffset() {
        List<BurstClass> classes = List.of(new BurstClass(EXPONENTIAL, 5), new BurstClass(EXPONENTIAL));
        return port(Channels.of(4, Contention.OFFSET).withDelayLines(lines(4, Scheduler.HORIZON)), classes, 0.19, 0.4);
    }

    @Benchmark
    public ClassEstimates converters64() {
        return port(Channels.of(64, Contention.DROP).withConverters(32), ONE_CLASS, 18);
    }

    @Benchmark
    public ClassEstimates convertersAndDelayLines() {
        return port(
                Channels.of(16, Contention.DROP).withConverters(4).withDelayLines(lines(8, Scheduler.HORIZON)),
                ONE_CLASS,
                2);
    }

    @Benchmark
    public ClassEstimates convertersWithRange() {
        return port(Channels.of(32, Contention.DROP).withTuningRange(4), ONE_CLASS, 0.55);
    }

    @Benchmark
    public ClassEstimates convertersShared() {
        BurstPort port = poisson(Channels.of(8, Contention.DROP), ONE_CLASS, 0.3);
        OpticalSwitch system = new OpticalSwitch(OptionalInt.of(7), Collections.nCopies(4, port));
        PortResult result = Simulation.runRareEvent(system, 0, settings(), RunMonitor.NONE);
        return checked(result.loss(), result.run());
    }

    private static DelayLines lines(int count, Scheduler scheduler) {
        return new DelayLines(count, 1, scheduler);
    }

    private ClassEstimates port(int channels, Contention contention, List<BurstClass> classes, double... loads) {
        return port(Channels.of(channels, contention), classes, loads);
    }

    private ClassEstimates port(Channels channels, List<BurstClass> classes, double... loads) {
        PortResult result = Simulation.runRareEvent(poisson(channels, classes, loads), settings(), RunMonitor.NONE);
        return checked(result.loss(), result.run());
    }

    private static BurstPort poisson(Channels channels, List<BurstClass> classes, double... loads) {
        List<Source> sources = IntStream.range(0, loads.length)
                .<Source>mapToObj(each -> new Source.Poisson(each, loads[each]))
                .toList();
        return new BurstPort(channels, classes, sources);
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
