package org.erlux.ui.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.erlux.diagram.Scene;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.importer.Imported;
import org.erlux.importer.Note;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Placed;
import org.erlux.model.Switch;
import org.erlux.model.text.Names;
import org.erlux.ui.Dialogs;
import org.erlux.ui.Look;

/** What an import gives: its size, a small map, and everything that was changed on the way. */
final class ImportPreview {
    private static final int MARGIN = 24;
    private static final int MOST_NAMED = 20;
    private static final int NAME_ROOM = 50;

    private final Label summary;
    private final Canvas map;
    private final Tree notes;
    private Network network;
    private Scene scene;

    ImportPreview(Composite parent) {
        Composite preview = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(preview);
        GridLayoutFactory.fillDefaults().applyTo(preview);
        summary = new Label(preview, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(600, SWT.DEFAULT).applyTo(summary);
        map = new Canvas(preview, SWT.BORDER | SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).hint(600, 270).applyTo(map);
        map.addPaintListener(event -> paint(event.gc));
        // Not virtual: under GTK, emptying a virtual tree can kill the JVM.
        notes = new Tree(preview, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(600, 150).applyTo(notes);
        notes.addListener(SWT.Expand, event -> {
            TreeItem item = (TreeItem) event.item;
            if (item.getData() instanceof Note note) {
                note.items().stream()
                        .skip(item.getItemCount())
                        .forEach(text -> new TreeItem(item, SWT.NONE).setText(text));
            }
        });
    }

    /** Shows a message above the last preview, or in its place. */
    void say(String message, boolean alone) {
        summary.setText(Dialogs.literal(message));
        if (alone) {
            scene = null;
            notes.removeAll();
            map.redraw();
        }
        summary.getParent().layout();
    }

    void show(Imported imported, Scene drawing) {
        say(imported.format() + ": " + imported.summary() + ".", true);
        network = imported.network();
        scene = drawing;
        // Warnings come first, as they are what the user may want to act on before finishing.
        imported.notes().stream()
                .sorted(Comparator.comparing(note -> note.kind() != Note.Kind.WARNING))
                .forEach(note -> {
                    TreeItem item = new TreeItem(notes, SWT.NONE);
                    item.setData(note);
                    item.setText(note.kind().label() + ": " + note.text()
                            + (note.items().isEmpty() ? "" : " (" + note.items().size() + ")"));
                    note.items().stream().limit(1).forEach(text -> new TreeItem(item, SWT.NONE).setText(text));
                    if (note.kind() == Note.Kind.WARNING) {
                        item.setFont(Look.bold());
                    }
                });
    }

    /** Draws dots and lines: the boxes of the real diagram could not be read at this size. */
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
