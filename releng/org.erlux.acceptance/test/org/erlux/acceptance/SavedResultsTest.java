package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results saved in format 1 must not turn stale in a later release. If this fails, do not touch the files. */
class SavedResultsTest {
    @ParameterizedTest
    @ValueSource(strings = {"format-1-analysed-switch.erlux", "format-1-analysed-network.erlux"})
    void theyAreStillFreshUntilAnInputChanges(String name) throws IOException {
        Network network = load(name);
        assertEquals(List.of(false), staleness(network));
        Models.portsOf(network).forEach(port -> port.setFibres(port.getFibres() + 1));
        assertEquals(List.of(true), staleness(network));
    }

    @Test
    void portsWhoseLinksWereExchangedAreStaleAndTheDemandsAreNot() throws IOException {
        Findings findings = new Findings(load("format-1-swapped-links.erlux"));
        assertEquals(
                List.of("ab", "ac"),
                findings.all().stream()
                        .filter(Finding::stale)
                        .map(finding -> finding.subject().getId())
                        .toList());
    }

    @Test
    void exchangingTwoLinksMakesTheirPortsStaleUntilItIsUndone() throws IOException {
        Network network = load("format-1-analysed-network.erlux");
        for (List<Boolean> expected : List.of(List.of(false, true), List.of(false))) {
            Link one = network.getLinks().get(1);
            Link other = network.getLinks().get(2);
            OutputPort port = one.getFrom();
            one.setFrom(other.getFrom());
            other.setFrom(port);
            network = ModelFiles.read(new ByteArrayInputStream(ModelFiles.toBytes(network)));
            assertEquals(expected, staleness(network));
        }
    }

    private static Network load(String name) throws IOException {
        return ModelFiles.load(Run.ROOT
                .resolve("releng/org.erlux.acceptance/test/org/erlux/acceptance")
                .resolve(name));
    }

    private static List<Boolean> staleness(Network network) {
        return new Findings(network)
                .all().stream().map(Finding::stale).distinct().toList();
    }
}
