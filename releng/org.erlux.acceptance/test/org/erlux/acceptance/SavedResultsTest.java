package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results saved in format 1 must not turn stale in a later release. If this fails, do not touch the files. */
class SavedResultsTest {
    @ParameterizedTest
    @ValueSource(strings = {"format-1-analysed-switch.erlux", "format-1-analysed-network.erlux"})
    void theyAreStillFreshUntilAnInputChanges(String name) throws IOException {
        Path file = Run.ROOT
                .resolve("releng/org.erlux.acceptance/test/org/erlux/acceptance")
                .resolve(name);
        Network network = ModelFiles.load(file);
        assertEquals(List.of(false), staleness(network));
        Models.portsOf(network).forEach(port -> port.setFibres(port.getFibres() + 1));
        assertEquals(List.of(true), staleness(network));
    }

    private static List<Boolean> staleness(Network network) {
        return new Findings(network)
                .all().stream().map(Finding::stale).distinct().toList();
    }
}
