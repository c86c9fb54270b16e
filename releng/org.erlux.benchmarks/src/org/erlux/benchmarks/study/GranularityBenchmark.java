package org.erlux.benchmarks.study;

import java.util.List;
import java.util.OptionalInt;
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
import org.erlux.solver.buffer.HorizonSolver;
import org.erlux.study.design.BestGranularity;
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
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The search for the granularity of 64 delay lines before one channel. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
public class GranularityBenchmark {
    private static final int LINES = 64;

    @Param({"exponential", "fixed", "lognormal"})
    public String lengths;

    private final Solvers solvers = new Solvers(List.of(new InstalledSolver("lines", "Lines", new HorizonSolver())));

    @Benchmark
    public Answer best() {
        LengthLaw law =
                switch (lengths) {
                    case "exponential" -> new LengthLaw.Exponential(1);
                    case "fixed" -> new LengthLaw.Fixed(1);
                    default -> new LengthLaw.Lognormal(1, 1);
                };
        PortSnapshot port = PortSnapshot.of(
                        1,
                        Contention.DROP,
                        List.of(ClassSnapshot.of("bursts", law)),
                        List.of(new Traffic.Poisson(0, 0.8)))
                .withBuffer(new BufferSnapshot(LINES, 1, BufferPolicy.FIFO, List.of(LINES)));
        return new BestGranularity()
                .recommend(new Question<>(port, OptionalInt.empty(), solvers, Request.DEFAULT), Progress.NONE);
    }
}
