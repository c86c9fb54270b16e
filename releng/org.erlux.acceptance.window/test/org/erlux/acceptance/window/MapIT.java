package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.erlux.analysis.Findings;
import org.erlux.diagram.Scene;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Rect;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.edit.Values;
import org.erlux.editor.ModelEditors;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.text.Names;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.junit.jupiter.api.Test;

/** A network that is too wide to be shown at actual size. */
class MapIT extends WindowStory {
    private static final List<String> CITIES = List.of("Lisbon", "Madrid", "Paris", "Oslo", "Ostrava", "Vienna");

    private static List<Switch> openMap() {
        Network network = ModelFiles.create("Europe");
        List<Switch> nodes = network.getSwitches();
        for (String city : CITIES) {
            Switch node = (Switch) CreationTool.SWITCH.create(network);
            node.setName(city);
            Values.place(node, 700 * nodes.size(), 900 * (nodes.size() % 2));
        }
        ConnectionTool.LINK.connect(nodes.get(0), nodes.get(1));
        Screen.run(() -> ModelEditors.openNew(page(), network, false));
        awaitEditor("Europe");
        return List.copyOf(nodes);
    }

    private static List<String> selectedNames() {
        return ModelFocus.current().selection().stream().map(Names::path).toList();
    }

    private static void fillDialog(String stroke, String title, String typed) {
        Screen.keys(stroke);
        Screen.find(Combo.class, field -> field.getShell().getText().equals(title));
        Screen.focus("^" + title + " *$");
        Screen.type(typed);
    }

    @Test
    void farOutSwitchesAreNamedLinkedMovedAndDuplicated() {
        List<Switch> nodes = openMap();
        assertTrue(Screen.read(canvas()::viewport).zoom() < 0.4);
        assertEquals(1, Screen.read(canvas()::shownViewport).zoom());
        assertEquals(
                Set.copyOf(CITIES),
                Screen.read(() -> canvas().shown().items().stream()
                        .flatMap(item -> item.nameCaption().stream())
                        .map(Caption::text)
                        .collect(Collectors.toSet())));

        Screen.click(at(network().getLinks().get(0), Rect::centre));
        Screen.await(List.of("Lisbon → Madrid", "Madrid → Lisbon"), MapIT::selectedNames);

        Screen.moveTo(on(nodes.get(1)));
        Screen.drag(at(nodes.get(1), area -> area.rightMiddle().plus(14, 0)), on(nodes.get(2)));
        Screen.await(List.of("Madrid → Paris", "Paris → Madrid"), MapIT::selectedNames);

        Switch paris = nodes.get(2);
        Findings before = Screen.read(() -> OpenModel.of(paris).findings());
        var start = on(paris);
        Screen.drag(start, new org.eclipse.swt.graphics.Point(start.x, start.y - 40));
        Screen.await(true, () -> paris.getY() < 800);
        assertEquals(start.y - 40, on(paris).y, 3);
        assertEquals(before, Screen.read(() -> OpenModel.of(paris).findings()));

        Screen.keys("ctrl+d");
        Element copy = named("Paris 2");
        Scene scene = Screen.read(() -> canvas().diagram().scene());
        assertFalse(
                scene.nodeOf(copy).orElseThrow().intersects(scene.nodeOf(paris).orElseThrow()));
    }

    @Test
    void aSwitchIsFoundOnTheMapAndConnectedByKeysAlone() {
        List<Switch> nodes = openMap();
        Screen.doubleClick(on(nodes.get(0)));
        Screen.await(nodes.get(0), () -> canvas().subject());
        Screen.keys("ctrl+f");
        // On the way, "o" matches a port of this switch.
        Screen.type("osl");
        Screen.await(List.of("Oslo"), MapIT::selectedNames);
        assertEquals(network(), Screen.read(canvas()::subject));
        assertEquals(1, Screen.read(canvas()::viewport).zoom());
        Screen.keys("Escape");

        fillDialog("ctrl+k", "Add Link", "os");
        Screen.find(Label.class, label -> label.getText().equals("2 switches start with “os”."));
        Screen.keys("t", "Return");
        Screen.await(List.of("Oslo → Ostrava", "Ostrava → Oslo"), MapIT::selectedNames);
        Screen.focusWindow();

        fillDialog("ctrl+shift+k", "Add Demand", "ma\tli");
        Screen.keys("Return");
        Screen.await(
                List.of("Madrid → Lisbon"),
                () -> network().getDemands().stream().map(Names::of).toList());
        Screen.focusWindow();
    }
}
