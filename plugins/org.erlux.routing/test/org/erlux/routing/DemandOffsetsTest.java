package org.erlux.routing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.Routing;
import org.junit.jupiter.api.Test;

class DemandOffsetsTest {
    private static final double MICROSECOND = 1e-6;

    private static ClassSnapshot trafficClass(String name, double longest, OptionalInt hopLimit) {
        return new ClassSnapshot(
                name,
                name,
                new LengthLaw.Exponential(MICROSECOND),
                longest > 0 ? OptionalDouble.of(longest * MICROSECOND) : OptionalDouble.empty(),
                hopLimit,
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }

    /** A line of switches that take 1, 2 and 4 µs; gold goes one hop and three, and bronze two. */
    private static DemandOffsets offsets(Contention rule, ClassSnapshot gold, ClassSnapshot bronze) {
        List<ClassSnapshot> classes = List.of(gold, bronze);
        List<NetworkSnapshot.Hop> links = IntStream.range(0, 3)
                .mapToObj(node -> new NetworkSnapshot.Hop(
                        "",
                        node,
                        node + 1,
                        0,
                        new PortSnapshot(
                                1,
                                8,
                                Conversion.FULL,
                                rule,
                                Optional.empty(),
                                (1 << node) * MICROSECOND,
                                classes,
                                List.of())))
                .toList();
        return new DemandOffsets(Routes.of(new NetworkSnapshot(
                classes,
                Routing.HOPS,
                List.of("A", "B", "C", "D"),
                links,
                List.of(
                        Networks.demand(0, 1),
                        Networks.demand(0, 3),
                        new NetworkSnapshot.Flow("", 1, 3, 1, 1, List.of())))));
    }

    private static void assertMicroseconds(DemandOffsets offsets, double... expected) {
        assertArrayEquals(
                expected,
                IntStream.range(0, 3)
                        .mapToDouble(demand -> offsets.of(demand).orElse(Double.NaN) / MICROSECOND)
                        .toArray(),
                1e-12);
    }

    private final ClassSnapshot gold = trafficClass("gold", 0, OptionalInt.empty());
    private final ClassSnapshot bronze = trafficClass("bronze", 100, OptionalInt.empty());

    @Test
    void offsetsFollowTheRealRoutes() {
        assertMicroseconds(offsets(Contention.OFFSET, gold, bronze), 1 + 100 + 6, 7 + 100 + 6, 6);
    }

    @Test
    void aHopLimitIsAllowedFor() {
        ClassSnapshot limited = trafficClass("bronze", 100, OptionalInt.of(5));
        assertMicroseconds(offsets(Contention.OFFSET, gold, limited), 1 + 100 + 20, 7 + 100 + 20, 6);
    }

    @Test
    void withNoOffsetPriorityOnlyProcessingCounts() {
        assertMicroseconds(offsets(Contention.PREEMPT, gold, bronze), 1, 7, 6);
    }

    @Test
    void unboundedBurstsLeaveTheOffsetsAboveThemUnknown() {
        ClassSnapshot unbounded = trafficClass("bronze", 0, OptionalInt.empty());
        assertMicroseconds(offsets(Contention.OFFSET, gold, unbounded), Double.NaN, Double.NaN, 6);
    }

    @Test
    void aStatedOffsetMustCoverTheProcessing() {
        DemandOffsets offsets = offsets(Contention.DROP, gold.withOffsetTime(5 * MICROSECOND), bronze);
        assertMicroseconds(offsets, 5, 5, 6);
        assertEquals(Optional.empty(), offsets.obstacle(0));
        assertTrue(offsets.obstacle(1).orElseThrow().startsWith("Its 3 hops take 7 µs to process"));
    }
}
