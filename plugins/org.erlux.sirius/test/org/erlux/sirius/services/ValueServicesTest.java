package org.erlux.sirius.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.edit.CreationTool;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.Switching;
import org.erlux.sirius.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueServicesTest {
    private final ValueServices services = new ValueServices();
    private final Network network = Examples.load("diffserv-switch");
    private final Switch core = network.getSwitches().get(0);
    private final OutputPort buffered = core.getOutputPorts().get(0);
    private final OutputPort plain = core.getOutputPorts().get(1);

    @Test
    void aRowEditsHowManyThereAreOrTheLoad() {
        EObject own = CreationTool.CONVERTERS.create(plain);
        EObject shared = CreationTool.CONVERTERS.create(core);
        Source voice = core.getSources().get(1);
        assertEquals("10 Erl", services.mainValue(voice));
        assertEquals("15", services.mainValue(buffered.getBuffer()));
        services.setMainValue(plain.getWavelengths(), "40");
        services.setMainValue(own, "3");
        services.setMainValue(shared, "5");
        services.setMainValue(voice, "2.5");
        assertEquals(40, plain.getWavelengths().getCount());
        assertEquals(3, plain.getConverterPool().getConverters());
        assertEquals(5, core.getConverterPool().getConverters());
        assertEquals(2.5, voice.getLoad());
    }

    @Test
    void thresholdsFollowAShorterBuffer() {
        services.setMainValue(buffered.getBuffer(), "8");
        assertEquals(8, buffered.getBuffer().getThresholds().get(0).getPlaces());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "many", "0", "2.5", "fibres = -1", "delay lines = 3", "colour = red"})
    void aBadValueChangesNothing(String text) {
        Network before = EcoreUtil.copy(network);
        services.setMainValue(plain.getWavelengths(), text);
        assertTrue(EcoreUtil.equals(before, network));
    }

    @Test
    void aLabelRenamesUnlessItSetsOneOfTheElementsValues() {
        services.relabel(plain, "Bit rate = 100 Gb/s");
        assertEquals("100 Gb/s", services.setting(plain, "bit-rate"));
        services.relabel(network.getClasses().get(0), "target=1e-7");
        assertEquals(1e-7, network.getClasses().get(0).getLossTarget());
        services.relabel(plain, " ");
        assertEquals("out2", plain.getName());
        services.relabel(plain, " load = 3 ");
        assertEquals("load = 3", plain.getName());
    }

    @Test
    void aCellIsEmptyAndLockedWhereItsSettingMeansNothing() {
        assertEquals("100 ns", services.setting(buffered, "slot-time"));
        assertFalse(services.hasSetting(buffered, "granularity"));
        assertFalse(services.hasSetting(plain, "delay-lines"));
        assertEquals("", services.setting(plain, "delay-lines"));
    }

    @Test
    void underCircuitsWavelengthsAreSlotsAndThereIsNoPoolToAdd() {
        assertEquals("Wavelengths", services.heading(network, "wavelengths"));
        network.setSwitching(Switching.CIRCUIT);
        assertEquals("Slots", services.heading(network, "wavelengths"));
        assertFalse(services.hasSetting(plain, "converters"));
    }

    @Test
    void aCellAddsAPoolAndItsWordForNoneTakesItAway() {
        assertEquals("unlimited", services.setting(plain, "converters"));
        services.setSetting(plain, "converters", "4");
        assertEquals(4, plain.getConverterPool().getConverters());
        services.setSetting(plain, "converters", "unlimited");
        assertNull(plain.getConverterPool());
    }
}
