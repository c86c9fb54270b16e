package org.erlux.teletraffic;

import static org.erlux.teletraffic.Accuracy.assertClose;
import static org.erlux.teletraffic.Accuracy.logUniform;
import static org.erlux.teletraffic.Accuracy.losses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import org.erlux.teletraffic.UnsolvableException.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriorityPoolTest {

    private static final List<Function<PriorityPool, ClassLosses>> METHODS =
            List.of(PriorityPool::exact, PriorityPool::conservation, PriorityPool::partition);

    private static double[] array(double... values) {
        return values;
    }

    @ParameterizedTest(name = "{0} classes, up to {1} channels, means {2} apart, channel loads from {3} to {4}")
    @CsvSource({
        "2, 24, 3, 0.1, 1",
        "2, 24, 1e6, 1e-6, 100",
        "2, 24, 1e3, 1e-12, 1e-9",
        "3, 10, 3, 0.1, 1",
        "3, 10, 1e3, 0.01, 10",
        "3, 10, 1e9, 1e-6, 1e3",
        "4, 6, 1e6, 1e-3, 10",
        "6, 3, 1e6, 1e-3, 10"
    })
    void exactAgreesWithTheChainSolvedDensely(int classes, int most, double spread, double lightest, double heaviest) {
        Random random = new Random(5);
        for (int trial = 0; trial < 25; trial++) {
            int channels = random.nextInt(1, most + 1);
            double[] means = new double[classes];
            double[] rates = new double[classes];
            for (int i = 0; i < classes; i++) {
                means[i] = i > 0 && random.nextInt(5) == 0 ? means[i - 1] : logUniform(random, 1, spread);
                rates[i] = channels * logUniform(random, lightest, heaviest) / means[i];
            }
            assertClose(
                    new LiteralPriority(channels, rates, means).losses(),
                    losses(PriorityPool.of(channels, rates, means).exact()),
                    channels + " channels, rates " + Arrays.toString(rates) + ", means " + Arrays.toString(means));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 256, 100", "2, 200, 2", "2, 300, 900", "3, 40, 9", "4, 20, 0.01"})
    void aLargeChainApproachesTheFormulaAsTheMeansMeet(int classes, int channels, double load) {
        double[] rates = new double[classes];
        double[] means = new double[classes];
        Arrays.fill(rates, load);
        Arrays.setAll(means, i -> 1 + i * 1e-13);
        PriorityPool pool = PriorityPool.of(channels, rates, means);
        assertFalse(pool.hasOneMeanDownTo(1));
        assertClose(losses(pool.conservation()), losses(pool.exact()), load);
    }

    @Test
    void exactConvergesWhereAQuickClassKeepsPreemptingASlowOne() {
        double[] rates = {3, 0.236};
        double[] means = {21, 965};
        assertClose(
                new LiteralPriority(78, rates, means).losses(),
                losses(PriorityPool.of(78, rates, means).exact()),
                "overshooting");
    }

    /** However the lowest class is served, a trace of traffic above it leaves it an Erlang system. */
    @Test
    void exactConvergesInDeepOverload() {
        assertClose(
                ErlangB.loss(77, 8560),
                losses(PriorityPool.of(77, array(1e-12, 1070), array(3, 8)).exact())[1]);
    }

    @Test
    void exactSaysWhatToTryWhenTheRatesAreBeyondADouble() {
        PriorityPool pool = PriorityPool.of(4, array(1e-200, 1e200), array(1e200, 1e-200));
        UnsolvableException failure = assertThrows(UnsolvableException.class, pool::exact);
        assertEquals(Reason.NOT_CONVERGED, failure.reason());
        assertTrue(failure.getMessage().contains("use partition or simulation"));
    }

    @Test
    void conservationKeepsItsDigitsWhenAClassHasAlmostNoTraffic() {
        Random random = new Random(6);
        for (int trial = 0; trial < 100; trial++) {
            int channels = (int) logUniform(random, 1, 400);
            double load = channels * logUniform(random, 0.05, 5);
            double[] rates = {load, load * logUniform(random, 1e-15, 1e-6), load * logUniform(random, 1e-6, 10)};
            assertClose(
                    Decimals.conservation(channels, rates, array(1, 1, 1)),
                    losses(PriorityPool.ofLoads(channels, rates).conservation()),
                    channels + " channels, rates " + Arrays.toString(rates));
        }
    }

    @Test
    void withOneMeanTheClassLossesAddUpToErlangBAndRiseDownTheClasses() {
        Random random = new Random(7);
        for (int trial = 0; trial < 200; trial++) {
            int channels = (int) logUniform(random, 1, 300);
            double[] loads = random.doubles(random.nextInt(2, 9), 0.05 * channels, 0.3 * channels)
                    .toArray();
            ClassLosses result = PriorityPool.ofLoads(channels, loads).exact();
            assertClose(
                    ErlangB.loss(channels, Arrays.stream(loads).sum()),
                    result.total().orElseThrow());
            double[] losses = losses(result);
            for (int i = 1; i < losses.length; i++) {
                assertTrue(losses[i] > losses[i - 1] && losses[i] <= 1);
            }
        }
    }

    @Test
    void lossRisesWithLoadAndFallsWithChannels() {
        Random random = new Random(8);
        for (int trial = 0; trial < 20; trial++) {
            int channels = random.nextInt(2, 20);
            double[] rates = random.doubles(2, 0.1 * channels, 0.6 * channels).toArray();
            double[] means = random.doubles(2, 0.8, 1.2).toArray();
            double[] heavier = {rates[0] * 1.01, rates[1] * 1.01};
            for (Function<PriorityPool, ClassLosses> method : METHODS) {
                double loss = losses(method.apply(PriorityPool.of(channels, rates, means)))[1];
                assertTrue(losses(method.apply(PriorityPool.of(channels, heavier, means)))[1] > loss);
                assertTrue(losses(method.apply(PriorityPool.of(channels + 1, rates, means)))[1] < loss);
            }
        }
    }

    @Test
    void partitionAgreesWithThePapersNestedSums() {
        Random random = new Random(9);
        for (int trial = 0; trial < 50; trial++) {
            int channels = random.nextInt(1, 16);
            double[] rates = {logUniform(random, 1e-15, 50), logUniform(random, 1e-6, 50), 3, 0.5};
            double[] means = {1, logUniform(random, 1e-3, 1e3), 0.5, 2};
            double[] fills = new double[rates.length];
            nest(0, channels, 1, rates, means, fills);
            double[] expected = new double[rates.length];
            Arrays.setAll(
                    expected,
                    i -> Arrays.stream(fills, 0, i + 1).sum()
                            + Arrays.stream(rates, 0, i).sum() / rates[i] * fills[i]);
            assertClose(expected, losses(PriorityPool.of(channels, rates, means).partition()), trial);
        }
    }

    private static void nest(int i, int left, double probability, double[] rates, double[] means, double[] fills) {
        double[] weights = new double[left + 1];
        weights[0] = 1;
        for (int n = 1; n <= left; n++) {
            double preemption = n == left ? Arrays.stream(rates, 0, i).sum() : 0;
            weights[n] = weights[n - 1] * rates[i] / (n / means[i] + preemption);
        }
        double scale = probability / Arrays.stream(weights).sum();
        fills[i] += scale * weights[left];
        for (int n = 0; n < left && i + 1 < rates.length; n++) {
            nest(i + 1, left - n, scale * weights[n], rates, means, fills);
        }
    }

    @Test
    void aClassWithNoTrafficHasNoFigureAndChangesNothing() {
        for (Function<PriorityPool, ClassLosses> method : METHODS) {
            ClassLosses two = method.apply(PriorityPool.of(8, array(3, 2), array(1, 1.5)));
            ClassLosses four = method.apply(PriorityPool.of(8, array(0, 3, 0, 2), array(7, 1, 9, 1.5)));
            OptionalDouble none = OptionalDouble.empty();
            assertEquals(new ClassLosses(List.of(none, two.loss(0), none, two.loss(1)), two.total()), four);
            assertEquals(new ClassLosses(List.of(none, none), none), method.apply(PriorityPool.ofLoads(8, 0, 0)));
        }
    }

    @Test
    void theUnitOfTimeDoesNotMatter() {
        for (Function<PriorityPool, ClassLosses> method : METHODS) {
            assertClose(
                    losses(method.apply(PriorityPool.of(12, array(2, 9), array(2, 0.5)))),
                    losses(method.apply(PriorityPool.of(12, array(2e200, 9e200), array(2e-200, 0.5e-200)))),
                    "rescaled");
        }
    }

    @Test
    void overloadNeverTakesALossAboveOne() {
        for (Function<PriorityPool, ClassLosses> method : METHODS) {
            double loss = losses(method.apply(PriorityPool.ofLoads(10, 1e12, 1e-3)))[1];
            assertTrue(loss <= 1 && loss > 1 - 1e-9);
        }
    }

    @Test
    void conservationRefusesALossAboveOne() {
        PriorityPool pool = PriorityPool.of(16, array(1000, 0, 1), array(0.01, 1, 10));
        UnsolvableException refusal = assertThrows(UnsolvableException.class, pool::conservation);
        assertEquals(Reason.OUT_OF_RANGE, refusal.reason());
        assertTrue(refusal.getMessage().contains("class 3 a loss of 270."), refusal.getMessage());
    }

    @Test
    void aChainPastTheLimitIsRefusedButEqualMeansNeedNone() {
        double[] rates = {100, 100, 100, 100};
        PriorityPool unequal = PriorityPool.of(1000, rates, array(1, 2, 3, 4));
        assertFalse(unequal.exactCost().isWithinLimit());
        UnsolvableException refusal = assertThrows(UnsolvableException.class, unequal::exact);
        assertEquals(Reason.PAST_LIMIT, refusal.reason());
        assertTrue(refusal.getMessage().endsWith("64 channels. Use conservation, partition or simulation."));
        assertEquals(0, PriorityPool.ofLoads(1_000_000, rates).exactCost().states());
        assertThrows(UnsolvableException.class, PriorityPool.ofLoads(1_000_000, rates)::partition);
    }

    @Test
    void refusesNonsense() {
        assertThrows(IllegalArgumentException.class, () -> PriorityPool.ofLoads(4));
        assertThrows(IllegalArgumentException.class, () -> PriorityPool.ofLoads(4, 1, -1));
        assertThrows(IllegalArgumentException.class, () -> PriorityPool.ofLoads(4, 1e308, 1e308));
        assertThrows(IllegalArgumentException.class, () -> PriorityPool.of(4, array(1, 1), array(1)));
        assertThrows(IllegalArgumentException.class, () -> PriorityPool.of(4, array(1), array(0)));
    }
}
