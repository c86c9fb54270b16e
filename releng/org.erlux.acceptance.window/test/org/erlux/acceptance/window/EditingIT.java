package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.erlux.diagram.Item;
import org.erlux.edit.CreationTool;
import org.erlux.model.Conversion;
import org.erlux.model.Link;
import org.erlux.model.OutputPort;
import org.erlux.model.Switch;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.junit.jupiter.api.Test;

class EditingIT extends WindowStory {
    private static List<String> linkNames() {
        return network().getLinks().stream().map(Link::getName).toList();
    }

    private static List<EObject> selection() {
        return ModelFocus.current().selection();
    }

    @Test
    void aNetworkIsDrawnConnectedArrangedCopiedAndUndone() {
        Screen.keys("ctrl+n");
        awaitEditor("Untitled");
        for (Point spot : List.of(onCanvas(0.2, 0.3), onCanvas(0.7, 0.4), onCanvas(0.5, 0.7))) {
            Screen.drag(inPalette(CreationTool.SWITCH), spot);
        }
        Switch first = (Switch) named("S1");
        Switch second = (Switch) named("S2");
        Screen.moveTo(on(first));
        Screen.drag(at(first, area -> area.rightMiddle().plus(14, 0)), on(second));
        Screen.await(List.of("S1 → S2", "S2 → S1"), EditingIT::linkNames);
        Item.Edge edge = (Item.Edge) Screen.read(() ->
                canvas().diagram().scene().itemsOf(named("S1 → S2")).get(0).role());
        Screen.drag(
                onDisplay(
                        canvas(),
                        Screen.read(canvas()::viewport).toScreen(edge.line().end())),
                on(named("S3")));
        Screen.await(List.of("S1 → S3", "S2 → S1"), EditingIT::linkNames);

        Screen.drag(onCanvas(0.02, 0.15), onCanvas(0.95, 0.55));
        Screen.await(Set.of(first, second), () -> Set.copyOf(selection()));
        Screen.chooseFromMenu(canvas(), on(first), "Arrange", "Align Top");
        Screen.await(true, () -> first.getY().equals(second.getY()));
        int left = first.getX();
        Screen.keys("Right", "shift+Right");
        Screen.await(left + 11, first::getX);
        Screen.drag(on(first), new Point(on(first).x + 43, on(first).y));
        Screen.await(0, () -> first.getX() > left + 40 ? first.getX() % 10 : -1);

        Screen.click(on(first));
        Screen.keys("F2");
        Screen.type("Oslo");
        Screen.keys("Return");
        Screen.await("Oslo", first::getName);
        Screen.keys("ctrl+a", "ctrl+c", "ctrl+v");
        Screen.await(4, () -> linkNames().size());
        Screen.keys("ctrl+f");
        Screen.type("oslo 2");
        Screen.keys("Escape", "Delete");
        Screen.await(
                List.of(5, 2),
                () -> List.of(network().getSwitches().size(), linkNames().size()));

        Screen.keys(Collections.nCopies(12, "ctrl+z").toArray(String[]::new));
        Screen.await(false, () -> editor().isDirty());
        assertEquals(List.of(), network().eContents());
    }

    @Test
    void theFormReadsUnitsKeepsABadValueOutAndEditsSeveralPortsAtOnce() throws IOException {
        openExample("diffserv-switch");
        OutputPort buffered = (OutputPort) named("out1");
        Screen.click(on(buffered));
        Screen.find(Tree.class, tree -> tree.getSelectionCount() == 1 && tree.getSelection()[0].getData() == buffered);
        enter("Slot time", "2,5 us");
        Screen.await(2.5e-6, () -> buffered.getBuffer().getSlotTime());
        enter("Fibres", "0");
        Screen.find(Label.class, label -> label.getText().equals("Fibres is 0. Make it 1 or more."));
        assertEquals(1, buffered.getFibres());

        List<OutputPort> ports = List.of((OutputPort) named("out2"), (OutputPort) named("out3"));
        Screen.drag(
                at(ports.get(0), area -> area.centre().plus(-area.width() * 0.55, -area.height() * 0.6)),
                at(ports.get(1), area -> area.centre().plus(area.width() * 0.6, area.height() * 0.6)));
        enter("Wavelengths", "64");
        Screen.await(
                List.of(64, 64),
                () -> ports.stream()
                        .map(port -> port.getWavelengths().getCount())
                        .toList());
    }

    @Test
    void deleteWithNothingSelectedLeavesTheSwitchAlone() throws IOException {
        openExample("diffserv-switch");
        Screen.click(onCanvas(0.02, 0.02));
        Screen.keys("Delete");
        Screen.click(on(named("voice")));
        Screen.keys("Delete");
        Screen.await(
                List.of(4),
                () -> network().getSwitches().stream()
                        .map(node -> node.getSources().size())
                        .toList());
    }

    @Test
    void convertersOnAPortWithoutConversionAreAProblemWithAQuickFix() throws IOException {
        openExample("diffserv-switch");
        OutputPort port = (OutputPort) named("out2");
        Screen.run(() ->
                OpenModel.of(port).edit("Edit", () -> port.getWavelengths().setConversion(Conversion.NONE)));
        Screen.drag(inPalette(CreationTool.CONVERTERS), on(port));
        Screen.await(true, () -> selection().get(0) == port.getConverterPool());
        Screen.keys("ctrl+1");
        Screen.keys("Home", "Return");
        Screen.await(Conversion.FULL, () -> port.getWavelengths().getConversion());

        Screen.keys("ctrl+z");
        Screen.chooseFromMenu(canvas(), on(port), "Remove the converter pool");
        Screen.await(null, port::getConverterPool);
    }
}
