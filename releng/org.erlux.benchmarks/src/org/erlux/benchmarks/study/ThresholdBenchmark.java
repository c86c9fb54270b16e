package org.erlux.benchmarks.study;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.solver.buffer.BestThresholds;
import org.erlux.solver.buffer.BufferSolver;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.Question;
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

/** The whole recommendation of a PBSO threshold for two classes that share the load equally. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
public class ThresholdBenchmark {

    /** N and B. */
    @Param({"16x15", "64x64"})
    public String size;

    private Solvers solvers;
    private int inputs;
    private int delayLines;

    @Setup
    public void setUp() {
        String[] numbers = size.split("x");
        inputs = Integer.parseInt(numbers[0]);
        delayLines = Integer.parseInt(numbers[1]);
        solvers = new Solvers(List.of(new InstalledSolver("buffer", "FDL buffer", new BufferSolver())));
    }

    @Benchmark
    public Answer targetsMet() {
        return recommend(0.8, delayLines < 32 ? 1e-6 : 1e-24, 1e-2);
    }

    /** No threshold will do, so the answer includes a search for the fewest delay lines that would. */
    @Benchmark
    public Answer targetsMissed() {
        return recommend(0.9, 1e-12, delayLines < 32 ? 1e-3 : 1e-7);
    }

    /** With no target, every threshold is solved. */
    @Benchmark
    public Answer tradeOff() {
        return recommend(0.8, List.of(plain("gold"), plain("silver")));
    }

    private Answer recommend(double load, double first, double second) {
        return recommend(
                load,
                List.of(plain("gold").withLossTarget(first), plain("silver").withLossTarget(second)));
    }

    private static ClassSnapshot plain(String name) {
        return ClassSnapshot.of(name, new LengthLaw.Fixed(1));
    }

    private Answer recommend(double load, List<ClassSnapshot> classes) {
        Traffic traffic = new Traffic.Slotted(load, inputs, new TreeMap<>(Map.of(0, 0.5, 1, 0.5)));
        PortSnapshot port = PortSnapshot.of(1, Contention.DROP, classes, List.of(traffic))
                .withBuffer(new BufferSnapshot(delayLines, 1, BufferPolicy.PBSO, List.of(delayLines, delayLines - 3)));
        return new BestThresholds()
                .recommend(new Question<>(port, OptionalInt.empty(), solvers, Request.DEFAULT), Progress.NONE);
    }
}
