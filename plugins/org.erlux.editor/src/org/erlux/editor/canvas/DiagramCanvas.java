package org.erlux.editor.canvas;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.Item;
import org.erlux.diagram.Scene;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Typeface;
import org.erlux.model.Element;
import org.erlux.model.OutputPort;
import org.erlux.model.Placed;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;
import org.erlux.ui.Look;
import org.erlux.ui.OpenModel;
import org.erlux.ui.paint.SwtSurface;
import org.erlux.ui.paint.Viewport;

/** Shows one diagram of a model: keeps it up to date, knows where things are on screen, and paints them. */
public final class DiagramCanvas extends Canvas {
    private static final double MARGIN = 24;
    private static final double LEGEND_MARGIN = 10;
    private static final double SLACK = 5;
    private static final double LEGIBLE_ZOOM = 0.6;

    /** The scene that is on screen, which is far out a map made for one zoom. */
    private record Picture(Diagram diagram, double zoom, Scene scene) {}

    private final Map<Element, Viewport> viewports = new HashMap<>();
    private OpenModel model;
    private Element subject;
    private Diagram diagram;
    private long drawnRevision;
    private Picture picture;
    private Map<Placed, Point> moved = Map.of();
    private List<EObject> selection = List.of();
    private List<? extends EObject> lit = List.of();
    private Supplier<List<Shape>> feedback = List::of;

    public DiagramCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paint(event.gc));
    }

    public OpenModel model() {
        return model;
    }

    /** The switch or the network that is drawn. */
    public Element subject() {
        return subject;
    }

    public void show(OpenModel shownModel, Element shownSubject) {
        model = shownModel;
        subject = shownSubject;
        viewports.keySet().removeIf(other -> Models.networkOf(other) != model.network());
        preview(Map.of());
    }

    /** Draws some nodes with other centres than the model has for them. */
    public void preview(Map<Placed, Point> centres) {
        moved = centres;
        diagram = null;
        redraw();
    }

    public void setSelection(List<EObject> selected, List<? extends EObject> route) {
        selection = selected;
        lit = route;
        redraw();
    }

    /** Sets where the shapes come from that are drawn over everything, in screen coordinates. */
    public void setFeedback(Supplier<List<Shape>> source) {
        feedback = source;
    }

    /** The diagram as the model stands now. */
    public Diagram diagram() {
        if (Models.networkOf(subject) != model.network()) {
            subject = model.network();
        }
        Theme theme = Look.themeOf(getShell());
        if (diagram == null || drawnRevision != model.revision() || diagram.theme() != theme) {
            drawnRevision = model.revision();
            diagram = Diagram.interactive(subject, model.findings(), theme, moved);
        }
        return diagram;
    }

    /** Until the user pans, zooms or arranges it, a diagram keeps itself in view as it and the window change. */
    public Viewport viewport() {
        Viewport chosen = viewports.get(subject);
        return chosen != null ? chosen : Viewport.fitting(diagram(), room());
    }

    /** What is on screen, in the coordinates of {@link #shownViewport}. */
    public Scene shown() {
        double zoom = viewport().zoom();
        if (!diagram().isFarOut(zoom)) {
            return diagram.scene();
        }
        if (picture == null || picture.diagram() != diagram || picture.zoom() != zoom) {
            picture = new Picture(diagram, zoom, diagram.farOut(zoom));
        }
        return picture.scene();
    }

    /** The view through which {@link #shown} is drawn. A map has the zoom in its coordinates already. */
    public Viewport shownViewport() {
        Viewport viewport = viewport();
        return diagram().isFarOut(viewport.zoom()) ? new Viewport(1, viewport.origin()) : viewport;
    }

    /** The part of the screen that is clear of the edges and the legend. */
    private Rect room() {
        Rect inner = screen().grown(-MARGIN);
        return new Rect(
                inner.x(),
                inner.y(),
                inner.width(),
                inner.height() - diagram().legend().bounds().height());
    }

    public void setViewport(Viewport viewport) {
        viewports.put(subject, viewport);
        redraw();
    }

    public void fit() {
        viewports.remove(subject);
        redraw();
    }

    /** Keeps the view as it is, whatever becomes of the diagram. */
    public void holdViewport() {
        viewports.put(subject, viewport());
    }

    /** Pans to an object if none of it is on screen. */
    public void reveal(EObject object) {
        if (!viewports.containsKey(subject) || shown().itemsOf(object).isEmpty()) {
            return;
        }
        Rect area = shownViewport()
                .toScreen(Rect.enclosing(shown().itemsOf(object).stream().map(Item::area)));
        if (!screen().grown(-MARGIN).intersects(area)) {
            setViewport(viewport().holding(viewport().toDiagram(area.centre()), screen().centre()));
        }
    }

    /** Brings an object to the middle, with its badges, unless all of it can be read already. */
    public void closeIn(EObject object) {
        List<Item> items = diagram().scene().itemsOf(object);
        List<Item> solid = items.stream()
                .filter(item -> !(item.role() instanceof Item.Edge))
                .toList();
        Rect extent = Rect.enclosing((solid.isEmpty() ? items : solid).stream().map(Item::extent));
        boolean whole = room().grown(1).contains(viewport().toScreen(extent));
        if (!items.isEmpty()
                && (viewport().zoom() < LEGIBLE_ZOOM
                        || diagram.isFarOut(viewport().zoom())
                        || !whole)) {
            setViewport(Viewport.fitting(extent, room()));
        }
    }

    public Rect screen() {
        return new Rect(0, 0, getClientArea().width, getClientArea().height);
    }

    /** The item in front at a point of the screen, in the legend or the drawing. */
    public Optional<Item> itemAt(Point screen) {
        return diagram()
                .legend()
                .itemAt(legendViewport().toDiagram(screen), 0)
                .or(() -> shown().itemAt(
                                shownViewport().toDiagram(screen),
                                SLACK / shownViewport().zoom()));
    }

    /** What a click at a point of the screen is on: the diagram's own subject if nothing else. */
    public EObject objectAt(Point screen) {
        return itemAt(screen).map(Item::object).orElse(subject);
    }

    /** The view through which an item is drawn. */
    public Viewport viewportOf(Item item) {
        return item.object() instanceof TrafficClass ? legendViewport() : shownViewport();
    }

    /** The items that stand for an object, in the legend or the drawing. */
    public List<Item> itemsOf(EObject object) {
        return (object instanceof TrafficClass ? diagram().legend() : shown()).itemsOf(object);
    }

    /** Where the body of an object is on screen, if it is drawn. */
    public Optional<Rect> screenAreaOf(EObject object) {
        return itemsOf(object).stream()
                .min(Comparator.comparing(item -> item.role() instanceof Item.Edge))
                .map(item -> viewportOf(item).toScreen(item.area()));
    }

    /** Whether a switch is on a map that had no room for its name. */
    public boolean isNameless(Switch node) {
        return diagram().isFarOut(viewport().zoom()) && itemsOf(node).size() == 1;
    }

    private Viewport legendViewport() {
        return new Viewport(
                1,
                new Point(
                        LEGEND_MARGIN,
                        Math.rint(screen().height()
                                - LEGEND_MARGIN
                                - diagram().legend().bounds().bottom())));
    }

    private void paint(GC gc) {
        if (model == null || !model.isOpen()) {
            return;
        }
        Theme theme = diagram().theme();
        Viewport viewport = shownViewport();
        gc.setBackground(Look.color(theme.background()));
        gc.fillRectangle(getClientArea());
        Rect visible = viewport.toDiagram(screen());
        List<Rect> underLegend = diagram.legend().items().stream()
                .map(item -> legendViewport().toScreen(item.extent()))
                .toList();
        try (SwtSurface surface = new SwtSurface(gc, viewport, screen(), underLegend)) {
            for (Item item : shown().items()) {
                if (item.extent().intersects(visible)) {
                    item.shapes().forEach(shape -> shape.drawOn(surface));
                }
            }
        }
        try (SwtSurface surface = new SwtSurface(gc, legendViewport(), screen(), List.of())) {
            diagram.legend().drawOn(surface);
        }
        try (SwtSurface surface = new SwtSurface(gc, Viewport.IDENTITY, screen(), List.of())) {
            paintOverlay(surface, viewport, theme);
        }
    }

    private void paintOverlay(SwtSurface surface, Viewport viewport, Theme theme) {
        surface.setOpacity(0.3);
        Stream.concat(selection.stream(), lit.stream())
                .flatMap(object -> itemsOf(object).stream())
                .map(Item::role)
                .filter(Item.Edge.class::isInstance)
                .forEach(edge -> Overlay.halo((Item.Edge) edge, viewport, theme).drawOn(surface));
        surface.setOpacity(1);
        selection.stream()
                .filter(object -> object != subject)
                .flatMap(object -> itemsOf(object).stream())
                .filter(item -> !(item.object() instanceof OutputPort) || item.role() == Item.Plain.NODE)
                .filter(item -> !(item.object() instanceof Switch node)
                        || item == itemsOf(node).get(0))
                .flatMap(item -> Overlay.selection(item, viewportOf(item), theme).stream())
                .forEach(shape -> shape.drawOn(surface));
        if (selection.size() == 1 && selection.get(0) instanceof Switch node && isNameless(node)) {
            Overlay.tag(screenAreaOf(node).orElseThrow(), Names.of(node), theme, screen())
                    .forEach(shape -> shape.drawOn(surface));
        }
        Guidance.of(subject)
                .ifPresent(text -> new Caption(
                                new Point(screen().centre().x(), MARGIN),
                                Caption.Align.CENTRE,
                                text,
                                Typeface.BODY,
                                theme.muted())
                        .drawOn(surface));
        feedback.get().forEach(shape -> shape.drawOn(surface));
    }
}
