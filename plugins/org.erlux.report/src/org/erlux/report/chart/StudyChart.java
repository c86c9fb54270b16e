package org.erlux.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.erlux.analysis.solver.Figure;
import org.erlux.model.text.Names;
import org.erlux.report.internal.font.Typeface;
import org.erlux.report.table.SeriesNames;
import org.erlux.report.table.StudyTables;
import org.erlux.study.sweep.Series;
import org.erlux.study.sweep.StudyResult;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.LengthAdjustmentType;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** The chart of a study. It needs no display; use it from one thread at a time. */
public final class StudyChart {
    /** The width of a chart in a file or a report, in pixels at 96 to the inch. */
    public static final int WIDTH = 680;

    /** The height of a chart in a file or a report. */
    public static final int HEIGHT = 460;

    /** The most lines that are drawn. More could not be told apart; tables and CSV hold them all. */
    public static final int MAX_LINES = 40;

    static final float SMALL = 13;
    static final float LARGE = 14;

    /** Few values of a whole number are all there is, so they are dotted; between many, dots would hide the dashes. */
    private static final int MOST_DOTS = 16;

    private static final int LONGEST_LABEL = 70;
    private static final double WIDE = 2.2;

    /** About the width of the vertical axis, so that the legend stands under the plot. */
    private static final int LEGEND_INDENT = 60;

    private static final Color GRID = new Color(0xe1e5eb);

    /** A point as it was drawn, and what to say of it under the pointer. */
    public record Spot(double x, double y, String text) {}

    /** A chart as pixels, with its points in the units of the size that was asked for. */
    public record Picture(BufferedImage image, List<Spot> spots) {}

    private final StudyResult study;
    private final List<Series> drawn;
    private final Styles styles;
    private final JFreeChart chart;
    private final List<LegendTitle> legends = new ArrayList<>();

    public StudyChart(StudyResult study) {
        this.study = study;
        this.drawn = study.series().stream().limit(MAX_LINES).toList();
        this.styles = new Styles(study, drawn);
        this.chart = new JFreeChart(null, null, plot(), false);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(8, 2, 4, 10));
        chart.setRenderingHints(new RenderingHints(Map.of(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
                RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
                RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON,
                RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE)));
        // Each title at the bottom goes above those before it.
        styles.legend().forEach(row -> legends.add(0, legend(row)));
        legends.forEach(chart::addSubtitle);
        if (!study.look().title().isEmpty()) {
            chart.setTitle(title(study.look().title(), LARGE + 2));
        }
        if (drawn.size() < study.series().size()) {
            chart.addSubtitle(
                    title("The first " + drawn.size() + " of " + study.series().size() + " lines", SMALL));
        }
    }

    private static LegendTitle legend(LegendItemCollection row) {
        LegendTitle legend = new LegendTitle(() -> row);

        legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 14));
        return legend;
    }

    private static TextTitle title(String text, float size) {
        TextTitle title = new TextTitle(Names.storable(text), Typeface.forText(text, size));
        title.setPaint(Styles.INK);
        return title;
    }

    /** A name made fit for one line of a legend. */
    static String label(String name) {
        String line = Names.storable(name).replaceAll("\\s", " ");
        return line.codePointCount(0, line.length()) <= LONGEST_LABEL
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }

    private XYPlot plot() {
        Map<Boolean, List<Series>> bySimulation =
                drawn.stream().collect(Collectors.partitioningBy(Series::isSimulated));
        boolean dotted =
                study.first().parameter().isWhole() && study.first().values().size() <= MOST_DOTS;
        XYPlot plot = new XYPlot();
        plot.setDomainAxis(
                Scales.horizontal(study, dotted || !bySimulation.get(true).isEmpty()));
        plot.setRangeAxis(Scales.vertical(study.look(), heights()));
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Styles.INK);
        plot.setOutlineStroke(new BasicStroke(0.8f));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke(0.7f));
        plot.setRangeGridlineStroke(new BasicStroke(0.7f));
        Traces traces = new Traces(study.look(), styles, dotted);
        bySimulation.forEach((simulated, series) -> traces.add(plot, series, simulated));
        targets().forEach((target, classes) -> plot.addRangeMarker(marker(target, classes), Layer.BACKGROUND));

        return plot;
    }

    /** Everything that the vertical axis should reach. */
    private double[] heights() {
        DoubleStream ofPoints = drawn.stream()
                .flatMap(series -> series.points().stream())
                .flatMapToDouble(point -> DoubleStream.of(
                        Traces.height(point, study.look()),
                        point.figure()
                                .flatMap(Figure::interval)
                                .map(Figure.Interval::high)
                                .orElse(Double.NaN)));
        return DoubleStream.concat(ofPoints, targets().keySet().stream().mapToDouble(Double::doubleValue))
                .filter(Double::isFinite)
                .toArray();
    }

    /** The classes that have each target, so that equal targets share a line. */
    private Map<Double, List<Series.ClassMark>> targets() {
        return drawn.stream()
                .flatMap(series -> series.trafficClass().stream())
                .filter(mark -> study.look().showTargets() && mark.target().isPresent())
                .distinct()
                .collect(Collectors.groupingBy(mark -> mark.target().getAsDouble(), TreeMap::new, Collectors.toList()));
    }

    /** How far the nearest line is from a target at one end of the chart, in decades. */
    private double clearance(double target, double x) {
        return drawn.stream()
                .flatMap(series -> series.points().stream())
                .filter(point -> point.x() == x)
                .mapToDouble(point -> Math.abs(Math.log10(Traces.height(point, study.look()) / target)))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private ValueMarker marker(double target, List<Series.ClassMark> classes) {
        Color colour = classes.size() == 1 ? styles.targetColour(classes.get(0)) : Styles.INK;
        ValueMarker marker = new ValueMarker(
                target,
                colour,
                new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {4, 3}, 0));
        marker.setAlpha(1);
        marker.setLabel(
                label(classes.stream().map(Series.ClassMark::name).collect(Collectors.joining(", ", "", " target"))));
        marker.setLabelFont(Typeface.forText(marker.getLabel(), SMALL - 2));
        marker.setLabelPaint(colour.darker());
        marker.setLabelBackgroundColor(new Color(0, true));
        List<Double> along = study.first().values();
        boolean left = clearance(target, Collections.min(along)) >= clearance(target, Collections.max(along));
        marker.setLabelAnchor(left ? RectangleAnchor.BOTTOM_LEFT : RectangleAnchor.BOTTOM_RIGHT);
        marker.setLabelTextAnchor(left ? TextAnchor.TOP_LEFT : TextAnchor.TOP_RIGHT);
        marker.setLabelOffsetType(LengthAdjustmentType.EXPAND);
        marker.setLabelOffset(new RectangleInsets(2, 9, 2, 9));
        return marker;
    }

    /** Paints the chart from the origin, and tells where its points are. */
    public List<Spot> paint(Graphics2D graphics, double width, double height) {

        // Where height is scarce, as in a view below the editor, the legend goes beside the plot.
        boolean beside = width > WIDE * height;
        for (LegendTitle legend : legends) {
            legend.setPosition(beside ? RectangleEdge.RIGHT : RectangleEdge.BOTTOM);
            legend.setMargin(0, beside ? 0 : LEGEND_INDENT, 0, 0);
        }
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
        Rectangle2D area = info.getPlotInfo().getDataArea();
        XYPlot plot = chart.getXYPlot();
        SeriesNames names = new SeriesNames(study);
        List<Spot> spots = new ArrayList<>();
        for (Series series : drawn) {
            for (Series.Point point : series.points()) {
                double level = Traces.height(point, study.look());
                if (plot.getRangeAxis().getRange().contains(level)) {
                    spots.add(new Spot(
                            plot.getDomainAxis().valueToJava2D(styles.place(series, point), area, RectangleEdge.BOTTOM),
                            plot.getRangeAxis().valueToJava2D(level, area, RectangleEdge.LEFT),
                            describe(names.whole(series), point)));
                }
            }
        }
        return spots;
    }

    private String describe(String series, Series.Point point) {
        Figure figure = point.figure().orElseThrow();
        return Names.storable(series + "\n" + Names.capitalised(study.first().describe(point.x())) + "\n"
                + study.look().yLabel() + " " + StudyTables.text(study.metric(), figure) + " ("
                + figure.trust().getLiteral() + ")");
    }

    /** Paints the chart at a size, with {@code scale} pixels to each unit. */
    public Picture picture(int width, int height, double scale) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(width * scale), (int) Math.ceil(height * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setBackground(Color.WHITE);
            graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale(scale, scale);
            return new Picture(image, paint(graphics, width, height));
        } finally {
            graphics.dispose();
        }
    }

    /**
     * The chart as an {@code <svg>} element.
     *
     * @param idPrefix keeps its ids apart from those of other charts on the same page
     * @param hover whether each point shows its value under the pointer
     */
    public String svg(String idPrefix, boolean hover) {
        return ChartSvg.of(this, study.name(), idPrefix, hover);
    }
}
