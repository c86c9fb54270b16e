package org.erlux.sirius.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.erlux.analysis.Findings;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.edit.Values;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.sirius.Examples;
import org.junit.jupiter.api.Test;

class GeometryTest {
    private final Network network = Examples.load("nsfnet");

    private Geometry geometry() {
        return new Geometry(network, new Findings(network));
    }

    @Test
    void theLargerBoxesOfSiriusDoNotOverlapOnTheMap() {
        List<Rect> boxes = network.getSwitches().stream().map(geometry()::boxOf).toList();
        for (int index = 0; index < boxes.size(); index++) {
            for (Rect other : boxes.subList(0, index)) {
                assertFalse(boxes.get(index).intersects(other), other.toString());
            }
        }
    }

    @Test
    void aBoxThatHasNotMovedKeepsItsPositionInTheModel() {
        Geometry geometry = geometry();
        for (Switch node : network.getSwitches()) {
            Rect box = geometry.boxOf(node);
            assertEquals(new Point(node.getX(), node.getY()), geometry.positionFor(node, new Point(box.x(), box.y())));
        }
    }

    @Test
    void aDraggedBoxStaysWhereItIsDropped() {
        Switch node = network.getSwitches().get(0);
        Point position = geometry().positionFor(node, new Point(333, 777));
        Values.place(node, position.x(), position.y());
        assertEquals(333, geometry().boxOf(node).x(), 1);
        assertEquals(777, geometry().boxOf(node).y(), 1);
    }
}
