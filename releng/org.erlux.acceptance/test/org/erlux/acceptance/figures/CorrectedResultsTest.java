package org.erlux.acceptance.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Network;
import org.erlux.model.text.Names;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files hold what the first release found and saved. If this fails, do not touch them. */
class CorrectedResultsTest {
    /** Lists the stale results as "element class metric". */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            offset-hops        | A/ab gold loss, near gold loss
            offset-stated      | d1 gold offset, d2 silver offset
            offset-stated-port | A/ab gold offset, A/ab silver offset
            total              | total all loss
            """)
    void wrongResultsAreStaleUntilFoundAgainAndTheOthersStayFresh(String name, String stale) throws IOException {
        Network network = OffsetsAndTotalsTest.load("format-1-analysed-" + name);
        network.setName(name);
        assertEquals(stale, stale(network));
        assertTrue(new Findings(network).all().stream().anyMatch(finding -> !finding.stale()));

        new Analysis(Solvers.installed(), new Inputs(network), List.of(network), Request.DEFAULT)
                .run(Progress.NONE)
                .store();
        assertEquals("", stale(network));
    }

    private static String stale(Network network) {
        return new Findings(network)
                .all().stream()
                        .filter(Finding::stale)
                        .map(finding -> Names.path(finding.subject()) + " " + finding.className() + " "
                                + finding.result().getMetric())
                        .collect(Collectors.joining(", "));
    }
}
