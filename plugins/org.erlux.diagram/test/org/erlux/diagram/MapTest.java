package org.erlux.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.erlux.analysis.Findings;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.edit.Clipping;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.edit.Pasting;
import org.erlux.edit.Values;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Placed;
import org.erlux.model.Switch;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.api.Test;

class MapTest {
    private final Network network = ModelFiles.create("map");

    private Switch addSwitch(double x, double y) {
        Switch node = (Switch) CreationTool.SWITCH.create(network);
        Values.place(node, x, y);
        return node;
    }

    private Diagram draw(Element subject) {
        return Diagram.of(subject, new Findings(network), Theme.LIGHT);
    }

    /** A grid of 15 by 10 switches, with a hub in the middle that comes last in the model. */
    private Switch gridWithHub() {
        for (int index = 0; index < 150; index++) {
            addSwitch(200 * (index % 15), 200 * (index / 15));
        }
        Switch hub = addSwitch(1500, 900);
        network.getSwitches().subList(0, 5).forEach(node -> ConnectionTool.LINK.connect(hub, node));
        return hub;
    }

    private static List<Item> namesIn(Scene scene) {
        return scene.items().stream()
                .filter(item -> item.nameCaption().isPresent())
                .toList();
    }

    private static void assertApart(List<Rect> areas) {
        for (int index = 0; index < areas.size(); index++) {
            assertFalse(
                    areas.subList(0, index).stream().anyMatch(areas.get(index)::intersects), "at " + areas.get(index));
        }
    }

    @Test
    void namesNeverCollideAndTheHubKeepsItsOwnAtEveryZoom() {
        Switch hub = gridWithHub();
        Diagram diagram = draw(network);
        for (double zoom = 0.01; zoom < 0.7; zoom *= 1.5) {
            List<Item> names = namesIn(diagram.farOut(zoom));
            assertApart(names.stream().map(Item::area).toList());
            assertTrue(names.stream().anyMatch(name -> name.object() == hub), "at " + zoom);
        }
        assertEquals(151, namesIn(diagram.farOut(0.4)).size());
        assertTrue(namesIn(diagram.farOut(0.05)).size() < 75);
    }

    @Test
    void farOutALinkEachWayIsOneLineAndOnlyAOneWayLinkHasAnArrow() {
        Switch middle = addSwitch(1000, 0);
        List<Element> pair = ConnectionTool.LINK.connectAll(addSwitch(0, 0), middle);
        Element single = ConnectionTool.ONE_WAY_LINK.connect(middle, addSwitch(2000, 0));
        Scene map = draw(network).farOut(0.2);

        assertEquals(
                1,
                pair.stream()
                        .flatMap(link -> map.itemsOf(link).get(0).shapes().stream())
                        .count());
        assertEquals(pair, map.itemAt(new Point(100, 0), 3).orElseThrow().objects());
        assertEquals(2, map.itemsOf(single).get(0).shapes().size());
    }

    @Test
    void aPageGetsAMapThatFitsItUnlessTheDiagramDoes() {
        gridWithHub();
        Diagram whole = draw(network);
        Scene page = whole.fittedTo(800, 900).scene();

        assertEquals(780, page.bounds().width(), 20);
        assertEquals(151, namesIn(page).size());
        assertSame(whole, whole.fittedTo(3000, 2000));
    }

    @Test
    void whatIsAddedPastedOrDuplicatedLandsInTheOpen() {
        Switch first = addSwitch(0, 0);
        first.setName("A switch with a long name");
        Switch second = addSwitch(0, 60);
        for (int round = 0; round < 5; round++) {
            Clearance.keep(network, () -> List.of(addSwitch(5, 5)));
            Clearance.keep(network, () -> Pasting.duplicate(List.of(first)));
            Clearance.keep(network, () -> Pasting.paste(Clipping.of(List.of(first, second)), network));
            Clearance.keep(network, () -> {
                Placed port = (Placed) CreationTool.OUTPUT_PORT.create(first);
                Values.place(port, 300, 0);
                return List.of(port);
            });
        }
        assertEquals(22, network.getSwitches().size());
        assertApart(List.copyOf(draw(network).scene().nodes().values()));
        assertApart(List.copyOf(draw(first).scene().nodes().values()));

        Switch free =
                Clearance.keep(network, () -> List.of(addSwitch(5000, 70))).get(0);
        assertEquals(List.of(5000, 70), List.of(free.getX(), free.getY()));
    }
}
