package org.erlux.editor.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.erlux.diagram.Item;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Shape;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.editor.canvas.DiagramCanvas;
import org.erlux.editor.canvas.Overlay;
import org.erlux.model.Element;
import org.erlux.model.FdlBuffer;
import org.erlux.model.Placed;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.ui.StatusLine;
import org.erlux.ui.Typing;
import org.erlux.ui.diagram.Tooltips;
import org.erlux.ui.paint.Viewport;

/** Turns what the mouse does on the canvas into clicks and {@link Gesture}s. */
public final class PointerInput {
    private static final double DRAG_THRESHOLD = 4;
    private static final double CONNECTOR_REACH = 10;
    private static final double SCROLL_STEP = 20;
    private static final double ZOOM_STEP = 1.05;

    private final DiagramActions actions;
    private final DiagramCanvas canvas;
    private final Palette palette;
    private Point pointer;
    private Point pressedAt;
    private Supplier<Gesture> onDrag;
    private Runnable onClick;
    private Gesture gesture;
    private EObject hovered;
    private boolean spaceHeld;

    public PointerInput(DiagramActions actions, Palette palette) {
        this.actions = actions;
        this.canvas = actions.canvas();
        this.palette = palette;
        canvas.setFeedback(this::feedback);
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, event -> moveTo(at(event), event.stateMask));
        canvas.addListener(SWT.MouseUp, event -> release());
        canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
        canvas.addListener(
                SWT.MouseExit, event -> moveTo(gesture == null && pressedAt == null ? null : pointer, event.stateMask));
        canvas.addListener(
                SWT.MouseHover,
                event -> canvas.setToolTipText(canvas.itemAt(at(event))
                        .filter(item -> !canvas.getMenu().isVisible())
                        .map(item -> Tooltips.of(item, canvas.model().findings()))
                        .orElse(null)));
        canvas.addListener(SWT.MenuDetect, this::selectForMenu);
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(
                SWT.MouseHorizontalWheel,
                event -> canvas.setViewport(canvas.viewport().panned(event.count * SCROLL_STEP, 0)));
        canvas.addListener(SWT.KeyDown, event -> spaceHeld |= event.keyCode == SWT.SPACE);
        canvas.addListener(SWT.KeyUp, event -> spaceHeld &= event.keyCode != SWT.SPACE);
        canvas.addListener(SWT.FocusOut, event -> spaceHeld = false);
    }

    /** Gives up the gesture or the tool in hand, and says whether there was one. */
    boolean cancel() {
        boolean busy = gesture != null || palette.tool() != null;
        reset();
        palette.choose(null);
        return busy;
    }

    /** Follows a tool that is being dragged off the palette; null once it is outside the canvas. */
    public void moveTo(Point screen, int keys) {
        pointer = screen;
        if (gesture == null && onDrag != null && screen != null && screen.distanceTo(pressedAt) > DRAG_THRESHOLD) {
            gesture = onDrag.get();
        }
        if (gesture != null && screen != null) {
            gesture.drag(screen, keys);
        }
        EObject before = hovered;
        hover();
        if (gesture != null || palette.tool() != null || hovered != before) {
            canvas.redraw();
        }
    }

    /** Uses the creation tool in hand at the pointer. Shift keeps it for another. */
    public void place(int keys) {
        if (pointer != null
                && palette.tool() instanceof CreationTool tool
                && actions.create(tool, canvas.objectAt(pointer), pointer)
                && (keys & SWT.SHIFT) == 0) {
            palette.choose(null);
        }
    }

    private void press(Event event) {
        Typing.commit();
        canvas.forceFocus();
        Point at = at(event);
        pointer = at;
        if (gesture != null || event.button > 2) {
            // The second click of a connection made by two clicks ends it when the button comes up.
            return;
        }
        pressedAt = at;
        if (event.button == 2 || spaceHeld) {
            onDrag = () -> new PanGesture(canvas, canvas.viewport(), at);
        } else if (palette.tool() instanceof CreationTool) {
            onClick = () -> place(event.stateMask);
        } else if (palette.tool() instanceof ConnectionTool tool) {
            startConnection(
                    tool,
                    canvas.itemAt(at)
                            .filter(item -> item.role() == Item.Plain.NODE)
                            .map(Item::object)
                            .orElse(null));
        } else if (isOnConnector(at)) {
            startConnection(toolFor(hovered), hovered);
        } else {
            pressOnDiagram(at, (event.stateMask & (SWT.SHIFT | SWT.MOD1)) != 0);
        }
    }

    private void startConnection(ConnectionTool tool, EObject start) {
        if (!tool.canStartAt(start)) {
            StatusLine.show(tool.hint());
            return;
        }
        onDrag = () -> ConnectGesture.from(actions, tool, start);
        onClick = () -> gesture = ConnectGesture.from(actions, tool, start);
    }

    private void pressOnDiagram(Point at, boolean adding) {
        Optional<Gesture> reconnection = reconnectionAt(at);
        Item item =
                canvas.itemAt(at).filter(hit -> hit.role() != Item.Plain.FRAME).orElse(null);
        List<EObject> selected = actions.selected();
        if (reconnection.isPresent()) {
            onDrag = reconnection::get;
        } else if (item == null) {
            List<EObject> kept = adding ? selected : List.of();
            actions.select(kept);
            onDrag = () -> new MarqueeGesture(actions, kept, at);
        } else if (adding) {
            actions.select(
                    selected.containsAll(item.objects())
                            ? selected.stream()
                                    .filter(other -> !item.objects().contains(other))
                                    .toList()
                            : Stream.concat(selected.stream(), item.objects().stream())
                                    .distinct()
                                    .toList());
        } else {
            Placed node = Models.enclosing(item.object(), Placed.class);
            boolean inGroup = selected.contains(item.object()) || selected.size() > 1 && selected.contains(node);
            if (!inGroup) {
                actions.select(item.objects());
            }
            onClick = () -> actions.click(item);
            if (item.role() instanceof Item.ThresholdMark mark) {
                onDrag = () -> new ThresholdGesture(canvas, (FdlBuffer) item.object(), mark);
            } else if (!(item.role() instanceof Item.Edge)
                    && canvas.diagram().scene().nodeOf(node).isPresent()) {
                onDrag = () -> new MoveGesture(
                        actions,
                        inGroup && selected.contains(node)
                                ? actions.selectedNodes().keySet()
                                : Set.of(node),
                        node,
                        at);
            }
        }
    }

    /** The gesture for the handle at a point, if one of the selected edges has one there. */
    private Optional<Gesture> reconnectionAt(Point at) {
        Predicate<Point> grabbed = end -> canvas.shownViewport().toScreen(end).distanceTo(at) <= Overlay.HANDLE + 1;
        for (Item item : actions.selected().stream()
                .flatMap(object -> canvas.itemsOf(object).stream())
                .toList()) {
            if (item.role() instanceof Item.Edge edge
                    && edge.end() != null
                    && grabbed.test(edge.line().end())) {
                return Optional.of(
                        ConnectGesture.of(actions, edge.end(), edge.line().start()));
            }
            if (item.role() instanceof Item.Edge edge
                    && edge.start() != null
                    && grabbed.test(edge.line().start())) {
                return Optional.of(
                        ConnectGesture.of(actions, edge.start(), edge.line().end()));
            }
        }
        return Optional.empty();
    }

    private void release() {
        Gesture finished = gesture;
        Runnable click = onClick;
        reset();
        if (finished != null) {
            finished.drop();
            if (finished instanceof ConnectGesture) {
                palette.choose(null);
            }
        } else if (click != null) {
            click.run();
        }
    }

    private void reset() {
        if (gesture instanceof MoveGesture) {
            canvas.preview(Map.of());
        }
        gesture = null;
        onDrag = null;
        onClick = null;
        pressedAt = null;
        canvas.redraw();
    }

    private void doubleClick(Event event) {
        if (event.button == 1 && palette.tool() == null) {
            reset();
            canvas.itemAt(at(event)).map(Item::object).ifPresent(actions::open);
        }
    }

    private void selectForMenu(Event event) {
        cancel();
        // The pointer rests while the menu is read, and a tip would come up over it.
        canvas.setToolTipText(null);
        if (event.detail == SWT.MENU_MOUSE) {
            var local = canvas.toControl(event.x, event.y);
            EObject object = canvas.objectAt(new Point(local.x, local.y));
            canvas.forceFocus();
            actions.setMenuPoint(new Point(local.x, local.y));
            if (!actions.selected().contains(object)) {
                actions.select(canvas.itemAt(new Point(local.x, local.y))
                        .map(Item::objects)
                        .orElse(List.of(object)));
            }
        }
    }

    private void wheel(Event event) {
        Viewport viewport = canvas.viewport();
        if ((event.stateMask & SWT.MOD1) != 0) {
            canvas.setViewport(viewport.zoomed(viewport.zoom() * Math.pow(ZOOM_STEP, event.count), at(event)));
        } else {
            double step = event.count * SCROLL_STEP;
            canvas.setViewport(
                    (event.stateMask & SWT.SHIFT) != 0 ? viewport.panned(step, 0) : viewport.panned(0, step));
        }
    }

    /** Notes the node whose connector is shown, which it stays while the pointer crosses over to it. */
    private void hover() {
        if (pointer == null || gesture != null || palette.tool() != null) {
            hovered = null;
            canvas.setCursor(palette.tool() == null ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
            return;
        }
        Optional<Item> item = canvas.itemAt(pointer);
        // On a map a neighbour may lie under the connector, and must stay within reach.
        boolean onAnother = item.filter(hit ->
                        hit.object() instanceof Switch && hit.role() == Item.Plain.NODE && hit.object() != hovered)
                .isPresent();
        boolean staying = !onAnother
                && hoveredNode()
                        .filter(node -> Overlay.connectorOf(node, canvas.shownViewport())
                                        .distanceTo(pointer)
                                <= 2 * CONNECTOR_REACH)
                        .isPresent();
        if (!staying) {
            // A name beside a dot brings up no connector, which would lie on that name.
            hovered = item.filter(hit -> hit.role() == Item.Plain.NODE
                            && (!(hit.object() instanceof Switch)
                                    || hit == canvas.itemsOf(hit.object()).get(0)))
                    .map(Item::object)
                    .filter(object -> toolFor(object).canStartAt(object))
                    .orElse(null);
        }
        Item.Role role = item.map(Item::role).orElse(null);
        int cursor = role instanceof Item.ThresholdMark
                ? SWT.CURSOR_SIZEWE
                : role == Item.Plain.ACTION || isOnConnector(pointer) ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
        canvas.setCursor(canvas.getDisplay().getSystemCursor(cursor));
    }

    private Optional<Item> hoveredNode() {
        return hovered == null
                ? Optional.empty()
                : canvas.itemsOf(hovered).stream()
                        .filter(item -> item.role() == Item.Plain.NODE)
                        .findFirst();
    }

    private boolean isOnConnector(Point at) {
        return hoveredNode()
                .filter(node ->
                        Overlay.connectorOf(node, canvas.shownViewport()).distanceTo(at) <= CONNECTOR_REACH)
                .isPresent();
    }

    private List<Shape> feedback() {
        Theme theme = canvas.diagram().theme();
        if (gesture != null) {
            return gesture.feedback();
        }
        if (pointer != null && palette.tool() instanceof CreationTool tool) {
            EObject target = canvas.objectAt(pointer);
            Optional<String> objection = tool.objection(target);
            Colour colour = objection.isEmpty() ? theme.good() : theme.bad();
            List<Shape> shapes = new ArrayList<>(
                    Overlay.tip(pointer, objection.orElse("Add " + tool.label()), colour, theme, canvas.screen()));
            canvas.screenAreaOf(Models.enclosing(target, Element.class))
                    .ifPresent(area -> shapes.add(0, Overlay.ring(area, colour, 2)));
            return shapes;
        }
        List<Shape> shapes = new ArrayList<>();
        hoveredNode().ifPresent(node -> {
            shapes.addAll(Overlay.connector(Overlay.connectorOf(node, canvas.shownViewport()), theme));
            if (hovered instanceof Switch named && canvas.isNameless(named)) {
                shapes.addAll(Overlay.tag(
                        canvas.shownViewport().toScreen(node.area()), Names.of(named), theme, canvas.screen()));
            }
        });
        return shapes;
    }

    private static ConnectionTool toolFor(EObject start) {
        return start instanceof Switch ? ConnectionTool.LINK : ConnectionTool.FEED;
    }

    private static Point at(Event event) {
        return new Point(event.x, event.y);
    }
}
