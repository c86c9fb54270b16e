package org.erlux.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.erlux.edit.label.Labels;
import org.erlux.model.Contention;
import org.erlux.model.Conversion;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Switching;
import org.erlux.model.TrafficClass;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Circuits;
import org.erlux.model.validation.Problem;
import org.erlux.model.validation.Validation;
import org.junit.jupiter.api.Test;

class CircuitEditsTest {
    private final Network network = ModelFiles.create("pair");
    private final EObject left = CreationTool.SWITCH.create(network);
    private final EObject right = CreationTool.SWITCH.create(network);
    private final Link link = (Link) ConnectionTool.LINK.connect(left, right);
    private final TrafficClass gold = (TrafficClass) CreationTool.TRAFFIC_CLASS.create(network);

    private void switchTo(Switching switching) {
        Values.set(network, Literals.NETWORK__SWITCHING, switching);
    }

    private List<String> table() {
        return Circuits.modulationsOf(network).stream()
                .map(each -> each.getName() + " " + each.getReach())
                .toList();
    }

    @Test
    void switchingThereAndBackLosesNothing() {
        CreationTool.BUFFER.create(link.getFrom());
        link.getFrom().setContention(Contention.OFFSET);
        gold.setRates("100, 400");
        Modulations.add(network);
        Network before = EcoreUtil.copy(network);
        switchTo(Switching.CIRCUIT);
        assertTrue(Validation.check(network).stream().noneMatch(Problem::isError));
        switchTo(Switching.BURST);
        assertTrue(EcoreUtil.equals(before, network));
    }

    @Test
    void whatIsDrawnFitsTheCircuitsThatAreThere() {
        switchTo(Switching.CIRCUIT);
        link.getFrom().getWavelengths().setCount(320);
        link.getFrom().getWavelengths().setConversion(Conversion.NONE);
        gold.setRates("100");
        Link added = (Link) ConnectionTool.LINK.connect(right, CreationTool.SWITCH.create(network));
        assertEquals("320 slots · no conversion", Labels.detail(added.getFrom().getWavelengths()));
        assertEquals("100 Gb/s", Labels.detail(CreationTool.TRAFFIC_CLASS.create(network)));
        assertTrue(CreationTool.BUFFER.objection(added.getFrom()).orElseThrow().contains("for bursts"));
    }

    @Test
    void widthsBecomeRatesAndComeBack() {
        gold.setWidths("1, 2, 4");
        gold.setWeights("14, 3, 2");
        RequestSizes.byBitRate(network);
        assertEquals(Arrays.asList(null, "12.5, 25, 50"), Arrays.asList(gold.getWidths(), gold.getRates()));
        RequestSizes.byWidth(network);
        assertEquals(
                Arrays.asList("1, 2, 4", null, "14, 3, 2"),
                Arrays.asList(gold.getWidths(), gold.getRates(), gold.getWeights()));
    }

    @Test
    void ratesOfOneWidthAddTheirWeights() {
        gold.setRates("25:50:5");
        RequestSizes.byWidth(network);
        assertEquals(List.of("2, 3, 4", "1, 2, 3"), List.of(gold.getWidths(), gold.getWeights()));
    }

    @Test
    void anEditMakesTheDefaultModulationsTheModelsOwn() {
        Modulations.set(network, 1, Literals.MODULATION__REACH, 2500.0);
        assertEquals(List.of(), network.getModulations());
        Modulations.set(network, 1, Literals.MODULATION__REACH, 2000.0);
        Modulations.add(network);
        Modulations.remove(network, 0);
        assertEquals(List.of("QPSK 2000.0", "8QAM 1250.0", "16QAM 625.0", "32QAM 312.5"), table());
    }
}
