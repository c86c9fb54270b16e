package org.erlux.teletraffic;

import static org.erlux.teletraffic.Accuracy.assertClose;
import static org.erlux.teletraffic.Accuracy.logUniform;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.erlux.teletraffic.baseline.BlockLu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class OnOffSourcesTest {

    private record State(int busy, int on) {}

    private static double loss(int channels, int sources, double channelLoad) {
        return OnOffSources.atChannelLoad(channels, sources, channelLoad).loss();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "akar-gunalay-loss.csv")
    void givesThePublishedLosses(int channels, int sources, double channelLoad, BigDecimal printed) {
        assertEquals(
                printed, new BigDecimal(loss(channels, sources, channelLoad), new MathContext(printed.precision())));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "akar-gunalay-throughput.csv")
    void givesThePublishedThroughputs(double ratio, int channels, double target, double printed, double tolerance) {
        int sources = (int) (ratio * channels);
        double load = new BrentSolver(1e-10).solve(100, r -> Math.log(loss(channels, sources, r) / target), 0.1, 1);
        assertEquals(printed, load * (1 - target), tolerance);
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 0.5", "8, 32, 0.8", "32, 40, 0.6", "20, 400, 0.9", "16, 300, 9", "40, 60, 6e-7", "6, 500, 83"})
    void agreesWithThePapersBlockLu(int channels, int sources, double channelLoad) {
        assertClose(new BlockLu(channels, sources, channelLoad).loss(), loss(channels, sources, channelLoad));
    }

    @Test
    void agreesWithTheChainSolvedDensely() {
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            int channels = random.nextInt(1, 9);
            int sources = channels + random.nextInt(1, 16);
            double onRate = logUniform(random, trial % 2 == 0 ? 1e-30 : 0.01, 1e4);
            OnOffSources population = new OnOffSources(channels, sources, sources * onRate / (1 + onRate));
            assertClose(denseLoss(channels, sources, onRate), population.loss(), population);
        }
    }

    private static double denseLoss(int channels, int sources, double onRate) {
        double[] bursts = new double[2];
        DenseChain.stationary(new State(0, 0), (state, move) -> {
                    if (state.on() < sources) {
                        move.accept(
                                new State(Math.min(channels, state.busy() + 1), state.on() + 1),
                                onRate * (sources - state.on()));
                    }
                    if (state.busy() > 0) {
                        move.accept(new State(state.busy() - 1, state.on() - 1), state.busy());
                    }
                    if (state.on() > state.busy()) {
                        move.accept(new State(state.busy(), state.on() - 1), state.on() - state.busy());
                    }
                })
                .forEach((state, p) -> bursts[state.busy() == channels ? 0 : 1] += p * (sources - state.on()));
        return bursts[0] / (bursts[0] + bursts[1]);
    }

    @Test
    void risesWithLoadAndSourcesAndFallsWithChannels() {
        Random random = new Random(4);
        for (int trial = 0; trial < 100; trial++) {
            int channels = (int) logUniform(random, 1, 200);
            int sources = (int) (channels * logUniform(random, 2, 20)) + 1;
            double load = channels * random.nextDouble(0.2, 1.9);
            double loss = new OnOffSources(channels, sources, load).loss();
            assertTrue(new OnOffSources(channels, sources, 1.001 * load).loss() > loss);
            assertTrue(new OnOffSources(channels, sources + 1, load).loss() > loss);
            assertTrue(new OnOffSources(channels + 1, sources, load).loss() < loss);
        }
    }

    @ParameterizedTest
    @CsvSource({"32, 0.8", "100, 0.0012", "2000, 0.43", "8, 2"})
    void manySourcesApproachErlangBFromBelow(int channels, double channelLoad) {
        double poisson = ErlangB.loss(channels, channels * channelLoad);
        double gap = 1 - loss(channels, 2_000_000_000, channelLoad) / poisson;
        double tenfold = 1 - loss(channels, 200_000_000, channelLoad) / poisson;
        assertTrue(gap > 0 && gap < 1e-3, () -> "gap " + gap);
        assertEquals(10, tenfold / gap, 0.1);
    }

    @Test
    void losesNothingWithoutLoadOrWithAChannelForEverySource() {
        assertEquals(0, loss(8, 32, 0));
        assertEquals(0, loss(8, 8, 0.99));
        assertEquals(0, loss(8, 3, 0.3));
        assertEquals(0, loss(1_000_000, 4_000_000, 0.1));
    }

    @Test
    void reachesTheLightestLoads() {
        assertClose(0.5e-280, loss(1, 2, 1e-280));
    }

    @Test
    void refusesALoadThatTheSourcesCannotOffer() {
        String message = assertThrows(IllegalArgumentException.class, () -> loss(8, 4, 0.5))
                .getMessage();
        assertTrue(message.contains("less than 4 erlangs"), message);
    }

    @Test
    void refusesAChainPastTheLimit() {
        OnOffSources huge = new OnOffSources(1_000_000, 100_000_000, 5e7);
        assertFalse(huge.cost().isWithinLimit());
        assertTrue(
                assertThrows(UnsolvableException.class, huge::loss).getMessage().contains("simulation"));
    }
}
