package org.erlux.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.erlux.edit.label.Labels;
import org.erlux.model.Demand;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.OnOffSource;
import org.erlux.model.OutputPort;
import org.erlux.model.SimpleDistribution;
import org.erlux.model.SlottedSource;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.junit.jupiter.api.Test;

class OperationsTest {
    private final Network network = ModelFiles.create("test");
    private final Switch first = (Switch) CreationTool.SWITCH.create(network);
    private final Switch second = (Switch) CreationTool.SWITCH.create(network);
    private final OutputPort port = (OutputPort) CreationTool.OUTPUT_PORT.create(first);

    private static List<String> names(List<? extends EObject> objects) {
        return objects.stream().map(Labels::title).toList();
    }

    private List<String> sources() {
        return first.getSources().stream().map(Labels::detail).toList();
    }

    private FdlBuffer slottedBuffer() {
        Deletion.delete(Models.sourcesOf(port));
        CreationTool.SLOTTED_SOURCE.create(port);
        return (FdlBuffer) CreationTool.BUFFER.create(port);
    }

    @Test
    void aCopyOfACopyCountsOn() {
        first.setName("Malta");
        List<? extends EObject> copy = Pasting.duplicate(List.of(first));
        assertEquals(List.of("Malta 2"), names(copy));
        assertEquals(List.of("Malta 3"), names(Pasting.duplicate(List.copyOf(copy))));
    }

    @Test
    void aBufferLeavesThePortAsItIsAndTakesItsGranularityFromTheBursts() {
        port.getWavelengths().setCount(8);
        first.getSources().get(0).setLoad(5);
        ((SimpleDistribution) network.getClasses().get(0).getBurstLength()).setMean(8e-5);
        FdlBuffer buffer = (FdlBuffer) CreationTool.BUFFER.create(port);
        assertEquals(8, port.getWavelengths().getCount());
        assertEquals(List.of("Poisson · 5 Erl"), sources());
        assertEquals(4e-5, buffer.getSlotTime());
        assertTrue(CreationTool.BUFFER.objection(port).isPresent());
        assertTrue(Pasting.objection(Clipping.of(List.of(buffer)), port).isPresent());
    }

    @Test
    void aNewClassGetsAShareOfASlottedSourceAndAThreshold() {
        FdlBuffer buffer = slottedBuffer();
        CreationTool.TRAFFIC_CLASS.create(buffer);
        assertEquals(List.of("16 slotted · 0.8 Erl"), sources());
        assertEquals(List.of("gold", "silver"), names(Models.classesOf(port)));
        assertEquals(List.of(15, 12), Models.thresholdsInForce(buffer));
    }

    @Test
    void aNewClassOnAnOnOffPortGetsSendersLikeTheOthers() {
        Deletion.delete(Models.sourcesOf(port));
        ((OnOffSource) CreationTool.ON_OFF_SOURCE.create(port)).setPopulation(20);
        CreationTool.TRAFFIC_CLASS.create(port);
        assertEquals(List.of("20 on-off · 8 Erl", "20 on-off · 4 Erl"), sources());
        assertEquals(List.of("gold", "silver"), names(Models.classesOf(port)));
    }

    @Test
    void aDeletionSaysWhatItTakesAndWarnsIfThatIsMuch() {
        List<TrafficClass> gold = List.copyOf(network.getClasses());
        assertEquals(Optional.empty(), Deletion.warning(gold));
        for (int count = 0; count < 12; count++) {
            ConnectionTool.DEMAND.connect(first, second);
        }
        assertEquals(Optional.of("Deleting gold also deletes 12 demands and 1 source."), Deletion.warning(gold));
        assertEquals(12, network.getDemands().size());
        assertEquals(
                "Deleted gold, and with it 12 demands and 1 source.",
                SideEffects.of(network, () -> Deletion.delete(gold)));
    }

    @Test
    void thresholdsStayInOrderAndWithinTheBuffer() {
        FdlBuffer buffer = slottedBuffer();
        CreationTool.TRAFFIC_CLASS.create(port);
        TrafficClass bronze = (TrafficClass) CreationTool.TRAFFIC_CLASS.create(port);
        assertEquals(
                "The threshold of silver at S1/out1 had to go from 12 to 14.",
                SideEffects.of(network, () -> Buffers.setThreshold(buffer, bronze, 14)));
        assertEquals(List.of(15, 14, 14), Models.thresholdsInForce(buffer));
        Values.set(buffer, Literals.FDL_BUFFER__DELAY_LINES, 8);
        assertEquals(List.of(8, 8, 8), Models.thresholdsInForce(buffer));
    }

    @Test
    void deletingASwitchTakesItsLinksDemandsAndThePortsThatServedOnlyThem() {
        ConnectionTool.ONE_WAY_LINK.connect(first, second);
        ConnectionTool.DEMAND.connect(first, second);
        Deletion.delete(List.of(second));
        assertEquals(List.of("test", "gold", "S1", "in1", "out1", "source 1"), names(Models.elements(network)));
    }

    @Test
    void aPortPastedIntoAnotherModelBringsItsTrafficAndItsClass() {
        Network other = ModelFiles.create("other");
        Switch target = (Switch) CreationTool.SWITCH.create(other);
        Network clipping = Clipping.of(List.of(port));
        assertTrue(Pasting.objection(clipping, other).isPresent());
        Pasting.paste(clipping, target);
        Pasting.paste(Clipping.of(List.of(port)), target);
        assertEquals(
                List.of("other", "gold", "S1", "in1", "in2", "out1", "out2", "source 1", "source 2"),
                names(Models.elements(other)));
        assertEquals(
                List.of("source 2"),
                names(Models.sourcesOf(target.getOutputPorts().get(1))));
        assertEquals(Optional.empty(), Clipping.fromText("a shopping list"));
    }

    @Test
    void aReconnectedLinkKeepsItsChannelsAndFollowsItsEndsInName() {
        Link link = (Link) ConnectionTool.ONE_WAY_LINK.connect(first, second);
        link.getFrom().getWavelengths().setCount(40);
        link.getFrom().setName("trunk");
        Reconnection start = new Reconnection(link, Literals.LINK__FROM);
        assertTrue(start.objection(second).isPresent());
        start.moveTo(CreationTool.SWITCH.create(network));
        assertEquals("S3 → S2", link.getName());
        assertEquals("S3/trunk", Names.path(link.getFrom()));
        assertEquals(40, link.getFrom().getWavelengths().getCount());
        assertEquals(List.of(port), first.getOutputPorts());
    }

    @Test
    void aTypedRouteIsReadBackOrRefusedAtTheStepThatHasNoLink() {
        Switch third = (Switch) CreationTool.SWITCH.create(network);
        ConnectionTool.ONE_WAY_LINK.connect(first, second);
        ConnectionTool.ONE_WAY_LINK.connect(second, third);
        Demand demand = (Demand) ConnectionTool.DEMAND.connect(first, third);
        demand.getRoute().addAll(PinnedRoutes.read(demand, "s2"));
        assertEquals("S1 > S2 > S3", PinnedRoutes.write(demand));
        assertEquals(
                "No link leads from S1 to “S3”.",
                assertThrows(IllegalArgumentException.class, () -> PinnedRoutes.read(demand, "S1 > S3"))
                        .getMessage());
    }

    @Test
    void anOperationThatFailsOrChangesNothingLeavesNoStep() {
        EditingDomain domain = new AdapterFactoryEditingDomain(new ComposedAdapterFactory(), new BasicCommandStack());
        Edits.run(domain, "nothing", network, () -> Values.rename(first, "S1"));
        assertThrows(
                IllegalStateException.class,
                () -> Edits.run(domain, "half", network, () -> {
                    Values.rename(first, "changed");
                    throw new IllegalStateException();
                }));
        assertEquals("S1", first.getName());
        assertFalse(domain.getCommandStack().canUndo());
    }

    @Test
    void convertersGoOnThePortOrTheSwitchThatIsClickedAndCanBeMovedBetweenThem() {
        EObject own = CreationTool.CONVERTERS.create(port.getWavelengths());
        assertEquals("8 converters", Labels.detail(port.getConverterPool()));
        assertTrue(CreationTool.CONVERTERS.objection(port).isPresent());
        assertTrue(Pasting.objection(Clipping.of(List.of(own)), port).isPresent());

        Pasting.paste(Clipping.of(List.of(own)), first);
        Deletion.delete(List.of(own));
        port.getWavelengths().setTuningRange(2);
        assertEquals("8 shared converters", Labels.detail(first.getConverterPool()));
        assertEquals("16 λ · shared converters · tuning ±2", Labels.detail(port.getWavelengths()));

        Pasting.paste(Clipping.of(List.of(first.getConverterPool())), port);
        assertEquals(8, port.getConverterPool().getConverters());
        assertEquals(List.of(port), first.getOutputPorts());
    }

    @Test
    void aSourceChangesItsKindAndKeepsAllElse() {
        Source source = first.getSources().get(0);
        source.setName("voice");
        source.setLoad(20);
        List<Object> before = List.of(source.getId(), source.getInput(), port, Models.classesOf(source));
        for (SourceKind kind : List.of(SourceKind.SLOTTED, SourceKind.ON_OFF)) {
            source = kind.replace(source).get(0);
            assertEquals(List.of("40 " + kind.label() + " · 20 Erl"), sources());
            assertEquals("voice", source.getName());
            assertEquals(
                    before, List.of(source.getId(), source.getInput(), source.getOutput(), Models.classesOf(source)));
        }
    }

    @Test
    void aSlottedSourceOfTwoClassesBecomesTwoOfBursts() {
        slottedBuffer();
        SlottedSource source = (SlottedSource) first.getSources().get(0);
        Sources.setShare(source, (TrafficClass) CreationTool.TRAFFIC_CLASS.create(port), 3.0);
        SourceKind.POISSON.replace(source);
        assertEquals(List.of("Poisson · 0.2 Erl", "Poisson · 0.6 Erl"), sources());
        assertEquals("15 delay lines · granularity 1 µs · horizon", Labels.detail(port.getBuffer()));
    }
}
