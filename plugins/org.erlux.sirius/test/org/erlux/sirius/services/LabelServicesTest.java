package org.erlux.sirius.services;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Switch;
import org.erlux.sirius.Examples;
import org.junit.jupiter.api.Test;

class LabelServicesTest {
    private final LabelServices services = new LabelServices();
    private final Network network = Examples.load("diffserv-switch");
    private final Switch core = network.getSwitches().get(0);
    private final OutputPort port = core.getOutputPorts().get(0);

    private String colourOf(EObject object) {
        return "#%02x%02x%02x"
                .formatted(services.classRed(object), services.classGreen(object), services.classBlue(object));
    }

    @Test
    void aLabelHasTheNameAndWhateverDetailThereIs() {
        assertEquals("Core/out1", services.path(port));
        assertEquals("out1 · PBSO", services.summary(port));
        assertEquals("in1", services.summary(core.getInputPorts().get(0)));
    }

    @Test
    void aThingHasTheColourOfItsHighestClass() {
        assertEquals("#4a90d9", colourOf(network.getClasses().get(1)));
        assertEquals("#4a90d9", colourOf(core.getSources().get(2)));
        assertEquals("#e69f00", colourOf(core.getSources().get(0)));
    }

    @Test
    void manyDemandsAreDrawnOnlyOnRequest() {
        Network nsfnet = Examples.load("nsfnet");
        assertEquals(List.of(), services.demandsToDraw(nsfnet, false));
        assertEquals(364, services.demandsToDraw(nsfnet, true).size());
        nsfnet.getDemands().addAll(EcoreUtil.copyAll(nsfnet.getDemands()));
        assertEquals(List.of(), services.demandsToDraw(nsfnet, true));
        nsfnet.getDemands().subList(3, 728).clear();
        assertEquals(3, services.demandsToDraw(nsfnet, false).size());
    }
}
