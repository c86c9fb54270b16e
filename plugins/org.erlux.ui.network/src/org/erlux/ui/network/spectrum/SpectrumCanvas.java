package org.erlux.ui.network.spectrum;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.spectrum.SpectrumDrawing;
import org.erlux.diagram.spectrum.SpectrumMap;
import org.erlux.diagram.spectrum.SpectrumMap.Band;
import org.erlux.diagram.spectrum.SpectrumMap.Lightpath;
import org.erlux.model.Demand;
import org.erlux.model.Link;
import org.erlux.model.text.Names;
import org.erlux.ui.Look;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.paint.SwtSurface;
import org.erlux.ui.paint.Viewport;

/** Paints a spectrum, whose rows scroll under the numbers of the slots, and tells what is under the pointer. */
final class SpectrumCanvas {
    private static final int MARGIN = 8;
    private static final double SELECTED_TINT = 0.25;

    private final Canvas canvas;
    private SpectrumMap map;
    private SpectrumDrawing drawing;
    private Set<EObject> selection = Set.of();
    private Lightpath hovered;

    SpectrumCanvas(Composite parent, ModelFocus focus) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL | SWT.H_SCROLL);
        canvas.addPaintListener(this::paint);
        canvas.addListener(SWT.Resize, event -> layOut());
        Look.whenThemeChanges(canvas, this::layOut);
        for (ScrollBar bar : List.of(canvas.getVerticalBar(), canvas.getHorizontalBar())) {
            bar.addListener(SWT.Selection, event -> canvas.redraw());
        }
        canvas.addListener(SWT.MouseMove, this::hover);
        canvas.addListener(SWT.MouseExit, event -> hover((Lightpath) null));
        canvas.addListener(SWT.KeyDown, this::scroll);
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            if (map != null) {
                lightpathAt(event)
                        .ifPresentOrElse(
                                lightpath -> focus.select(lightpath.origin(), map.linksOf(lightpath)),
                                () -> focus.select(
                                        bandAt(event).map(this::subjectsOf).orElse(List.of(map.network()))));
            }
        });
    }

    Canvas control() {
        return canvas;
    }

    /** Shows a spectrum, or none for null. */
    void show(SpectrumMap next) {
        map = next;
        hovered = null;
        layOut();
    }

    /** Marks the selected links and the lightpaths of the selected demands, and scrolls to them if none is in view. */
    void mark(List<EObject> selected) {
        selection = selected.stream()
                .map(object -> object instanceof Link link ? link.getFrom() : object)
                .collect(Collectors.toSet());
        if (drawing != null && rowsInView().noneMatch(this::isMarked)) {
            IntStream.range(0, map.bands().size())
                    .filter(this::isMarked)
                    .findFirst()
                    .ifPresent(row -> canvas.getVerticalBar().setSelection((int) (row * SpectrumDrawing.ROW)));
        }
        canvas.redraw();
    }

    private boolean isMarked(int row) {
        Band band = map.bands().get(row);
        return isSelected(band) || band.lightpaths().stream().anyMatch(this::isSelected);
    }

    private boolean isSelected(Band band) {
        return band.ports().stream().anyMatch(selection::contains);
    }

    /** A band's links, or its port if that has none. */
    private List<EObject> subjectsOf(Band band) {
        List<Link> links = map.linksOf(band);
        return List.copyOf(links.isEmpty() ? band.ports() : links);
    }

    private boolean isSelected(Lightpath lightpath) {
        return lightpath.origin() instanceof Demand demand && selection.contains(demand);
    }

    private void layOut() {
        Rectangle room = canvas.getClientArea();
        drawing = map == null ? null : new SpectrumDrawing(map, theme(), room.width - 2 * MARGIN);
        if (drawing != null) {
            fit(canvas.getVerticalBar(), drawing.height() + MARGIN, room.height);
            fit(canvas.getHorizontalBar(), drawing.width() + 2 * MARGIN, room.width);
        }
        canvas.redraw();
    }

    private static void fit(ScrollBar bar, double size, int room) {
        int whole = (int) Math.max(size, room);
        int page = Math.max(1, room);
        bar.setValues(Math.min(bar.getSelection(), whole - room), 0, whole, page, (int) SpectrumDrawing.ROW, page);
    }

    private void scroll(Event key) {
        boolean sideways = key.keyCode == SWT.ARROW_LEFT || key.keyCode == SWT.ARROW_RIGHT;
        ScrollBar bar = sideways ? canvas.getHorizontalBar() : canvas.getVerticalBar();
        int step =
                switch (key.keyCode) {
                    case SWT.ARROW_UP, SWT.ARROW_LEFT -> -bar.getIncrement();
                    case SWT.ARROW_DOWN, SWT.ARROW_RIGHT -> bar.getIncrement();
                    case SWT.PAGE_UP -> -bar.getPageIncrement();
                    case SWT.PAGE_DOWN -> bar.getPageIncrement();
                    case SWT.HOME -> -bar.getMaximum();
                    case SWT.END -> bar.getMaximum();
                    default -> 0;
                };
        bar.setSelection(Math.max(0, bar.getSelection() + step));
        canvas.redraw();
    }

    private Theme theme() {
        return Look.themeOf(canvas.getShell());
    }

    private Viewport viewport() {
        return new Viewport(
                1,
                new Point(
                        MARGIN - canvas.getHorizontalBar().getSelection(),
                        -canvas.getVerticalBar().getSelection()));
    }

    private IntStream rowsInView() {
        int top = canvas.getVerticalBar().getSelection();
        return IntStream.range(
                drawing.rowAt(top + SpectrumDrawing.ROW),
                Math.min(map.bands().size(), drawing.rowAt(top + canvas.getClientArea().height) + 1));
    }

    private Optional<Band> bandAt(Event pointer) {
        int row = drawing == null || pointer.y < SpectrumDrawing.ROW
                ? -1
                : drawing.rowAt(pointer.y - viewport().origin().y());
        return row < 0 ? Optional.empty() : map.bands().stream().skip(row).findFirst();
    }

    private Optional<Lightpath> lightpathAt(Event pointer) {
        return bandAt(pointer)
                .flatMap(band ->
                        band.at(drawing.slotAt(pointer.x - viewport().origin().x())));
    }

    private void hover(Event pointer) {
        Optional<Lightpath> lightpath = lightpathAt(pointer);
        hover(lightpath.orElse(null));
        String tip = lightpath
                .map(this::describe)
                .or(() -> bandAt(pointer).map(SpectrumCanvas::describe))
                .map(Dialogs::literal)
                .orElse(null);
        if (!Objects.equals(tip, canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
        }
    }

    private void hover(Lightpath lightpath) {
        if (lightpath != hovered) {
            hovered = lightpath;
            canvas.redraw();
        }
    }

    private String describe(Lightpath lightpath) {
        int last = lightpath.slot() + lightpath.width() - 1;
        return Names.of(lightpath.origin()) + "\n"
                + (lightpath.width() == 1 ? "Slot " + last : "Slots " + lightpath.slot() + " to " + last)
                + (map.guard() == 0 ? "" : ", with " + Names.count(map.guard(), "guard slot"));
    }

    private static String describe(Band band) {
        return band.name() + "\n" + band.taken() + " of " + Names.count(band.slots(), "slot") + " taken by "
                + Names.count(band.lightpaths().size(), "lightpath") + "\nWidest gap: "
                + Names.count(band.widestGap(), "slot");
    }

    private void paint(PaintEvent event) {
        Rectangle room = canvas.getClientArea();
        event.gc.setBackground(Look.color(theme().background()));
        event.gc.fillRectangle(room);
        if (drawing == null) {
            return;
        }
        Rect screen = new Rect(0, 0, room.width, room.height);
        try (SwtSurface surface = new SwtSurface(event.gc, viewport(), screen, List.of())) {
            rowsInView().forEach(row -> paint(surface, row));
        }
        Viewport pinned = new Viewport(1, new Point(viewport().origin().x(), 0));
        try (SwtSurface surface = new SwtSurface(event.gc, pinned, screen, List.of())) {
            drawing.axis().drawOn(surface);
        }
    }

    private void paint(SwtSurface surface, int row) {
        Band band = map.bands().get(row);
        if (isSelected(band)) {
            surface.draw(new Box(
                    drawing.areaOf(row), 2, theme().background().towards(theme().accent(), SELECTED_TINT), null));
        }
        drawing.rows(row, row + 1).drawOn(surface);
        band.lightpaths().stream()
                .filter(lightpath -> lightpath == hovered || isSelected(lightpath))
                .forEach(lightpath ->
                        surface.draw(new Box(drawing.areaOf(row, lightpath), 0, null, Pen.solid(theme().text(), 2))));
    }
}
