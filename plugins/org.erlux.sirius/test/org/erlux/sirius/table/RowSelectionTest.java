package org.erlux.sirius.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.sirius.Examples;
import org.junit.jupiter.api.Test;

class RowSelectionTest {
    @Test
    void aLinkAndAPartSelectTheRowOfTheirPort() {
        Network network = Examples.load("nsfnet");
        Link link = network.getLinks().get(0);
        OutputPort other = network.getLinks().get(5).getFrom();

        assertEquals(Set.of(link.getFrom(), other), RowSelection.subjectsOf(List.of(link, other.getWavelengths())));
        assertEquals(Set.of(), RowSelection.subjectsOf(List.of(network, other.eContainer())));
    }
}
