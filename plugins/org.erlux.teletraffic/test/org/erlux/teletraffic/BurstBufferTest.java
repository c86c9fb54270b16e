package org.erlux.teletraffic;

import static org.erlux.teletraffic.Accuracy.assertClose;
import static org.erlux.teletraffic.Accuracy.logUniform;
import static org.erlux.teletraffic.Accuracy.losses;
import static org.erlux.teletraffic.EmbeddedHorizon.atom;
import static org.erlux.teletraffic.EmbeddedHorizon.density;
import static org.erlux.teletraffic.LengthDistribution.erlang;
import static org.erlux.teletraffic.LengthDistribution.exponential;
import static org.erlux.teletraffic.LengthDistribution.fixed;
import static org.erlux.teletraffic.LengthDistribution.lognormal;
import static org.erlux.teletraffic.LengthDistribution.mixture;
import static org.erlux.teletraffic.LengthDistribution.pareto;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.erlux.teletraffic.BufferPerformance.Figures;
import org.erlux.teletraffic.BurstBuffer.Bursts;
import org.erlux.teletraffic.EmbeddedHorizon.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BurstBufferTest {

    /** One distribution in both forms. */
    private record Lengths(LengthDistribution distribution, Measure measure) {}

    private static Lengths randomLengths(Random random, int kind) {
        double mean = random.nextDouble(0.4, 2.5);
        return switch (kind) {
            case 0 -> new Lengths(fixed(mean), atom(mean));
            case 1 -> new Lengths(exponential(mean), density(x -> Math.exp(-x / mean) / mean, 1e-14, 200));
            case 2 -> {
                int stages = random.nextInt(2, 7);
                GammaDistribution gamma = new GammaDistribution(null, stages, mean / stages);
                yield new Lengths(erlang(mean, stages), density(gamma::density, 1e-7, 100));
            }
            case 3 -> {
                double sigma = random.nextDouble(0.3, 2);
                LogNormalDistribution law = new LogNormalDistribution(null, Math.log(mean) - sigma * sigma / 2, sigma);
                double variation = Math.sqrt(Math.expm1(sigma * sigma));
                yield new Lengths(lognormal(mean, variation), density(law::density, 1e-9, 1e9));
            }
            case 4 -> {
                double shape = random.nextDouble(1.5, 5);
                ParetoDistribution law = new ParetoDistribution(null, mean * (shape - 1) / shape, shape);
                yield new Lengths(pareto(mean, shape), density(law::density, law.getScale(), 1e26));
            }
            default -> {
                Lengths first = randomLengths(random, 0);
                Lengths second = randomLengths(random, 1);
                yield new Lengths(
                        mixture(List.of(3.0, 1.0), List.of(first.distribution(), second.distribution())),
                        (function, from, to) -> 0.75 * first.measure().integral(function, from, to)
                                + 0.25 * second.measure().integral(function, from, to));
            }
        };
    }

    private static Figures fifo(int lines, double granularity, double load, LengthDistribution lengths) {
        return new BurstBuffer(FdlBuffer.fifo(lines), granularity, List.of(new Bursts(load, lengths)))
                .exact()
                .total();
    }

    private static double loss(int lines, double granularity, double load, LengthDistribution lengths) {
        return fifo(lines, granularity, load, lengths).loss().orElseThrow();
    }

    @Test
    void agreesWithTheChainOfAcceptedBursts() {
        Random random = new Random(21);
        for (int trial = 0; trial < 36; trial++) {
            int lines = random.nextInt(1, 9);
            double granularity = logUniform(random, 0.1, 3);
            double scale = trial % 5 == 0 ? logUniform(random, 1e-12, 0.1) : 1;
            List<Bursts> classes = new ArrayList<>();
            List<EmbeddedHorizon.Stream> streams = new ArrayList<>();
            int threshold = lines;
            for (int c = 0; c <= trial / 12; c++) {
                Lengths lengths = randomLengths(random, c == 0 ? trial % 6 : random.nextInt(6));
                double load = scale * random.nextDouble(0.05, 0.8);
                classes.add(new Bursts(load, lengths.distribution()));
                streams.add(
                        new EmbeddedHorizon.Stream(load / lengths.distribution().mean(), threshold, lengths.measure()));
                threshold = random.nextInt(1, threshold + 1);
            }
            int[] thresholds = streams.stream()
                    .skip(1)
                    .mapToInt(EmbeddedHorizon.Stream::threshold)
                    .toArray();
            assertSameFigures(streams, new BurstBuffer(FdlBuffer.pbs(lines, thresholds), granularity, classes), trial);
        }
    }

    private static void assertSameFigures(List<EmbeddedHorizon.Stream> streams, BurstBuffer buffer, int trial) {
        EmbeddedHorizon expected = new EmbeddedHorizon(streams, buffer.granularity());
        BufferPerformance actual = buffer.exact();
        double rate = 0;
        double lost = 0;
        double carried = 0;
        double delay = 0;
        for (int c = 0; c < streams.size(); c++) {
            EmbeddedHorizon.Stream stream = streams.get(c);
            Figures figures = actual.byClass().get(c);
            double loss = expected.loss(stream.threshold());
            assertClose(loss, figures.loss().orElseThrow(), trial);
            assertClose(
                    buffer.classes().get(c).load() * expected.accepted(stream.threshold()),
                    figures.throughput(),
                    trial);
            assertClose(
                    expected.meanCell(stream.threshold()), figures.meanDelay().orElseThrow(), trial);
            rate += stream.rate();
            lost += stream.rate() * loss;
            carried += figures.throughput();
            delay += expected.shareAccepted(stream) * expected.meanCell(stream.threshold());
        }
        assertClose(lost / rate, actual.total().loss().orElseThrow(), trial);
        assertClose(carried, actual.total().throughput(), trial);
        assertClose(delay, actual.total().meanDelay().orElseThrow(), trial);
    }

    static List<LengthDistribution> awkwardLengths() {
        return List.of(
                exponential(2),
                fixed(2),
                erlang(2, 2),
                erlang(2, 100_000),
                lognormal(2, 1e-9),
                lognormal(2, 1e30),
                pareto(2, 1.000001),
                pareto(2, 1e9),
                mixture(List.of(1.0, 1e-6), List.of(fixed(1e-3), exponential(1e6))));
    }

    @ParameterizedTest
    @MethodSource("awkwardLengths")
    void oneDelayLineIsNoBuffer(LengthDistribution lengths) {
        for (double granularity : new double[] {1e-12, 0.3, 2, 1e12}) {
            for (double load : new double[] {1e-280, 0.7, 1e9}) {
                Figures figures = fifo(1, granularity, load, lengths);
                assertClose(ErlangB.loss(1, load), figures.loss().orElseThrow(), granularity + ", " + load);
                assertEquals(0, figures.meanDelay().orElseThrow());
            }
        }
    }

    @Test
    void quadratureHoldsItsAccuracyFarOutInTheTail() {
        LengthDistribution oneStage = new SmoothLengths.Erlang(1, 1);
        for (double[] buffer : new double[][] {{200, 3, 1e-3}, {12, 50, 1e-30}, {30, 40, 3}, {300, 0.01, 0.9}}) {
            int lines = (int) buffer[0];
            assertClose(loss(lines, buffer[1], buffer[2], exponential(1)), loss(lines, buffer[1], buffer[2], oneStage));
        }
        assertTrue(loss(200, 3, 1e-3, oneStage) < 1e-250);
    }

    @Test
    void lengthsThatHardlyVaryLoseAsFixedOnesDo() {
        double expected = loss(9, 0.7, 0.6, fixed(1));
        for (LengthDistribution lengths : List.of(lognormal(1, 1e-7), pareto(1, 1e7), lognormal(1, 0))) {
            assertClose(expected, loss(9, 0.7, 0.6, lengths));
        }
    }

    /** At a light load the least overlap with a further cell would decide the loss. */
    @ParameterizedTest
    @CsvSource({"0.3, 0.1, 3", "0.9, 0.3, 3", "2.1, 0.7, 3", "7e-6, 1e-6, 7", "0.7, 0.1, 7"})
    void roundingDoesNotMoveACorner(double length, double granularity, int cells) {
        for (double load : new double[] {1e-30, 0.6}) {
            Figures whole = fifo(4 * cells + 1, 1, load, fixed(cells));
            Figures rounded = fifo(4 * cells + 1, granularity, load, fixed(length));
            assertClose(whole.loss().orElseThrow(), rounded.loss().orElseThrow());
            assertClose(whole.meanDelay().orElseThrow(), rounded.meanDelay().orElseThrow());
        }
    }

    /** Fine delay lines are a queue that admits a burst if it would wait up to T: M/M/1 with bounded waiting. */
    @Test
    void aFineGranularityNearsAnOrdinaryQueue() {
        double tail = 0.8 * Math.exp(-0.2 * 4);
        assertEquals(0.2 * tail / (1 - 0.8 * tail), loss(4001, 1e-3, 0.8, exponential(1)), 2e-4);
    }

    /** Every burst then takes the longest delay, as if there were no other. */
    @Test
    void deepOverloadStaysInRange() {
        Figures figures = fifo(500, 2000, 1000, fixed(1));
        assertClose(1000.0 / 1001, figures.throughput());
        assertClose(499, figures.meanDelay().orElseThrow());
        Bursts heavy = new Bursts(50, exponential(1));
        Figures starved = new BurstBuffer(FdlBuffer.pbs(400, 3), 1, List.of(heavy, heavy))
                .exact()
                .byClass()
                .get(1);
        assertEquals(1, starved.loss().orElseThrow());
        assertClose(2, starved.meanDelay().orElseThrow());
    }

    @Test
    void classesWithoutTrafficOrLinesChangeNothing() {
        Bursts idle = new Bursts(0, fixed(9));
        Bursts busy = new Bursts(0.5, exponential(1));
        BufferPerformance result = new BurstBuffer(FdlBuffer.pbs(9, 5, 0), 0.5, List.of(idle, busy, busy)).exact();
        assertEquals(Figures.NO_TRAFFIC, result.byClass().get(0));
        assertEquals(fifo(5, 0.5, 0.5, exponential(1)), result.byClass().get(1));
        assertEquals(1, result.loss(2).orElseThrow());
        assertTrue(result.byClass().get(2).meanDelay().isEmpty());
        assertEquals(
                1,
                new BurstBuffer(FdlBuffer.pbs(9, 0), 1, List.of(idle, busy))
                        .exact()
                        .total()
                        .loss()
                        .orElseThrow());
        assertEquals(Figures.NO_TRAFFIC, fifo(4, 1, 0, fixed(1)));
        double[] shared = losses(new BurstBuffer(FdlBuffer.fifo(5), 0.5, List.of(busy, busy)).exact());
        assertClose(loss(5, 0.5, 1, exponential(1)), shared[1]);
    }

    @Test
    void refusesNonsenseAndWhatIsPastTheLimit() {
        List<Bursts> one = List.of(new Bursts(0.5, fixed(1)));
        for (FdlBuffer lines : List.of(
                FdlBuffer.pbso(4), FdlBuffer.pbs(4, 2), FdlBuffer.fifo(4).withChannels(2))) {
            assertThrows(IllegalArgumentException.class, () -> new BurstBuffer(lines, 1, one));
        }
        assertThrows(IllegalArgumentException.class, () -> new BurstBuffer(FdlBuffer.fifo(4), 0, one));
        assertThrows(IllegalArgumentException.class, () -> pareto(1, 1));
        assertThrows(IllegalArgumentException.class, () -> lognormal(1, 1e31));
        assertThrows(IllegalArgumentException.class, () -> mixture(List.of(1.0), List.of()));
        for (BurstBuffer buffer : List.of(
                new BurstBuffer(FdlBuffer.fifo(Integer.MAX_VALUE), 1, one),
                new BurstBuffer(FdlBuffer.fifo(4), 1e300, one))) {
            assertFalse(buffer.cost().isWithinLimit());
            assertThrows(UnsolvableException.class, buffer::exact);
        }
    }
}
