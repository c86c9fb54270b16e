package org.erlux.teletraffic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProgressTest {

    static List<Named<Consumer<Progress>>> computations() {
        PriorityPool pool = PriorityPool.of(16, new double[] {2, 3, 4}, new double[] {1, 2, 0.5});
        SlottedTraffic traffic = SlottedTraffic.of(8, 0.8, 1, 1);
        return List.of(
                named("priority chain", pool::exact),
                named("partition", pool::partition),
                named("on-off", new OnOffSources(16, 64, 12)::loss),
                named("buffer", progress -> FdlBuffer.pbso(10, 4).exact(traffic, progress)),
                named("sorted buffer", progress -> FdlBuffer.pbso(10, 4).sorted(traffic, progress)));
    }

    @ParameterizedTest
    @MethodSource("computations")
    void risesFromZeroTowardsOne(Consumer<Progress> computation) {
        List<Double> fractions = new ArrayList<>();
        computation.accept(fractions::add);
        assertEquals(fractions.stream().sorted().toList(), fractions);
        double last = fractions.get(fractions.size() - 1);
        assertTrue(fractions.get(0) >= 0 && last > 0.5 && last <= 1, fractions::toString);
    }

    @ParameterizedTest
    @MethodSource("computations")
    void cancelsPartWay(Consumer<Progress> computation) {
        assertThrows(
                CancellationException.class,
                () -> computation.accept(fraction -> {
                    if (fraction > 0.3) {
                        throw new CancellationException();
                    }
                }));
    }
}
