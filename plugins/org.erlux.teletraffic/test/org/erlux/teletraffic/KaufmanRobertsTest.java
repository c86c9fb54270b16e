package org.erlux.teletraffic;

import static org.erlux.teletraffic.Accuracy.assertClose;
import static org.erlux.teletraffic.Accuracy.logUniform;
import static org.erlux.teletraffic.Accuracy.losses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.teletraffic.KaufmanRoberts.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KaufmanRobertsTest {

    @Test
    void agreesWithTheChainOnTheNumbersInProgress() {
        Random random = new Random(23);
        for (int trial = 0; trial < 30; trial++) {
            int slots = random.nextInt(1, 10);
            double least = trial % 2 == 0 ? 0.1 : 1e-20;
            List<Requests> classes = Stream.generate(
                            () -> new Requests(random.nextInt(1, 6), logUniform(random, least, 1 / least)))
                    .limit(3)
                    .toList();
            double[] expected = new double[classes.size()];
            DenseChain.stationary(List.of(0, 0, 0), (counts, move) -> {
                        for (int c = 0; c < classes.size(); c++) {
                            if (busy(counts, classes) + classes.get(c).width() <= slots) {
                                move.accept(
                                        changed(counts, c, 1), classes.get(c).load());
                            }
                            if (counts.get(c) > 0) {
                                move.accept(changed(counts, c, -1), counts.get(c));
                            }
                        }
                    })
                    .forEach((counts, probability) -> IntStream.range(0, expected.length)
                            .filter(c -> busy(counts, classes) + classes.get(c).width() > slots)
                            .forEach(c -> expected[c] += probability));
            assertClose(expected, losses(new KaufmanRoberts(slots, classes).losses()), classes);
        }
    }

    private static int busy(List<Integer> counts, List<Requests> classes) {
        return IntStream.range(0, counts.size())
                .map(c -> counts.get(c) * classes.get(c).width())
                .sum();
    }

    private static List<Integer> changed(List<Integer> counts, int c, int step) {
        List<Integer> next = new ArrayList<>(counts);
        next.set(c, counts.get(c) + step);
        return next;
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1e-280", "150, 1, 1", "100000, 1, 99000", "30001, 3, 12000", "500, 7, 1e90"})
    void oneWidthIsErlangB(int slots, int width, double load) {
        List<Requests> classes = List.of(new Requests(width, 0.25 * load), new Requests(width, 0.75 * load));
        assertClose(
                ErlangB.loss(slots / width, load),
                new KaufmanRoberts(slots, classes).losses().total().orElseThrow());
    }

    @Test
    void aClassWithoutTrafficGetsNoFigure() {
        ClassLosses losses = new KaufmanRoberts(4, List.of(new Requests(1, 0), new Requests(9, 1))).losses();
        assertTrue(losses.loss(0).isEmpty());
        assertEquals(1, losses.total().orElseThrow());
        assertTrue(new KaufmanRoberts(4, List.of(new Requests(1, 0)))
                .losses()
                .total()
                .isEmpty());
    }

    @Test
    void refusesNonsenseAndWhatIsPastTheLimit() {
        assertThrows(IllegalArgumentException.class, () -> new Requests(0, 1));
        assertThrows(UnsolvableException.class, new KaufmanRoberts(4, List.of(new Requests(1, 1e200)))::losses);
        assertThrows(
                UnsolvableException.class,
                new KaufmanRoberts(1_000_000, Collections.nCopies(20_000, new Requests(1, 1)))::losses);
    }
}
