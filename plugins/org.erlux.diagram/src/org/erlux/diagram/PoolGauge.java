package org.erlux.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.solver.Metrics;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Typeface;
import org.erlux.edit.label.Labels;
import org.erlux.model.ConverterPool;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.model.text.Numbers;

/** A pool of converters: a row of them, filled as far as they are busy on average, over a line of text. */
final class PoolGauge {
    static final double HEIGHT = 34;

    private static final String WIDEST_USE = " · 0.0012% busy, stale";
    private static final int MOST_DRAWN = 32;
    private static final double SIZE = 12;
    private static final int DIGITS = 2;

    private PoolGauge() {}

    /** The width to keep free, with room for the figure, so that analysing moves nothing. */
    static double width(ConverterPool pool) {
        return pool == null ? 0 : Typeface.SMALL.width(Labels.detail(pool) + WIDEST_USE);
    }

    /** "8 converters · 45% busy". */
    static String caption(ConverterPool pool, Findings findings) {
        return Labels.detail(pool)
                + useOf(pool, findings)
                        .map(use -> " · " + percent(use.result().getValue()) + " busy" + (use.stale() ? ", stale" : ""))
                        .orElse("");
    }

    static Item draw(Sketch sketch, ConverterPool pool, Rect area) {
        Optional<Finding> use = useOf(pool, sketch.findings);
        boolean stale = use.filter(Finding::stale).isPresent();
        int drawn = Math.max(0, Math.min(pool.getConverters(), MOST_DRAWN));
        double busy = drawn * use.map(found -> found.result().getValue()).orElse(0.0);
        double pitch = Math.min(SIZE + 4, area.width() / Math.max(1, drawn));
        Colour ink = stale ? sketch.theme.outline() : sketch.theme.accent();
        List<Shape> shapes = new ArrayList<>();
        shapes.add(sketch.text(area.x(), area.y() + SIZE + 12, caption(pool, sketch.findings), Typeface.SMALL));
        for (int index = 0; index < drawn; index++) {
            Rect cell = new Rect(area.x() + index * pitch, area.y(), pitch * 0.75, SIZE);
            Colour fill = sketch.theme.card().towards(ink, Math.max(0, Math.min(1, busy - index)));
            shapes.add(new Box(cell, cell.width() / 2, fill, Pen.solid(ink, 1)));
        }
        return Item.of(pool, Item.Plain.PART, area, shapes);
    }

    private static String percent(double fraction) {
        return Numbers.rounded(100 * fraction, fraction > 0.99 ? DIGITS + 1 : DIGITS) + "%";
    }

    /** How busy a pool is. A switch's has no results of its own, so it is told by a port that shares it. */
    private static Optional<Finding> useOf(ConverterPool pool, Findings findings) {
        String metric = pool.eContainer() instanceof Switch ? Metrics.SHARED_CONVERTER_USE : Metrics.CONVERTER_USE;
        return Models.portsOf(pool.eContainer()).stream()
                .filter(Models::converts)
                .flatMap(port -> findings.of(port).stream())
                .filter(found -> metric.equals(found.result().getMetric())
                        && found.result().getValue() != null)
                .min(Comparator.comparing(Finding::stale));
    }
}
