package org.erlux.solver.buffer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solution;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.BufferSnapshot;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.BufferPolicy;
import org.erlux.model.Contention;
import org.erlux.study.recommend.Answer;
import org.erlux.study.recommend.PortRecommender;
import org.erlux.study.recommend.Question;
import org.erlux.study.recommend.Targets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BufferRecommendersTest {
    private static final Solvers SOLVERS =
            new Solvers(List.of(new InstalledSolver("buffer", "Buffer", new BufferSolver())));

    /** A port with 16 inputs; a target of 0 stands for none. */
    private static PortSnapshot port(
            BufferPolicy policy, int delayLines, double load, double[] shares, double... targets) {
        List<ClassSnapshot> classes = new ArrayList<>();
        SortedMap<Integer, Double> byRank = new TreeMap<>();
        for (int rank = 0; rank < shares.length; rank++) {
            ClassSnapshot plain = ClassSnapshot.of("class " + (rank + 1), new LengthLaw.Fixed(1));
            classes.add(targets[rank] > 0 ? plain.withLossTarget(targets[rank]) : plain);
            byRank.put(rank, shares[rank] / DoubleStream.of(shares).sum());
        }
        return PortSnapshot.of(1, Contention.DROP, classes, List.of(new Traffic.Slotted(load, 16, byRank)))
                .withBuffer(new BufferSnapshot(delayLines, 1, policy, Collections.nCopies(shares.length, delayLines)));
    }

    private static PortSnapshot paper(double load, double... targets) {
        return port(BufferPolicy.PBSO, 15, load, new double[] {1, 1}, targets);
    }

    private static Answer ask(PortRecommender recommender, PortSnapshot port) {
        return recommender.recommend(
                new Question<>(port, OptionalInt.empty(), SOLVERS, Request.DEFAULT), Progress.NONE);
    }

    private static Answer.Proposal propose(PortRecommender recommender, PortSnapshot port) {
        return assertInstanceOf(Answer.Proposal.class, ask(recommender, port));
    }

    /** The figures of every setting, found without any search. */
    private static List<Solution> everySetting(PortSnapshot port, int delayLines) {
        List<List<Integer>> settings = List.of(List.of(delayLines));
        for (int rank = 1; rank < port.classes().size(); rank++) {
            settings = settings.stream()
                    .flatMap(above -> IntStream.rangeClosed(0, above.get(above.size() - 1))
                            .mapToObj(places -> Stream.concat(above.stream(), Stream.of(places))
                                    .toList()))
                    .toList();
        }
        BufferPolicy policy = port.buffer().orElseThrow().policy();
        return settings.stream()
                .map(setting -> SOLVERS.solve(
                        port.withBuffer(new BufferSnapshot(delayLines, 1, policy, setting)),
                        Request.DEFAULT,
                        Progress.NONE))
                .toList();
    }

    private static double totalLoss(Solution solution) {
        return solution.figure(Figure.TOTAL, Metrics.LOSS).orElseThrow().value().orElseThrow();
    }

    private static PortSnapshot randomPort(Random random) {
        int classes = 2 + random.nextInt(3);
        double[] targets = IntStream.range(0, classes)
                .mapToDouble(rank -> rank > 0 && random.nextInt(5) == 0
                        ? 0
                        : Math.pow(10, -0.3 - random.nextDouble() * 6 / (1 + rank)))
                .toArray();
        return port(
                random.nextBoolean() ? BufferPolicy.PBS : BufferPolicy.PBSO,
                2 + random.nextInt(20 / classes),
                0.2 + 0.7 * random.nextDouble(),
                random.doubles(classes, 0.05, 1).toArray(),
                targets);
    }

    @Test
    void theSearchAgreesWithTryingEverySetting() {
        Random random = new Random(1);
        int feasible = 0;
        int cases = 120;
        for (int run = 0; run < cases; run++) {
            PortSnapshot port = randomPort(random);
            int delayLines = port.buffer().orElseThrow().delayLines();
            Targets targets = new Targets(port.classes());
            List<Solution> all = everySetting(port, delayLines);
            OptionalDouble leastTotal = all.stream()
                    .filter(each -> targets.areMet(each.figures()))
                    .mapToDouble(BufferRecommendersTest::totalLoss)
                    .min();
            ThresholdTrials.Trial best = ThresholdSearch.of(
                            new Question<>(port, OptionalInt.empty(), SOLVERS, Request.DEFAULT),
                            delayLines,
                            () -> Progress.NONE)
                    .best();
            assertEquals(leastTotal.isPresent(), best.meetsTargets(), port.toString());
            if (leastTotal.isPresent()) {
                feasible++;
                assertEquals(1, totalLoss(best.solution()) / leastTotal.getAsDouble(), 1e-12, port.toString());
            } else {
                double nearest = all.stream()
                        .mapToDouble(each -> targets.worstRatio(each.figures()))
                        .min()
                        .orElseThrow();
                assertEquals(1, best.score().miss() / nearest, 1e-12, port.toString());
            }
        }
        assertTrue(feasible > cases / 5 && feasible < cases * 4 / 5, "both outcomes must be tried: " + feasible);
    }

    @Test
    void thePapersThresholdIsTheBestForATargetOfOneInAHundredThousand() {
        Answer.Proposal best = propose(new BestThresholds(), paper(0.8, 1e-5, 1e-2));
        assertEquals(List.of(15.0), best.current());
        assertEquals(List.of(11.0), best.proposed());
        assertTrue(best.feasible());
    }

    @ParameterizedTest
    @CsvSource({"1e-5, 1e-2", "1e-9, 1e-4", "1e-9, 0"})
    void oneDelayLineFewerHasNoSettingThatMeetsTheTargets(double first, double second) {
        PortSnapshot port = paper(0.8, first, second);
        Targets targets = new Targets(port.classes());
        Answer.Proposal fewest = propose(new FewestDelayLines(), port);
        assertTrue(fewest.feasible() && targets.areMet(fewest.after().figures()));
        assertTrue(everySetting(port, fewest.proposed().get(0).intValue() - 1).stream()
                .noneMatch(each -> targets.areMet(each.figures())));
    }

    @Test
    void whenNoSettingWillDoItSaysHowManyDelayLinesWould() {
        PortSnapshot port = paper(0.8, 1e-9, 1e-4);
        int enough = propose(new FewestDelayLines(), port).proposed().get(0).intValue();
        Answer.Proposal nearest = propose(new BestThresholds(), port);
        assertFalse(nearest.feasible());
        assertTrue(nearest.note().contains(enough + " delay lines would do"), nearest.note());
    }

    @Test
    void noBufferCuresOverload() {
        Answer.Proposal none = propose(new FewestDelayLines(), paper(1.25, 1e-6, 1e-2));
        assertFalse(none.feasible());
        assertTrue(none.note().contains("at least 20% of the traffic is lost"), none.note());
    }

    @Test
    void withNoTargetItShowsTheTradeOff() {
        Answer.NeedsTarget open =
                assertInstanceOf(Answer.NeedsTarget.class, ask(new BestThresholds(), paper(0.8, 0, 0)));
        assertEquals(
                IntStream.rangeClosed(0, 15)
                        .mapToObj(below -> List.of(15.0 - below))
                        .toList(),
                open.tradeOff().stream().map(Answer.Choice::value).toList());
    }

    @Test
    void aClassWithNoTrafficGetsNoThreshold() {
        PortSnapshot port = port(BufferPolicy.PBSO, 15, 0.8, new double[] {0, 1, 0, 1}, 1e-9, 1e-5, 1e-9, 1e-2);
        assertEquals(List.of(11.0), propose(new BestThresholds(), port).proposed());
    }
}
