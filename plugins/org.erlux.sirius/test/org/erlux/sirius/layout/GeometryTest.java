package org.erlux.sirius.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.erlux.analysis.Findings;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.edit.Values;
import org.erlux.model.Network;
import org.erlux.model.OutputPort;
import org.erlux.model.Switch;
import org.erlux.sirius.Examples;
import org.junit.jupiter.api.Test;

class GeometryTest {
    private final Network network = Examples.load("nsfnet");

    private Geometry geometry() {
        return new Geometry(network, new Findings(network));
    }

    @Test
    void aSwitchHoldsItsPortsAndItsSharedPool() {
        Network model = Examples.load("shared-converters");
        Switch node = model.getSwitches().get(0);
        Geometry geometry = new Geometry(node, new Findings(model));
        Rect frame = geometry.frameOf(node);
        Rect pool = geometry.boxOf(node.getConverterPool());
        assertTrue(frame.contains(pool));
        for (OutputPort port : node.getOutputPorts()) {
            assertTrue(frame.contains(geometry.boxOf(port)));
            assertFalse(pool.intersects(geometry.boxOf(port)));
        }
        node.getSources().forEach(source -> assertFalse(frame.intersects(geometry.boxOf(source))));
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
