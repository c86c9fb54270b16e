package org.erlux.ui.paint;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Surface;
import org.erlux.diagram.shape.Trace;
import org.erlux.diagram.shape.Typeface;
import org.erlux.ui.Look;

/** Paints shapes with SWT, through a viewport, leaving out what is too small to be seen. */
public final class SwtSurface implements Surface, AutoCloseable {
    /** SWT takes whole numbers, so shapes are given to it this many times larger and scaled back. */
    private static final int FINENESS = 8;

    private static final double SMALLEST_TEXT = 4.5;
    private static final double SMALLEST_DETAIL = 2.5;
    private static final String SPECIMEN = "Sphinx of black quartz, judge my vow 0123456789";

    private static final Map<Typeface, Font> FONTS = new EnumMap<>(Typeface.class);

    private final GC gc;
    private final double zoom;
    private final Rect view;
    private final List<Rect> covered;
    private final Transform transform;

    /**
     * Starts painting.
     *
     * @param view the part of the screen that can be seen
     * @param covered the parts of the screen that will be painted over
     */
    public SwtSurface(GC gc, Viewport viewport, Rect view, List<Rect> covered) {
        this.gc = gc;
        this.view = viewport.toDiagram(view);
        this.covered = covered.stream().map(viewport::toDiagram).toList();
        this.zoom = viewport.zoom();
        if (FONTS.isEmpty()) {
            Stream.of(Typeface.values()).forEach(font -> FONTS.put(font, match(gc, font)));
            ((Display) gc.getDevice()).disposeExec(() -> FONTS.values().forEach(Font::dispose));
        }
        float scale = (float) (zoom / FINENESS);
        this.transform = new Transform(
                gc.getDevice(), scale, 0, 0, scale, (float) viewport.origin().x(), (float)
                        viewport.origin().y());
        gc.setAntialias(SWT.ON);
        gc.setLineJoin(SWT.JOIN_ROUND);
        gc.setTransform(transform);
    }

    /** The screen font that is as wide as the layout has assumed, whatever its family and the display's resolution. */
    private static Font match(GC gc, Typeface font) {
        boolean installed = gc.getDevice().getFontList(Typeface.FAMILY, true).length > 0;
        String family = installed
                ? Typeface.FAMILY
                : gc.getDevice().getSystemFont().getFontData()[0].getName();
        int trialSize = font.size() * FINENESS;
        Font trial = new Font(gc.getDevice(), family, trialSize, SWT.NORMAL);
        gc.setFont(trial);
        double ratio = font.regularWidth(SPECIMEN) * FINENESS / gc.stringExtent(SPECIMEN).x;
        gc.setFont(null);
        trial.dispose();
        return new Font(gc.getDevice(), family, (int) (trialSize * ratio), font.isBold() ? SWT.BOLD : SWT.NORMAL);
    }

    @Override
    public void draw(Box box) {
        Rect area = box.bounds();
        Pen outline = box.outline();
        if (box.fill() != null && outline != null && !outline.dashed()) {
            // Two fills take a fraction of the time of one stroke.
            double half = widthOf(outline) / 2;
            fill(area.grown(half), box.radius() + half, outline.colour());
            fill(area.grown(-half), box.radius() - half, box.fill());
            return;
        }
        if (box.fill() != null) {
            fill(area, box.radius(), box.fill());
        }
        if (outline != null) {
            use(outline);
            int arc = arc(box.radius());
            gc.drawRoundRectangle(fine(area.x()), fine(area.y()), fine(area.width()), fine(area.height()), arc, arc);
        }
    }

    private void fill(Rect area, double radius, Colour colour) {
        if (area.width() > 0 && area.height() > 0) {
            int arc = arc(radius);
            gc.setBackground(Look.color(colour));
            gc.fillRoundRectangle(fine(area.x()), fine(area.y()), fine(area.width()), fine(area.height()), arc, arc);
        }
    }

    private int arc(double radius) {
        return radius * zoom < SMALLEST_DETAIL / 2 ? 0 : fine(2 * radius);
    }

    @Override
    public void draw(Trace trace) {
        if (trace.pen() == null && trace.start().distanceTo(trace.end()) * zoom < SMALLEST_DETAIL) {
            return;
        }
        int[] coordinates = new int[2 * trace.points().size()];
        for (int index = 0; index < trace.points().size(); index++) {
            coordinates[2 * index] = fine(trace.points().get(index).x());
            coordinates[2 * index + 1] = fine(trace.points().get(index).y());
        }
        if (trace.pen() == null) {
            gc.setBackground(Look.color(trace.fill()));
            gc.fillPolygon(coordinates);
        } else {
            use(trace.pen());
            gc.drawPolyline(coordinates);
        }
    }

    @Override
    public void draw(Caption caption) {
        if (caption.font().size() * zoom >= SMALLEST_TEXT
                && covered.stream().noneMatch(area -> area.intersects(caption.bounds()))) {
            caption.within(view).ifPresent(this::write);
        }
    }

    private void write(Caption caption) {
        gc.setFont(FONTS.get(caption.font()));
        gc.setForeground(Look.color(caption.colour()));
        var extent = gc.stringExtent(caption.text());
        gc.drawString(
                caption.text(),
                (int) caption.align().left(fine(caption.anchor().x()), extent.x),
                fine(caption.anchor().y()) - extent.y / 2,
                true);
    }

    /** Draws what follows see-through, from 0 to 1. */
    public void setOpacity(double opacity) {
        gc.setAlpha((int) (opacity * 255));
    }

    private void use(Pen pen) {
        gc.setForeground(Look.color(pen.colour()));
        gc.setLineWidth(fine(widthOf(pen)));
        // A dash is as long as stated, not a multiple of the width. Far out it keeps its length on screen.
        int dash = fine(Pen.DASH / Math.min(1, zoom));
        gc.setLineDash(pen.dashed() ? new int[] {dash, dash} : null);
    }

    /** Far out, a line keeps a share of its width, so that a network still shows its colours. */
    private double widthOf(Pen pen) {
        return pen.width() * Math.max(1, 0.5 / zoom);
    }

    private static int fine(double length) {
        return (int) Math.round(length * FINENESS);
    }

    @Override
    public void close() {
        gc.setTransform(null);
        gc.setAlpha(255);
        gc.setLineDash(null);
        transform.dispose();
    }
}
