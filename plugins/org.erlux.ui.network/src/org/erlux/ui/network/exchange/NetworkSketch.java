package org.erlux.ui.network.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.erlux.diagram.Scene;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Placed;
import org.erlux.model.Switch;
import org.erlux.model.text.Names;
import org.erlux.ui.Look;

/** A small map of a network in dots and lines: the boxes of the real diagram could not be read at this size. */
final class NetworkSketch {
    private static final int MARGIN = 24;
    private static final int MOST_NAMED = 20;
    private static final int NAME_ROOM = 50;

    private final Canvas map;
    private Network network;
    private Scene scene;

    NetworkSketch(Composite parent) {
        map = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        map.addPaintListener(event -> paint(event.gc));
    }

    Control control() {
        return map;
    }

    void show(Network shown, Scene drawing) {
        network = shown;
        scene = drawing;
        map.redraw();
    }

    void clear() {
        show(null, null);
    }

    private void paint(GC gc) {
        Theme theme = Look.themeOf(map.getShell());
        Rectangle area = map.getClientArea();
        gc.setBackground(Look.color(theme.background()));
        gc.fillRectangle(area);
        if (scene == null) {
            return;
        }
        Map<Placed, Rect> nodes = scene.nodes();
        boolean named = nodes.size() <= MOST_NAMED;
        Rect bounds = Rect.enclosing(nodes.values().stream().map(node -> Rect.around(node.centre(), 1, 1)));
        double width = area.width - (named ? NAME_ROOM : 0);
        double scale = Math.min((width - 2 * MARGIN) / bounds.width(), (area.height - 2 * MARGIN) / bounds.height());
        Function<EObject, Point> place = node -> {
            Point centre = nodes.get(node).centre();
            return new Point(
                    area.width / 2.0 + (centre.x() - bounds.centre().x()) * scale,
                    area.height / 2.0 + (centre.y() - bounds.centre().y()) * scale);
        };
        gc.setAntialias(SWT.ON);
        gc.setForeground(Look.color(named ? theme.outline() : theme.muted()));
        for (Link link : network.getLinks()) {
            Point from = place.apply(link.getFrom().eContainer());
            Point to = place.apply(link.getTo().eContainer());
            gc.drawLine((int) from.x(), (int) from.y(), (int) to.x(), (int) to.y());
        }
        gc.setBackground(Look.color(theme.accent()));
        gc.setForeground(Look.color(theme.text()));
        int radius = named ? 4 : 2;
        List<Rect> labels = new ArrayList<>();
        for (Switch node : network.getSwitches()) {
            Point at = place.apply(node);
            gc.fillOval((int) at.x() - radius, (int) at.y() - radius, 2 * radius + 1, 2 * radius + 1);
            if (named) {
                label(gc, Names.of(node), at, labels);
            }
        }
    }

    /** Writes a name above its dot, or else below it, or not at all if it would cover one already written. */
    private static void label(GC gc, String name, Point dot, List<Rect> written) {
        int width = gc.stringExtent(name).x;
        int height = gc.getFontMetrics().getHeight();
        Stream.of(-0.75 * height, 0.75 * height)
                .map(shift -> Rect.around(dot.plus(0, shift), width, height))
                .filter(room -> written.stream().noneMatch(room::intersects))
                .findFirst()
                .ifPresent(room -> {
                    written.add(room);
                    gc.drawString(name, (int) room.x(), (int) room.y(), true);
                });
    }
}
