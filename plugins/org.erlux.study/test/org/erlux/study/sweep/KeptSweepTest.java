package org.erlux.study.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.PortMethod;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Setting;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.Solver;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.runs.RunOptions;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Study;
import org.erlux.model.Trust;
import org.erlux.model.query.Models;
import org.erlux.study.Fixtures;
import org.erlux.study.points.PointStore;
import org.erlux.study.points.Shard;
import org.junit.jupiter.api.Test;

/** Which points a sweep solves again, counted in the method itself. */
class KeptSweepTest {
    private final OutputPort port = Fixtures.port(10, 1);
    private final Network network = Models.networkOf(port);
    private final Study study = ErluxFactory.eINSTANCE.createStudy();
    private final AtomicInteger solved = new AtomicInteger();
    private final Map<String, String> kept = new ConcurrentHashMap<>();
    private volatile DoubleUnaryOperator loss = load -> load / (1 + load);
    private volatile boolean cancelled;
    private volatile Settings given;
    private boolean full;
    private String note = "";

    private final PointStore store = new PointStore() {
        @Override
        public Optional<String> read(String key) {
            return Optional.ofNullable(kept.get(key));
        }

        @Override
        public boolean write(String key, String content) {
            if (!full) {
                kept.put(key, content);
            }
            return !full;
        }
    };

    private final Progress progress = new Progress() {
        @Override
        public void report(double fraction) {
            assertTrue(fraction >= 0 && fraction <= 1);
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }
    };

    private final class Counting implements Solver, PortMethod {
        @Override
        public List<PortMethod> portMethods() {
            return List.of(this);
        }

        @Override
        public String name() {
            return "counting";
        }

        @Override
        public String description() {
            return "For tests.";
        }

        @Override
        public List<Setting> settings() {
            return List.of(new Setting("seed", ""), new Setting("threads", ""));
        }

        @Override
        public Applicability check(PortSnapshot snapshot) {
            return new Applicability.Applies(Trust.SIMULATED, true);
        }

        @Override
        public List<Figure> solve(PortSnapshot snapshot, Settings settings, Progress own) {
            solved.incrementAndGet();
            given = settings;
            double value = loss.applyAsDouble(snapshot.offeredLoad());
            Figure.Interval interval = new Figure.Interval(Double.MIN_VALUE, Math.nextUp(value));
            return List.of(Figure.simulated(0, Metrics.LOSS, value, interval, Settings.NONE.with("seed", 1))
                    .withNote(note));
        }
    }

    private Sweep sweep(String loads) {
        study.getAxes().clear();
        study.getAxes().add(Axes.parse(Parameter.LOAD, loads));
        Solvers solvers = new Solvers(List.of(new InstalledSolver("test", "Test", new Counting())));
        return new Sweep(solvers, Fixtures.RECOMMENDERS, new Inputs(network), study);
    }

    /** Runs with the store, which must take so many solutions and give what a run without it gives. */
    private void assertSolves(int expected, String loads) {
        solved.set(0);
        StudyResult result = sweep(loads).run(store, progress);
        assertEquals(expected, solved.get());
        assertEquals(sweep(loads).run(Progress.NONE), result);
    }

    @Test
    void noPointEndsByTheDefaultTimeLimit() {
        assertSolves(1, "1");
        assertEquals(RunOptions.repeatable(Settings.NONE), given);
    }

    @Test
    void aRerunSolvesNothingAndAWiderRangeOnlyItsNewPoints() {
        assertSolves(3, "0.1:0.3:0.1");
        assertSolves(0, "0.1:0.3:0.1");
        assertSolves(0, "0.3,0.1");
        assertSolves(5, "0.05:0.4:0.05");
    }

    @Test
    void aChangeThatFiguresDependOnReusesNothing() {
        assertSolves(2, "1,2");
        port.getWavelengths().setCount(11);
        assertSolves(2, "1,2");
        study.setSettings("seed=2");
        assertSolves(2, "1,2");
        port.getWavelengths().setCount(10);
        study.setSettings(null);
        assertSolves(0, "1,2");
    }

    @Test
    void namesTargetsThreadsAndTheChartedMetricCostNothing() {
        assertSolves(2, "1,2");
        port.setName("renamed");
        Fixtures.classOf(port, 0).setLossTarget(0.01);
        study.setSettings("threads=3");
        assertSolves(0, "1,2");
        study.setMetric(Measures.CHANNEL_THROUGHPUT);
        assertSolves(0, "1,2");
    }

    @Test
    void aNoteNeverBringsBackAnOldName() {
        note = "Few losses of class 1.";
        assertSolves(2, "1,2");
        assertSolves(0, "1,2");
        Fixtures.classOf(port, 0).setName("gold");
        note = "Few losses of gold.";
        assertSolves(2, "1,2");
    }

    @Test
    void theAnswerToAQuestionDependsOnTheTarget() {
        study.setQuestion("wavelengths");
        study.getAxes().add(Axes.parse(Parameter.LOAD, "3,4"));
        StudyResult before = null;
        for (double target : new double[] {0.01, 1e-6}) {
            Fixtures.classOf(port, 0).setLossTarget(target);
            Sweep sweep = new Sweep(Fixtures.SOLVERS, Fixtures.RECOMMENDERS, new Inputs(network), study);
            StudyResult result = sweep.run(store, progress);
            assertEquals(sweep.run(Progress.NONE), result);
            assertEquals(Optional.of(result), sweep.recall(store, progress));
            assertNotEquals(before, result);
            before = result;
        }
    }

    @Test
    void partsSolveEachPointOnceEvenIfSomeHaveNone() {
        for (int parts : new int[] {3, 7}) {
            kept.clear();
            solved.set(0);
            for (int part = 0; part < parts; part++) {
                sweep("1:5:1").points().solveInto(new Shard(part, parts), store, progress);
                assertEquals(solved.get(), sweep("1:5:1").points().kept(Shard.WHOLE, store, progress));
            }
            assertEquals(5, solved.get());
            assertSolves(0, "1:5:1");
        }
    }

    @Test
    void aPointThatCancelCutShortIsNotKept() {
        assertSolves(1, "1");
        DoubleUnaryOperator whole = loss;
        loss = load -> {
            cancelled = true;
            return 0.123;
        };
        sweep("1,2").run(store, progress);
        cancelled = false;
        loss = whole;
        assertSolves(1, "1,2");
    }

    @Test
    void recallDrawsWhatIsKeptAndSolvesNothing() {
        assertEquals(Optional.empty(), sweep("1,2").recall(store, progress));
        assertSolves(1, "1");
        solved.set(0);
        assertEquals(
                List.of(true, false),
                sweep("1,2").recall(store, progress).orElseThrow().series().get(0).points().stream()
                        .map(point -> point.figure().isPresent())
                        .toList());
        assertEquals(0, solved.get());
        cancelled = true;
        assertThrows(CancellationException.class, () -> sweep("3").run(store, progress));
    }

    @Test
    void aLackOfMemoryIsNotKeptAndFailsItsPart() {
        DoubleUnaryOperator whole = loss;
        loss = load -> {
            if (load == 2) {
                throw new OutOfMemoryError();
            }
            return whole.applyAsDouble(load);
        };
        SolverException failure = assertThrows(
                SolverException.class, () -> sweep("1,2,3").points().solveInto(Shard.WHOLE, store, progress));
        assertTrue(failure.getMessage().contains("out of memory"), failure.getMessage());
        loss = whole;
        assertSolves(1, "1,2,3");
    }

    @Test
    void aFullStoreStopsAPartButNotAWholeRun() {
        full = true;
        assertSolves(2, "1,2");
        assertThrows(SolverException.class, () -> sweep("1,2").points().solveInto(Shard.WHOLE, store, progress));
    }

    @Test
    void aPointOfAnotherShapeIsSolvedAgain() {
        assertSolves(1, "1");
        kept.replaceAll((key, content) -> content.replace("\"trust\"", "\"kind\""));
        assertSolves(1, "1");
        kept.replaceAll((key, content) -> "[]");
        assertSolves(1, "1");
    }
}
