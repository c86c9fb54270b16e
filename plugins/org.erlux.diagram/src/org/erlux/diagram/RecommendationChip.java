package org.erlux.diagram;

import java.util.ArrayList;
import java.util.List;
import org.erlux.analysis.Verdict;
import org.erlux.analysis.solver.Metrics;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Typeface;
import org.erlux.model.Recommendation;
import org.erlux.model.Result;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.study.advice.Recommenders;
import org.erlux.study.recommend.Changes;

/** A recommendation in a diagram: the change, a button in the editor, over each class's loss before and after. */
final class RecommendationChip {
    private static final int DIGITS = 2;

    /** A longer text would make the whole diagram shrink to fit. */
    private static final int LONGEST_CHIP = 40;

    private static final double LINE = 15;
    private static final double INDENT = 10;
    private static final double CORNER = 4;

    private RecommendationChip() {}

    /** The room that a recommendation takes in a column of chips. */
    static double pitch(Sketch sketch, Recommendation recommendation) {
        return Sketch.CHIP_PITCH + LINE * effects(sketch, recommendation).size();
    }

    static Item draw(Sketch sketch, Point corner, Recommendation recommendation) {
        boolean stale = sketch.findings.isStale(recommendation);
        String text = changes(recommendation).get(0);
        boolean applies = !stale && recommendation.isFeasible();
        List<Shape> shapes = new ArrayList<>(
                applies
                        ? offer(sketch, corner, text)
                        : sketch.chip(
                                corner,
                                text + (stale ? " stale" : ""),
                                stale ? sketch.theme.muted() : sketch.theme.doubtful(),
                                null,
                                stale));
        Rect area = shapes.get(0).bounds();
        double y = area.bottom() + 2 + LINE / 2;
        for (String effect : effects(sketch, recommendation)) {
            shapes.add(sketch.text(area.x() + INDENT, y, effect, Typeface.SMALL));
            y += LINE;
        }
        return Item.of(recommendation, stale ? Item.Plain.PART : Item.Plain.ACTION, area, shapes);
    }

    private static List<Shape> offer(Sketch sketch, Point corner, String change) {
        return sketch.interactive
                ? button(sketch, corner, change)
                : sketch.chip(corner, "Recommended: " + change, sketch.theme.accent(), null, false);
    }

    /** Solid and square, with a verb and a raised edge, where a result is a pale pill. */
    private static List<Shape> button(Sketch sketch, Point corner, String change) {
        String text = "Apply: " + change;
        Rect area = new Rect(corner.x(), corner.y(), Typeface.BODY.width(text) + 2 * INDENT, Sketch.CHIP_HEIGHT);
        Colour face = sketch.theme.accent();
        return List.of(
                new Box(area, CORNER, face.towards(new Colour(0), 0.4), null),
                new Box(new Rect(area.x(), area.y(), area.width(), area.height() - 2), CORNER, face, null),
                new Caption(
                        area.leftMiddle().plus(INDENT, -1),
                        Caption.Align.LEFT,
                        text,
                        Typeface.BODY,
                        sketch.theme.background()));
    }

    /** The change in one piece, or if that is long, a piece for each thing that changes. */
    private static List<String> changes(Recommendation recommendation) {
        String whole = Recommenders.installed().describe(recommendation);
        return whole.length() <= LONGEST_CHIP ? List.of(whole) : List.of(whole.split("(?<=\\d), (?=\\p{L})"));
    }

    private static List<String> effects(Sketch sketch, Recommendation recommendation) {
        if (sketch.findings.isStale(recommendation)) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(changes(recommendation));
        lines.remove(0);
        for (Result after : recommendation.getAfter()) {
            if (isClassLoss(after)) {
                String before = Changes.before(recommendation, after)
                        .map(Result::getValue)
                        .map(value -> Numbers.probability(value, DIGITS) + " → ")
                        .orElse("");
                lines.add((Names.isolated(Names.of(after.getTrafficClass())) + " " + before
                                + Numbers.probability(after.getValue(), DIGITS) + " "
                                + Verdict.of(after).symbol())
                        .strip());
            }
        }
        sketch.routeChangeOf(recommendation).ifPresent(change -> lines.add(LoadLabels.KEY));
        return lines;
    }

    private static boolean isClassLoss(Result result) {
        return Metrics.LOSS.equals(result.getMetric()) && result.getTrafficClass() != null && result.getValue() != null;
    }
}
