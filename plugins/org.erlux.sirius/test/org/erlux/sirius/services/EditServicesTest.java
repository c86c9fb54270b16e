package org.erlux.sirius.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.sirius.Examples;
import org.junit.jupiter.api.Test;

class EditServicesTest {
    private final EditServices services = new EditServices();
    private final Network network = Examples.load("diffserv-switch");
    private final Switch core = network.getSwitches().get(0);
    private final OutputPort buffered = core.getOutputPorts().get(0);

    @Test
    void aToolCreatesOnlyWhereItFitsAndGivesAnId() {
        assertFalse(services.canCreate(buffered, "BUFFER"));
        assertFalse(services.canCreate(core, "SWITCH"));
        assertTrue(services.canCreate(core, "OUTPUT_PORT"));
        OutputPort port = (OutputPort) services.create(core, "OUTPUT_PORT");
        assertSame(core, port.eContainer());
        assertNotNull(port.getId());
    }

    @Test
    void aLinkJoinsTwoSwitchesAndItsEndMovesToAThird() {
        Switch second = (Switch) services.create(network, "SWITCH");
        Switch third = (Switch) services.create(network, "SWITCH");
        assertTrue(services.canStart(core, "LINK"));
        assertFalse(services.canStart(buffered, "LINK"));
        assertFalse(services.canConnect(core, "LINK", core));
        assertTrue(services.canConnect(core, "LINK", second));
        Link link = (Link) services.connect(core, "LINK", second);
        assertSame(second, link.getTo().eContainer());

        assertFalse(services.canReconnect(link, "to", core));
        assertTrue(services.canReconnect(link, "to", third));
        services.reconnect(link, "to", third);
        assertSame(third, link.getTo().eContainer());
        assertSame(core, link.getFrom().eContainer());
    }

    @Test
    void aPortTakesItsSourcesWithItButCannotLoseItsWavelengths() {
        assertFalse(services.canDelete(buffered.getWavelengths()));
        assertTrue(services.canDelete(buffered));
        services.delete(core.getOutputPorts().get(1));
        assertEquals(
                List.of("packets", "backup", "edge routers"),
                core.getSources().stream().map(Source::getName).toList());
    }
}
