package org.erlux.acceptance.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.model.text.Names;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files hold what the first release simulated and saved. If this fails, do not touch them. */
class CorrectedSimulationsTest {

    @ParameterizedTest
    @ValueSource(strings = {"trimmed", "kept-wavelength"})
    void theNetworkIsStaleAndAPortOutsideItIsNot(String name) throws IOException {
        Map<Boolean, List<String>> byStaleness = new Findings(OffsetsAndTotalsTest.load("format-1-analysed-" + name))
                .all().stream()
                        .collect(Collectors.partitioningBy(
                                Finding::stale,
                                Collectors.mapping(finding -> Names.path(finding.subject()), Collectors.toList())));
        assertEquals(List.of("C/spare"), byStaleness.get(false));
        assertEquals(List.of("A/ab", "B/bc", "d1"), byStaleness.get(true).subList(0, 3));
    }
}
