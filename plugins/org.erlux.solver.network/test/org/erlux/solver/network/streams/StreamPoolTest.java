package org.erlux.solver.network.streams;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.erlux.teletraffic.ErlangB;
import org.erlux.teletraffic.OnOffSources;
import org.erlux.teletraffic.Segmentation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamPoolTest {
    private static Occupancy exactly(int count) {
        return Occupancy.of(count, new double[] {1});
    }

    private static void assertClose(double expected, double actual) {
        assertTrue(expected > 0);
        assertEquals(expected, actual, 1e-9 * expected);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "32, 20", "160, 1", "32, 1e-8", "8, 4000", "4000, 3900", "4000, 2200", "2000, 5000"})
    void poissonStreamsLoseWhatTheFormulasForPoissonBurstsSay(int channels, double load) {
        List<Occupancy> streams =
                List.of(Occupancy.poisson(0.5 * load, channels), Occupancy.poisson(0.3 * load, channels));
        StreamPool.Result dropped = StreamPool.dropping(channels, 0.2 * load, streams, 0);
        StreamPool.Result cut = StreamPool.segmenting(channels, 0.2 * load, streams);
        for (int stream = 0; stream < 3; stream++) {
            assertClose(ErlangB.loss(channels, load), dropped.losses()[stream]);
            assertClose(Segmentation.loss(channels, load), cut.losses()[stream]);
        }
        assertClose(load * (1 - ErlangB.loss(channels, load)), dropped.sent().mean());
        assertClose(load * (1 - Segmentation.loss(channels, load)), cut.sent().mean());
    }

    @ParameterizedTest
    @CsvSource({"4, 6, 3", "32, 128, 20", "32, 40, 1e-7", "16, 400, 300", "3000, 5000, 2900", "3000, 5000, 1850"})
    void binomialStreamsLoseWhatOnOffSourcesDo(int channels, int senders, double load) {
        Occupancy half = exactly(senders / 2).thinned(load / senders);
        double[] losses =
                StreamPool.dropping(channels, 0, List.of(half, half), 0).losses();
        assertClose(new OnOffSources(channels, senders, load).loss(), losses[1]);
        assertClose(losses[1], losses[2]);
    }

    @Test
    void aStreamTooThinToMatterLosesWhatPoissonBurstsDo() {
        Occupancy heavy = Occupancy.erlang(2, 40);
        for (double share : new double[] {1e-20, 1e-280, 1e-320}) {
            double[] losses = StreamPool.dropping(40, 0, List.of(heavy, heavy.thinned(share)), 0)
                    .losses();
            assertClose(ErlangB.loss(40, 2), losses[0]);
            assertClose(losses[0], losses[2]);
        }
    }

    @Test
    void preemptedBurstsAreSentOnBesideTheCarriedOnes() {
        double loss = ErlangB.loss(8, 10);
        assertClose(
                10 * (1 - loss + 0.3 * loss),
                StreamPool.dropping(8, 10, List.of(), 0.3).sent().mean());
    }

    @Test
    void thinningSamplingAndSummingGiveTheTextbookDistributions() {
        BinomialDistribution binomial = new BinomialDistribution(null, 600, 0.35);
        Occupancy thinned = exactly(200).thinned(0.7).thinned(0.5).times(3, 600);
        IntStream.of(180, 210, 400, 600).forEach(n -> assertClose(binomial.probability(n), thinned.probability(n)));
        HypergeometricDistribution drawn = new HypergeometricDistribution(null, 40, 37, 8);
        Occupancy among = exactly(37).among(8, 40);
        IntStream.rangeClosed(5, 8).forEach(n -> assertClose(drawn.probability(n), among.probability(n)));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3", "32, 1e-3", "32, 30", "32, 1e8", "5000, 5100"})
    void thePoolThatCarriesALoadIsFoundFromIt(int channels, double offered) {
        Occupancy busy = Occupancy.erlang(offered, channels);
        assertClose(
                ErlangB.loss(channels, offered),
                Occupancy.carrying(busy.mean(), channels).probability(channels));
    }
}
