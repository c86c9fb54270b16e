package org.erlux.report.internal;

import java.awt.Graphics2D;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.export.Java2d;
import org.erlux.diagram.export.Sheet;
import org.erlux.diagram.export.Svg;
import org.erlux.report.chart.StudyChart;

/**
 * A diagram or a chart, which HTML takes as SVG and PDF through Java 2D.
 *
 * @param svg gives the {@code <svg>} element, from a prefix for its ids
 */
public record Drawing(double width, double height, UnaryOperator<String> svg, Consumer<Graphics2D> painter) {

    /** The room for a map, such that it needs little shrinking in a browser or on A4. */
    private static final double MAP_WIDTH = 840;

    private static final double MAP_HEIGHT = 900;

    static Drawing of(Diagram whole) {
        Diagram diagram = whole.fittedTo(MAP_WIDTH, MAP_HEIGHT);
        Sheet sheet = new Sheet(diagram);
        return new Drawing(
                sheet.width(), sheet.height(), prefix -> Svg.of(diagram), graphics -> Java2d.paint(sheet, graphics));
    }

    static Drawing of(StudyChart chart) {
        return new Drawing(
                StudyChart.WIDTH,
                StudyChart.HEIGHT,
                prefix -> chart.svg(prefix, true),
                graphics -> chart.paint(graphics, StudyChart.WIDTH, StudyChart.HEIGHT));
    }
}
