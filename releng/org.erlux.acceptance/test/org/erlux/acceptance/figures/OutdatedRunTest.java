package org.erlux.acceptance.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Outcome;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.query.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run whose model is edited meanwhile, for results whose fingerprints carry the mark of a correction. */
class OutdatedRunTest {
    @ParameterizedTest
    @ValueSource(strings = {"offset-stated", "offset-stated-port"})
    void itsResultsAreFreshOnceTheEditIsUndoneAndAreSavedSo(String name) throws IOException {
        Network network = OffsetsAndTotalsTest.load(name);
        Outcome outcome = new Analysis(Solvers.installed(), new Inputs(network), List.of(network), Request.DEFAULT)
                .run(Progress.NONE);
        OutputPort port = Models.portsOf(network).get(0);
        port.setFibres(2);
        outcome.store();
        assertEquals(List.of(true), staleness(network));
        port.setFibres(1);
        assertEquals(List.of(false), staleness(network));
        assertEquals(List.of(false), staleness(new Findings(network).copy()));
    }

    private static List<Boolean> staleness(Network network) {
        return new Findings(network)
                .all().stream().map(Finding::stale).distinct().toList();
    }
}
