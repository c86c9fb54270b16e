package org.erlux.diagram;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.diagram.shape.Typeface;
import org.erlux.model.Link;
import org.erlux.model.text.Numbers;
import org.erlux.study.routes.RouteChange;

/** The channel load of each link before and after a recommendation of routes, while that is up to date. */
final class LoadLabels {
    static final String KEY = "Links show their channel load, now → then.";

    private static final double HEIGHT = 14;
    private static final double PADDING = 4;
    /** Where along its link a label may stand. Near the start, it is clear which direction it is for. */
    private static final double[] PLACES = {0.3, 0.2, 0.4, 0.12, 0.5};
    /** Failing that, how far to the right of the link, which is its own side. */
    private static final double[] ASIDE = {0, 10, 20, 30};

    private final Sketch sketch;
    private final Occupancy taken;

    private LoadLabels(Sketch sketch, Occupancy taken) {
        this.sketch = sketch;
        this.taken = taken;
    }

    /** The busiest links are labelled first, and a label that finds no room is left out. */
    static List<Item> draw(Sketch sketch, Map<Link, Trace> lines, Occupancy taken) {
        LoadLabels labels = new LoadLabels(sketch, taken);
        return sketch.findings.network().getRecommendations().stream()
                .flatMap(recommendation -> sketch.routeChangeOf(recommendation).stream())
                .flatMap(change -> change.busiestChanges().stream())
                .flatMap(load -> labels.label(load, lines.get(load.link())).stream())
                .toList();
    }

    private Optional<Item> label(RouteChange.LinkLoad load, Trace line) {
        String text = text(load.perChannel(load.now())) + " → " + text(load.perChannel(load.then()));
        Colour ink = load.then() < load.now() ? sketch.theme.good() : sketch.theme.doubtful();
        double width = Typeface.SMALL.width(text) + 2 * PADDING;
        for (double aside : ASIDE) {
            Point step = NetworkDrawing.rightOf(line.start(), line.end(), aside);
            for (double place : PLACES) {
                Point centre = line.start().towards(line.end(), place).plus(step.x(), step.y());
                Rect area = Rect.around(centre, width, HEIGHT);
                if (taken.isFree(area.grown(1))) {
                    taken.take(area);
                    return Optional.of(Item.decoration(List.<Shape>of(
                            new Box(area, HEIGHT / 2, sketch.theme.background(), Pen.solid(ink, 1)),
                            sketch.centred(centre, text, Typeface.SMALL, ink))));
                }
            }
        }
        return Optional.empty();
    }

    private static String text(double channelLoad) {
        return channelLoad < 0.1 || channelLoad >= 10
                ? Numbers.rounded(channelLoad, 2)
                : String.format(Locale.ROOT, "%.2f", channelLoad);
    }
}
