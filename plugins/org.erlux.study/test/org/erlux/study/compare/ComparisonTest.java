package org.erlux.study.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.study.Fixtures;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private final List<Comparison.Group> groups = Comparison.of(
                    Fixtures.SOLVERS,
                    Fixtures.RECOMMENDERS,
                    Fixtures.snapshot(Fixtures.port(8, 2)),
                    Settings.NONE,
                    Progress.NONE)
            .groups();

    @Test
    void anAlternativeThatNoMethodCanDoGetsTheReason() {
        List<Alternative> rules = groups.get(0).alternatives();
        assertEquals(
                List.of("Drop", "Segmentation"),
                rules.stream().map(Alternative::label).toList());
        assertTrue(rules.get(0).present());
        assertTrue(rules.get(1).solution().isEmpty() && rules.get(1).note().contains("only small ports that drop"));
    }

    @Test
    void withoutConversionEachWavelengthIsAPoolOfItsOwn() {
        Figure loss = groups.get(2).alternatives().get(4).loss(0).orElseThrow();
        assertEquals(0.25 / 1.25, loss.value().orElseThrow(), 1e-15);
    }

    @Test
    void anApproximationHasItsErrorAgainstTheExactAnswer() {
        List<Alternative> methods = groups.get(3).alternatives();
        assertEquals(OptionalDouble.empty(), methods.get(0).error(0));
        assertEquals(1, methods.get(1).error(0).orElseThrow(), 1e-15);
    }

    @Test
    void delayLinesAndConvertersAreAmongTheAlternatives() {
        assertEquals(
                List.of(
                        "None",
                        "2 lines",
                        "4 lines",
                        "8 lines",
                        "Full conversion",
                        "4 converters",
                        "2 converters",
                        "Tuning range ±1",
                        "No conversion"),
                groups.subList(1, 3).stream()
                        .flatMap(group -> group.alternatives().stream())
                        .map(Alternative::label)
                        .toList());
    }
}
