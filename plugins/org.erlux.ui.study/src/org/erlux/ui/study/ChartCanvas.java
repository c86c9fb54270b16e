package org.erlux.ui.study;

import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.erlux.diagram.Theme;
import org.erlux.report.chart.StudyChart;
import org.erlux.ui.Look;

/** Shows a chart at the size of the control, and the value of the point nearest the pointer. */
public final class ChartCanvas extends Canvas {
    private static final int REACH = 30;
    private static final int SMALLEST = 80;
    private static final int RING = 5;
    private static final double OVERLAP = 1.5;
    private static final int MOST_TOLD = 3;
    private static final int PADDING = 6;
    private static final int STALE_ALPHA = 170;
    private static final Color PAPER = new Color(255, 255, 255);

    private StudyChart chart;
    private boolean stale;
    private Image image;
    private List<StudyChart.Spot> spots = List.of();
    private StudyChart.Spot hovered;

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> discardImage());
        addListener(SWT.Dispose, event -> discardImage());
        addListener(
                SWT.MouseMove,
                event -> hover(spots.stream()
                        .min(Comparator.comparingDouble(spot -> distance(spot, event)))
                        .filter(spot -> distance(spot, event) <= REACH)
                        .orElse(null)));
        addListener(SWT.MouseExit, event -> hover(null));
    }

    public void show(StudyChart next) {
        chart = next;
        discardImage();
        redraw();
    }

    /** A stale chart is faded. */
    public void setStale(boolean outdated) {
        stale = outdated;
        redraw();
    }

    private static double distance(StudyChart.Spot spot, Event pointer) {
        return Math.hypot(spot.x() - pointer.x, spot.y() - pointer.y);
    }

    private void hover(StudyChart.Spot spot) {
        if (spot != hovered) {
            hovered = spot;
            redraw();
        }
    }

    private void discardImage() {
        if (image != null) {
            image.dispose();
        }
        image = null;
        spots = List.of();
        hovered = null;
    }

    private void paint(GC graphics) {
        Rectangle area = getClientArea();
        graphics.setBackground(PAPER);
        graphics.fillRectangle(area);
        if (chart == null || Math.min(area.width, area.height) < SMALLEST) {
            return;
        }
        if (image == null) {
            image = new Image(getDisplay(), (ImageDataProvider) zoom -> render(area, zoom / 100.0));
        }
        graphics.drawImage(image, 0, 0);
        if (stale) {
            graphics.setAlpha(STALE_ALPHA);
            graphics.fillRectangle(area);
            graphics.setAlpha(255);
        }
        if (hovered != null) {
            paintValue(graphics, area);
        }
    }

    private ImageData render(Rectangle area, double scale) {
        StudyChart.Picture picture = chart.picture(area.width, area.height, scale);
        spots = picture.spots();
        BufferedImage pixels = picture.image();
        int width = pixels.getWidth();
        ImageData data = new ImageData(width, pixels.getHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
        int[] row = new int[width];
        for (int y = 0; y < data.height; y++) {
            pixels.getRaster().getDataElements(0, y, width, 1, row);
            data.setPixels(0, y, width, row, 0);
        }
        return data;
    }

    private void paintValue(GC graphics, Rectangle area) {
        int x = (int) Math.round(hovered.x());
        int y = (int) Math.round(hovered.y());
        graphics.setAntialias(SWT.ON);
        graphics.setForeground(Look.color(Theme.LIGHT.text()));
        graphics.drawOval(x - RING, y - RING, 2 * RING, 2 * RING);
        // Points that lie on one another cannot be pointed at apart, so all of them are told.
        String values = spots.stream()
                .filter(spot -> Math.hypot(spot.x() - hovered.x(), spot.y() - hovered.y()) <= OVERLAP)
                .limit(MOST_TOLD)
                .map(StudyChart.Spot::text)
                .collect(Collectors.joining("\n\n"));
        Point text = graphics.textExtent(values, SWT.DRAW_DELIMITER);
        int width = text.x + 2 * PADDING;
        int height = text.y + 2 * PADDING;
        int left = x + 2 * RING + width < area.width ? x + 2 * RING : Math.max(0, x - 2 * RING - width);
        int top = y + 2 * RING + height < area.height ? y + 2 * RING : Math.max(0, y - 2 * RING - height);
        graphics.setBackground(Look.color(Theme.LIGHT.text()));
        graphics.fillRoundRectangle(left, top, width, height, PADDING, PADDING);
        graphics.setForeground(PAPER);
        graphics.drawText(values, left + PADDING, top + PADDING, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
    }
}
