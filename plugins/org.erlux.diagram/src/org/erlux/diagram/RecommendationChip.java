package org.erlux.diagram;

import java.util.ArrayList;
import java.util.List;
import org.erlux.analysis.Verdict;
import org.erlux.analysis.solver.Metrics;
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

/** A recommendation in a diagram: the change, and under it each class's loss before and after. */
final class RecommendationChip {
    private static final int DIGITS = 2;

    private static final double LINE = 15;
    private static final double INDENT = 10;

    private RecommendationChip() {}

    /** The room that a recommendation takes in a column of chips. */
    static double pitch(Sketch sketch, Recommendation recommendation) {
        return Sketch.CHIP_PITCH + LINE * effects(sketch, recommendation).size();
    }

    static Item draw(Sketch sketch, Point corner, Recommendation recommendation) {
        boolean stale = sketch.findings.isStale(recommendation);
        Colour ink = recommendation.isFeasible() ? sketch.theme.accent() : sketch.theme.doubtful();
        String text = Recommenders.installed().describe(recommendation) + (stale ? " stale" : "");
        List<Shape> shapes =
                new ArrayList<>(sketch.chip(corner, text, stale ? sketch.theme.muted() : ink, null, stale));
        Rect area = shapes.get(0).bounds();
        double y = area.bottom() + 2 + LINE / 2;
        for (String effect : effects(sketch, recommendation)) {
            shapes.add(sketch.text(area.x() + INDENT, y, effect, Typeface.SMALL));
            y += LINE;
        }
        return Item.of(recommendation, stale ? Item.Plain.PART : Item.Plain.ACTION, area, shapes);
    }

    private static List<String> effects(Sketch sketch, Recommendation recommendation) {
        if (sketch.findings.isStale(recommendation)) {
            return List.of();
        }
        List<String> classes = new ArrayList<>();
        for (Result after : recommendation.getAfter()) {
            if (isClassLoss(after)) {
                String before = Changes.before(recommendation, after)
                        .map(Result::getValue)
                        .map(value -> Numbers.probability(value, DIGITS) + " → ")
                        .orElse("");
                classes.add((Names.isolated(Names.of(after.getTrafficClass())) + " " + before
                                + Numbers.probability(after.getValue(), DIGITS) + " "
                                + Verdict.of(after).symbol())
                        .strip());
            }
        }
        LoadLabels.changeOf(sketch, recommendation).ifPresent(change -> classes.add(LoadLabels.KEY));
        return classes;
    }

    private static boolean isClassLoss(Result result) {
        return Metrics.LOSS.equals(result.getMetric()) && result.getTrafficClass() != null && result.getValue() != null;
    }
}
