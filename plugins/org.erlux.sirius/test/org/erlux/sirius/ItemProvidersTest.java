package org.erlux.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Network;
import org.junit.jupiter.api.Test;

class ItemProvidersTest {
    private final ItemProviders providers = new ItemProviders();
    private final Network network = Examples.load("diffserv-switch");

    private IItemPropertyDescriptor property(EObject object, String name) {
        return ((IItemPropertySource) providers.adapt((Object) object, IItemPropertySource.class))
                .getPropertyDescriptor(object, name);
    }

    @Test
    void thePropertySheetFollowsTheEditingRulesInOneStep() {
        EditingDomain domain = new AdapterFactoryEditingDomain(providers, new BasicCommandStack());
        domain.getResourceSet().getResources().add(new ResourceImpl());
        domain.getResourceSet().getResources().get(0).getContents().add(network);
        FdlBuffer buffer = network.getSwitches().get(0).getOutputPorts().get(0).getBuffer();

        property(buffer, "delayLines").setPropertyValue(buffer, 5);
        assertEquals(5, buffer.getThresholds().get(0).getPlaces());
        domain.getCommandStack().undo();
        assertEquals(15, buffer.getDelayLines());
        assertEquals(12, buffer.getThresholds().get(0).getPlaces());
    }

    @Test
    void thePropertySheetLeavesOutWhatTheFileDependsOn() {
        assertEquals("Name", property(network, "name").getDisplayName(network));
        assertNull(property(network, "id"));
        assertNull(property(network, "formatVersion"));
    }
}
