package org.erlux.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;

/**
 * How a series is drawn: as a line, or as marks.
 *
 * @param pattern which dashes, or which mark
 * @param filled whether marks are solid; those of a simulation are hollow
 */
record Pen(Color colour, int pattern, boolean marks, boolean filled) {
    private static final float WIDTH = 1.7f;
    private static final float[][] DASHES = {null, {7, 4}, {1.7f, 3}, {9, 3, 1.7f, 3}, {3.5f, 3.5f}, {13, 4}};
    private static final Shape[] MARKS = {
        new Ellipse2D.Double(-3, -3, 6, 6),
        new Rectangle2D.Double(-3, -3, 6, 6),
        ShapeUtils.createDiamond(4),
        ShapeUtils.createUpTriangle(3.6f),
        ShapeUtils.createDiagonalCross(3, 0.3f),
        ShapeUtils.createRegularCross(4, 0.3f)
    };

    Stroke stroke() {
        return new BasicStroke(
                WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[pattern % DASHES.length], 0);
    }

    Shape mark() {
        return MARKS[pattern % MARKS.length];
    }
}
