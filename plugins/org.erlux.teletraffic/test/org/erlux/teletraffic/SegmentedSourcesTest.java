package org.erlux.teletraffic;

import static org.erlux.teletraffic.Accuracy.assertClose;
import static org.erlux.teletraffic.Accuracy.logUniform;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.erlux.teletraffic.SegmentedSources.Losses;
import org.erlux.teletraffic.SegmentedSources.Senders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentedSourcesTest {

    /** The state is the queue itself: the group of each burst in progress, oldest first. */
    @Test
    void eachGroupLosesWhatItDoesInTheQueuePlayedOut() {
        Random random = new Random(22);
        for (int trial = 0; trial < 12; trial++) {
            List<Senders> groups = new ArrayList<>();
            for (int count : new int[] {1, 2, 2}) {
                groups.add(new Senders(count, count * logUniform(random, trial % 2 == 0 ? 0.05 : 1e-12, 0.95)));
            }
            int channels = 1 + trial % 5;
            double[] waiting = new double[groups.size()];
            DenseChain.<List<Integer>>stationary(List.of(), (queue, move) -> {
                        for (int group = 0; group < groups.size(); group++) {
                            Senders senders = groups.get(group);
                            int off = senders.count() - Collections.frequency(queue, group);
                            List<Integer> longer = new ArrayList<>(queue);
                            longer.add(group);
                            if (off > 0) {
                                move.accept(longer, off * senders.load() / (senders.count() - senders.load()));
                            }
                        }
                        for (int place = 0; place < queue.size(); place++) {
                            List<Integer> shorter = new ArrayList<>(queue);
                            shorter.remove(place);
                            move.accept(shorter, 1);
                        }
                    })
                    .forEach((queue, probability) ->
                            queue.stream().skip(channels).forEach(group -> waiting[group] += probability));
            Losses losses = new SegmentedSources(channels, 0, groups).losses();
            for (int group = 0; group < waiting.length; group++) {
                assertClose(
                        waiting[group] / groups.get(group).load(),
                        losses.onOff().get(group),
                        groups);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 20, 5, 1.5", "60, 50, 0.01, 0.02", "3, 200, 150, 30", "150, 300, 2, 0.5", "12, 10, 9.999999, 1e-9"})
    void agreesWithTheSumOverBothCounts(int channels, int count, double onOffLoad, double poissonLoad) {
        BinomialDistribution on = new BinomialDistribution(null, count, onOffLoad / count);
        PoissonDistribution arrived = new PoissonDistribution(null, poissonLoad, 1e-12, 1);
        double[] lost = new double[2];
        for (int i = 0; i <= count; i++) {
            for (int j = Math.max(0, channels + 1 - i); j < channels + 150; j++) {
                double excess = on.probability(i) * arrived.probability(j) * (i + j - channels) / (i + j);
                lost[0] += i * excess;
                lost[1] += j * excess;
            }
        }
        Losses losses = new SegmentedSources(channels, poissonLoad, List.of(new Senders(count, onOffLoad))).losses();
        assertClose(lost[0] / onOffLoad, losses.onOff().get(0));
        assertClose(lost[1] / poissonLoad, losses.poisson());
        assertClose((lost[0] + lost[1]) / (onOffLoad + poissonLoad), losses.total());
    }

    @ParameterizedTest
    @CsvSource({"1, 1e-280", "32, 20", "150, 1", "1000000, 990000", "10, 1e9"})
    void withoutSendersItIsSegmentationOfPoissonBursts(int channels, double load) {
        assertClose(
                Segmentation.loss(channels, load),
                new SegmentedSources(channels, load, List.of()).losses().total());
    }

    @Test
    void sendersThatEachHaveAChannelLoseNothing() {
        assertEquals(
                0,
                new SegmentedSources(7, 0, List.of(new Senders(4, 3), new Senders(3, 2)))
                        .losses()
                        .total());
        assertEquals(
                0,
                new SegmentedSources(1, 0, List.of(new Senders(4, 0))).losses().total());
    }

    @Test
    void refusesNonsenseAndWhatIsPastTheLimit() {
        assertThrows(IllegalArgumentException.class, () -> new Senders(3, 3));
        SegmentedSources huge = new SegmentedSources(8, 1e9, List.of(new Senders(2_000_000_000, 1e9)));
        assertFalse(huge.cost().isWithinLimit());
        assertThrows(UnsolvableException.class, huge::losses);
    }
}
