package org.erlux.teletraffic;

import static org.erlux.teletraffic.Accuracy.assertClose;
import static org.erlux.teletraffic.Accuracy.logUniform;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import org.erlux.teletraffic.SharedConverters.Performance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedConvertersTest {

    private record State(int busy, int converted) {}

    /** The chain as it is defined, by dense elimination. */
    private static Performance dense(int wavelengths, int converters, double load) {
        Map<State, Double> stationary = DenseChain.stationary(new State(0, 0), (state, move) -> {
            int i = state.busy();
            int j = state.converted();
            if (i < wavelengths) {
                move.accept(new State(i + 1, j), load * (wavelengths - i) / wavelengths);
            }
            if (i > 0 && i < wavelengths && j < converters) {
                move.accept(new State(i + 1, j + 1), load * i / wavelengths);
            }
            if (i > j) {
                move.accept(new State(i - 1, j), i - j);
            }
            if (j > 0) {
                move.accept(new State(i - 1, j - 1), j);
            }
        });
        double loss = 0;
        double busy = 0;
        for (Map.Entry<State, Double> entry : stationary.entrySet()) {
            State state = entry.getKey();
            boolean stuck = state.busy() == wavelengths || state.converted() == converters;
            loss += stuck ? entry.getValue() * state.busy() / wavelengths : 0;
            busy += entry.getValue() * state.converted();
        }
        return new Performance(loss, busy);
    }

    @Test
    void agreesWithDenseElimination() {
        Random random = new Random(20);
        for (int trial = 0; trial < 120; trial++) {
            int wavelengths = random.nextInt(1, 15);
            int converters = random.nextInt(wavelengths + 2);
            double load = trial % 2 == 0 ? logUniform(random, 1e-25, 1e12) : random.nextDouble(2.0 * wavelengths);
            SharedConverters port = new SharedConverters(wavelengths, converters, load);
            Performance expected = dense(wavelengths, converters, load);
            assertClose(expected.loss(), port.exact().loss(), port);
            assertClose(expected.busyConverters(), port.exact().busyConverters(), port);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.5, 20, 48, 1e4, SharedConverters.MAX_LOAD})
    void theChainRunsFromNoConversionToErlangB(double load) {
        Performance none = new ConverterChain(new SharedConverters(48, 0, load)).solve(Progress.NONE);
        assertClose(load / (48 + load), none.loss());
        SharedConverters enough = new SharedConverters(48, 48, load);
        Performance full = new ConverterChain(enough).solve(Progress.NONE);
        assertClose(ErlangB.loss(48, load), full.loss());
        assertClose(enough.exact().busyConverters(), full.busyConverters());
    }

    @ParameterizedTest
    @CsvSource({"100, 60, 1e100", "100, 99, 1e100", "40, 1, 1e100", "100, 60, 1e30"})
    void deepOverloadStaysInRange(int wavelengths, int converters, double load) {
        Performance performance = new SharedConverters(wavelengths, converters, load).exact();
        assertClose(1, performance.loss());
        assertTrue(performance.busyConverters() > 0.9 * converters && performance.busyConverters() <= converters);
    }

    @Test
    void aLargePortNearsItsFluidLimit() {
        double limit = (0.8 * 0.8 - 0.02) / (0.8 * 1.8);
        double coarse = new SharedConverters(200, 4, 160).exact().loss();
        double fine = new SharedConverters(2000, 40, 1600).exact().loss();
        assertTrue(limit < fine && fine < coarse);
        assertEquals(limit, fine, 1e-4);
    }

    @Test
    void noLoadLosesNothing() {
        assertEquals(new Performance(0, 0), new SharedConverters(8, 3, 0).exact());
    }

    @Test
    void refusesNonsenseAndWhatIsPastTheLimit() {
        assertThrows(IllegalArgumentException.class, () -> new SharedConverters(8, -1, 1));
        assertThrows(IllegalArgumentException.class, () -> new SharedConverters(0, 1, 1));
        assertThrows(IllegalArgumentException.class, () -> new SharedConverters(8, 1, Double.NaN));
        SharedConverters huge = new SharedConverters(1_000_000, 999_999, 1);
        assertFalse(huge.cost().isWithinLimit());
        assertThrows(UnsolvableException.class, huge::exact);
        assertFalse(new SharedConverters(100, 60, 1e300).cost().isWithinLimit());
        assertTrue(new SharedConverters(1024, 1023, 1).cost().isWithinLimit());
    }
}
