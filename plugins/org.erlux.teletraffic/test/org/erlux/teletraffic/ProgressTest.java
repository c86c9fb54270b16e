package org.erlux.teletraffic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.erlux.teletraffic.BurstBuffer.Bursts;
import org.erlux.teletraffic.KaufmanRoberts.Requests;
import org.erlux.teletraffic.SegmentedSources.Senders;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProgressTest {

    static List<Named<Consumer<Progress>>> computations() {
        PriorityPool pool = PriorityPool.of(16, new double[] {2, 3, 4}, new double[] {1, 2, 0.5});
        SlottedTraffic traffic = SlottedTraffic.of(8, 0.8, 1, 1);
        Bursts bursts = new Bursts(0.3, LengthDistribution.exponential(1));
        return List.of(
                named("converters", new SharedConverters(16, 6, 10)::exact),
                named("bursts", new BurstBuffer(FdlBuffer.pbs(12, 7, 3), 0.5, List.of(bursts, bursts, bursts))::exact),
                named("segmented", new SegmentedSources(4, 1, List.of(new Senders(9, 2), new Senders(5, 1)))::losses),
                named("multirate", new KaufmanRoberts(20, List.of(new Requests(2, 5)))::losses),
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
