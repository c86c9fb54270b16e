package org.erlux.report.chart;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.Comparator;
import java.util.List;
import org.erlux.analysis.solver.Figure;
import org.erlux.study.sweep.Series;
import org.erlux.study.sweep.StudyResult;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Puts series on a plot, as lines that break at gaps or as marks. Simulated ones get error bars. */
final class Traces {
    private static final Shape DOT = new Ellipse2D.Double(-2.2, -2.2, 4.4, 4.4);
    private static final Stroke JOIN = new BasicStroke(0.7f);
    private static final Shape UPPER_BOUND = ShapeUtils.createDownTriangle(4);

    private final StudyResult.Look look;
    private final Styles styles;
    private final boolean dotted;

    /** @param dotted whether lines get a dot at every point */
    Traces(StudyResult.Look look, Styles styles, boolean dotted) {
        this.look = look;
        this.styles = styles;
        this.dotted = dotted;
    }

    /** Where a point is drawn: at its upper bound if no loss was seen, and nowhere (NaN) if the axes cannot hold it. */
    static double height(Series.Point point, StudyResult.Look look) {
        double height = point.figure()
                .map(figure -> point.isBound()
                        ? figure.interval().orElseThrow().high()
                        : figure.value().orElseThrow())
                .orElse(Double.NaN);
        return look.logY() && height <= 0 || look.logX() && point.x() <= 0 ? Double.NaN : height;
    }

    void add(XYPlot plot, List<Series> series, boolean simulated) {
        List<List<Series.Point>> points = series.stream()
                .map(line -> line.points().stream()
                        .filter(point -> !look.logX() || point.x() > 0)
                        .sorted(Comparator.comparingDouble(Series.Point::x))
                        .toList())
                .toList();
        XYErrorRenderer renderer = renderer(points, simulated);
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        double floor = plot.getRangeAxis().getLowerBound();
        for (int index = 0; index < series.size(); index++) {
            YIntervalSeries numbers = new YIntervalSeries(index, false, true);
            for (Series.Point point : points.get(index)) {
                double height = height(point, look);
                Figure.Interval bar = point.figure()
                        .flatMap(Figure::interval)
                        .filter(interval -> !point.isBound() && height >= floor)
                        .orElse(new Figure.Interval(Double.NaN, Double.NaN));
                numbers.add(styles.place(series.get(index), point), height, Math.max(floor, bar.low()), bar.high());
            }
            data.addSeries(numbers);
            Pen pen = styles.pen(series.get(index));
            renderer.setSeriesPaint(index, pen.colour());
            renderer.setSeriesStroke(index, styles.joinsMarks() ? JOIN : pen.stroke());
            renderer.setSeriesShape(index, pen.marks() ? pen.mark() : DOT);
            renderer.setSeriesLinesVisible(index, !pen.marks() || styles.joinsMarks());
        }
        plot.setDataset(simulated ? 0 : 1, data);
        plot.setRenderer(simulated ? 0 : 1, renderer);
    }

    private XYErrorRenderer renderer(List<List<Series.Point>> points, boolean simulated) {
        XYErrorRenderer renderer = new XYErrorRenderer() {
            private static final long serialVersionUID = 1L;

            @Override
            public boolean getItemShapeVisible(int series, int item) {
                return simulated
                        || !getItemLineVisible(series, item)
                        || dotted
                        || !isDrawn(series, item - 1) && !isDrawn(series, item + 1);
            }

            /** A bound is no value, so no line leads to it or from it. */
            @Override
            public boolean getItemLineVisible(int series, int item) {
                List<Series.Point> line = points.get(series);
                return super.getItemLineVisible(series, item)
                        && !line.get(item).isBound()
                        && (item == 0 || !line.get(item - 1).isBound());
            }

            @Override
            public Shape getItemShape(int series, int item) {
                return points.get(series).get(item).isBound() ? UPPER_BOUND : super.getItemShape(series, item);
            }

            private boolean isDrawn(int series, int item) {
                List<Series.Point> line = points.get(series);
                return item >= 0 && item < line.size() && !Double.isNaN(height(line.get(item), look));
            }
        };
        renderer.setDrawSeriesLineAsPath(!simulated);
        renderer.setDefaultShapesFilled(!simulated);
        renderer.setDefaultOutlineStroke(new BasicStroke(simulated ? 1.2f : 0.5f));
        renderer.setDrawXError(false);
        renderer.setDrawYError(simulated);
        renderer.setErrorStroke(new BasicStroke(1));
        renderer.setCapLength(6);
        return renderer;
    }
}
