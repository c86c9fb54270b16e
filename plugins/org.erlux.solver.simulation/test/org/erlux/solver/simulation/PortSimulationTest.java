package org.erlux.solver.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.SharedPool;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Scheduler;
import org.erlux.model.Trust;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class PortSimulationTest {
    private static final Solvers SOLVERS = Solvers.installed();
    private static final ClassSnapshot GOLD = ClassSnapshot.of("gold", new LengthLaw.Exponential(2e-6));
    private static final ClassSnapshot IDLE = ClassSnapshot.of("idle", new LengthLaw.Pareto(1e-3, 1.5));
    private static final ClassSnapshot BRONZE = ClassSnapshot.of("bronze", new LengthLaw.Exponential(5e-7));
    private static final ClassSnapshot FIXED = ClassSnapshot.of("fixed", new LengthLaw.Fixed(1e-6));
    private static final PortSnapshot BURSTS = PortSnapshot.of(
            4,
            Contention.PREEMPT,
            List.of(GOLD, IDLE, BRONZE),
            List.of(new Traffic.Poisson(0, 2), new Traffic.Poisson(1, 0), new Traffic.Poisson(2, 1)));
    private static final PortSnapshot POOLED = BURSTS.withContention(Contention.DROP)
            .withClasses(List.of(GOLD, IDLE, GOLD))
            .withConverters(2);
    private static final PortSnapshot SLOTTED =
            BURSTS.withChannels(1, 1).withContention(Contention.DROP).withTraffic(List.of(slotted(0.9)));
    private static final PortSnapshot ON_OFF = BURSTS.withContention(Contention.DROP)
            .withTraffic(List.of(new Traffic.OnOff(0, 3, 12, Optional.of(new LengthLaw.Exponential(1)))));

    static Stream<PortSnapshot> poissonAndSlottedPorts() {
        LengthLaw mixture = new LengthLaw.Mixture(
                List.of(new LengthLaw.Part(0.9, FIXED.length()), new LengthLaw.Part(0.1, GOLD.length())));
        List<ClassSnapshot> unlike =
                List.of(GOLD.withLength(mixture), IDLE, BRONZE.withLength(new LengthLaw.Lognormal(1e-6, 1)));
        ClassSnapshot erlang = GOLD.withLength(new LengthLaw.Erlang(1e-6, 3));
        return Stream.of(
                BURSTS,
                BURSTS.withChannels(2, 3).withConversion(Conversion.NONE),
                BURSTS.withContention(Contention.DROP).withClasses(unlike),
                BURSTS.withContention(Contention.SEGMENT).withClasses(List.of(erlang, IDLE, erlang)),
                POOLED,
                POOLED.withoutConverterLimits()
                        .withChannels(1, 1)
                        .withClasses(unlike)
                        .withBuffer(new BufferSnapshot(6, 4e-7, BufferPolicy.PBS, List.of(6, 5, 4)))
                        .withTraffic(List.of(new Traffic.Poisson(0, 0.4), new Traffic.Poisson(2, 0.3))),
                SLOTTED,
                SLOTTED.withBuffer(new BufferSnapshot(4, 1e-6, BufferPolicy.PBS, List.of(4, 3, 2))),
                SLOTTED.withBuffer(new BufferSnapshot(4, 1e-6, BufferPolicy.PBSO, List.of(4, 3, 2)))
                        .withChannels(1, 3)
                        .withConversion(Conversion.NONE)
                        .withTraffic(List.of(slotted(2.7))));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("poissonAndSlottedPorts")
    void bothMethodsFindEveryFigureOfTheExactSolvers(PortSnapshot port) {
        assertAgreesWithExact(port, solve(port, "simulation", "arrivals=1e6"));
        assertAgreesWithExact(port, solve(port, "rare-event", "precision=5%"));
    }

    @Test
    void onOffSendersAgreeWithTheirChain() {
        PortSnapshot separate = ON_OFF.withChannels(2, 2).withConversion(Conversion.NONE);
        assertAgreesWithExact(ON_OFF, solve(ON_OFF, "simulation", ""));
        assertAgreesWithExact(separate, solve(separate, "simulation", ""));
    }

    @Test
    void theRecommendedOffsetsIsolateTheClassesAndShorterOnesDoNot() {
        PortSnapshot port = BURSTS.withContention(Contention.OFFSET).withClasses(List.of(GOLD, IDLE, FIXED));
        Figure isolated = loss(SOLVERS.solve(port, Request.DEFAULT, Progress.NONE), 0);
        Figure simulated = loss(solve(port, "simulation", ""), 0);
        assertAgrees(isolated, simulated);
        assertEquals("The offset time was 1 µs.", simulated.note());

        PortSnapshot lowerIsEarly = port.withClasses(List.of(GOLD, IDLE, FIXED.withOffsetTime(5e-6)));
        assertAgrees(isolated, loss(solve(lowerIsEarly, "simulation", ""), 0));

        PortSnapshot shorter = port.withClasses(List.of(GOLD.withOffsetTime(3e-7), IDLE, FIXED));
        double low = loss(solve(shorter, "simulation", ""), 0)
                .interval()
                .orElseThrow()
                .low();
        assertTrue(low > 1.5 * isolated.value().orElseThrow());
    }

    @Test
    void aMixThatNoFormulaCoversIsSimulatedUnasked() {
        PortSnapshot mix = ON_OFF.withTraffic(List.of(ON_OFF.traffic().get(0), new Traffic.Poisson(2, 1)));
        assertEquals("simulation", SOLVERS.choose(mix, Request.DEFAULT).method().name());
        // Poisson arrivals see the port as it is on average; a sender that is off sees it emptier.
        Solution solution = solve(mix, "simulation", "");
        assertTrue(loss(solution, 0).interval().orElseThrow().high()
                < loss(solution, 2).interval().orElseThrow().low());
    }

    @ParameterizedTest
    @EnumSource
    void everyRuleIsAnsweredWithEveryPolicyAndConverters(Contention rule) {
        for (BufferPolicy policy : BufferPolicy.values()) {
            List<Integer> thresholds = policy == BufferPolicy.FIFO ? List.of(3, 3, 3) : List.of(3, 2, 1);
            PortSnapshot port = POOLED.withContention(rule)
                    .withBuffer(new BufferSnapshot(3, 1e-6, policy, thresholds))
                    .withTraffic(List.of(ON_OFF.traffic().get(0), new Traffic.Poisson(2, 1)))
                    .withScheduler(Scheduler.VOID_FILLING)
                    .withTuningRange(1)
                    .withSharedPool(new SharedPool(1, List.of(SLOTTED.withChannels(1, 2)), 0));
            Solution solution = solve(port, "simulation", "arrivals=2e4");
            for (String metric : List.of(
                    Metrics.LOSS,
                    Metrics.THROUGHPUT,
                    Metrics.DELAY,
                    Metrics.CONVERTER_USE,
                    Metrics.SHARED_CONVERTER_USE)) {
                assertTrue(
                        solution.figure(Figure.TOTAL, metric)
                                        .orElseThrow()
                                        .value()
                                        .orElseThrow()
                                > 0,
                        metric);
            }
        }
    }

    @Test
    void oneRunServesThePortsThatShareConvertersAndAnIdleOneIsLeftOut() {
        PortSnapshot idle = POOLED.withTraffic(List.of());
        PortSnapshot slotted = SLOTTED.withChannels(1, 2);
        PortSnapshot first = POOLED.withSharedPool(new SharedPool(2, List.of(idle, slotted), 1));
        PortSnapshot second = slotted.withSharedPool(new SharedPool(2, List.of(idle, POOLED), 2));
        Request request = Request.of("simulation", Settings.parse("arrivals=3e6"));
        Solution ofFirst = SOLVERS.solve(first, request, Progress.NONE);
        // A second run would be cancelled at its first report, long before its end.
        Solution ofSecond = SOLVERS.solve(second, request, cancelledAt(0));
        assertEquals(
                ofFirst.figure(Figure.TOTAL, Metrics.SHARED_CONVERTER_USE),
                ofSecond.figure(Figure.TOTAL, Metrics.SHARED_CONVERTER_USE));
        assertTrue(ofFirst.figure(Figure.TOTAL, Metrics.CONVERTER_USE).isPresent());
        assertTrue(ofSecond.figure(Figure.TOTAL, Metrics.CONVERTER_USE).isEmpty());
    }

    @Test
    void theSeedIsStoredAndTheThreadsAreNot() {
        Solution solution = solve(BURSTS, "simulation", "seed=7 threads=2 arrivals=1e4");
        assertEquals("arrivals=1e4 seed=7", loss(solution, 0).settings().toString());
        assertEquals(solution, solve(BURSTS, "simulation", "seed=7 threads=1 arrivals=1e4"));
        assertEquals(
                "seed=1", loss(solve(BURSTS, "simulation", ""), 0).settings().toString());
    }

    @Test
    void noLossSeenIsABoundAndAShortRunSaysSo() {
        Figure unseen = loss(solve(BURSTS.withChannels(1, 40), "simulation", "precision=0.1 arrivals=10000"), 0);
        assertTrue(unseen.interval().orElseThrow().high() > 0);
        assertEquals(
                "No loss was seen, so the figure is an upper bound. The run stopped after 10,000 arrivals, short of the"
                        + " precision of ±10%. The method “rare-event” reaches smaller losses.",
                unseen.note());
    }

    @Test
    void cancelKeepsWhatIsKnownWithSettingsThatRepeatIt() {
        Request request = Request.of("simulation", Settings.parse("arrivals=1e8"));
        Figure kept = loss(SOLVERS.solve(BURSTS, request, cancelledAt(0.02)), 0);
        assertTrue(kept.note().startsWith("The run was cancelled after"), kept.note());
        assertEquals(
                kept.withNote(""),
                loss(solve(BURSTS, "simulation", kept.settings().toString()), 0));
    }

    @Test
    void cancelBeforeAnythingIsKnownGivesNoFigure() {
        PortSnapshot slow = BURSTS.withClasses(List.of(GOLD, IDLE, BRONZE.withLength(new LengthLaw.Fixed(100))));
        Request request = Request.of("simulation", Settings.NONE);
        assertThrows(CancellationException.class, () -> SOLVERS.solve(slow, request, cancelledAt(0)));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                Arguments.of("threads must be at least 1", BURSTS, "simulation", "threads=0"),
                Arguments.of("precision must be between 0 and 1", BURSTS, "simulation", "precision=5"),
                Arguments.of("seed must be a whole number", BURSTS, "simulation", "seed=x"),
                Arguments.of("time limit must be above 0", BURSTS, "rare-event", "time-limit=-1"),
                Arguments.of("ask for more arrivals", BURSTS, "simulation", "arrivals=1"),
                Arguments.of("on-off", ON_OFF, "rare-event", ""),
                Arguments.of("on-off", POOLED.withSharedPool(new SharedPool(1, List.of(ON_OFF), 0)), "rare-event", ""),
                Arguments.of(
                        "slotted sources with a converter pool",
                        SLOTTED.withChannels(1, 3).withConverters(1),
                        "rare-event",
                        ""),
                Arguments.of(
                        "at another port",
                        POOLED.withSharedPool(
                                new SharedPool(1, List.of(SLOTTED.withContention(Contention.SEGMENT)), 0)),
                        "simulation",
                        ""),
                Arguments.of("past the simulation's limit", BURSTS.withChannels(2000, 2000), "simulation", ""),
                Arguments.of(
                        "no contention rule but drop", SLOTTED.withContention(Contention.SEGMENT), "simulation", ""),
                Arguments.of(
                        "bursts cannot share a port",
                        SLOTTED.withTraffic(List.of(slotted(0.5), new Traffic.Poisson(0, 0.1))),
                        "simulation",
                        ""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void refusals(String cause, PortSnapshot port, String method, String settings) {
        SolverException refusal = assertThrows(SolverException.class, () -> solve(port, method, settings));
        assertTrue(refusal.isRefusal() && refusal.getMessage().contains(cause), refusal.getMessage());
    }

    private static Traffic slotted(double load) {
        return new Traffic.Slotted(load, 8, new TreeMap<>(Map.of(0, 0.6, 2, 0.4)));
    }

    private static Progress cancelledAt(double fraction) {
        return new Progress() {
            private boolean cancelled;

            @Override
            public void report(double done) {
                cancelled = done >= fraction;
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        };
    }

    private static Solution solve(PortSnapshot port, String method, String settings) {
        return SOLVERS.solve(port, Request.of(method, Settings.parse(settings)), Progress.NONE);
    }

    private static Figure loss(Solution solution, int rank) {
        return solution.figure(rank, Metrics.LOSS).orElseThrow();
    }

    private static void assertAgreesWithExact(PortSnapshot port, Solution simulated) {
        List<Figure> exact = SOLVERS.solve(port, Request.DEFAULT, Progress.NONE).figures();
        assertEquals(exact.size(), simulated.figures().size());
        for (Figure figure : exact) {
            assertAgrees(
                    figure, simulated.figure(figure.rank(), figure.metric()).orElseThrow());
        }
    }

    /** Within the whole width of an interval, four standard errors, that is itself within ±5%. */
    static void assertAgrees(Figure exact, Figure simulated) {
        assertEquals(Trust.EXACT, exact.trust());
        if (exact.value().isEmpty()) {
            assertEquals(exact, simulated);
            return;
        }
        Figure.Interval interval = simulated.interval().orElseThrow();
        double width = interval.high() - interval.low();
        assertEquals(Trust.SIMULATED, simulated.trust());
        assertTrue(width <= 0.1 * simulated.value().orElseThrow(), simulated::toString);
        assertEquals(exact.value().getAsDouble(), simulated.value().orElseThrow(), width, simulated::toString);
    }
}
