package org.erlux.study.recommend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SolverException;
import org.junit.jupiter.api.Test;

class TargetsTest {
    private static final Targets TARGETS = new Targets(List.of(withTarget("gold", 1e-6), withTarget("silver", 0.125)));
    private static final Figure UNSEEN = loss(0, 0, 1e-3);

    private static ClassSnapshot withTarget(String name, double target) {
        return new ClassSnapshot(
                name,
                name,
                new LengthLaw.Exponential(1),
                OptionalDouble.empty(),
                OptionalInt.empty(),
                OptionalDouble.empty(),
                OptionalDouble.of(target));
    }

    private static Figure loss(int rank, double value, double high) {
        return Figure.simulated(rank, Metrics.LOSS, value, new Figure.Interval(0, high), Settings.NONE);
    }

    @Test
    void oneMissSettlesTheMatterThoughAnotherLossIsUnknown() {
        assertEquals(4, TARGETS.worstRatio(List.of(UNSEEN, loss(1, 0.4, 0.5))));
    }

    @Test
    void anUnknownLossIsNotTakenToMeetItsTarget() {
        assertThrows(SolverException.class, () -> TARGETS.areMet(List.of(UNSEEN, loss(1, 0.05, 0.06))));
    }
}
