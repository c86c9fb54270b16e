package org.erlux.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.erlux.report.internal.font.Typeface;
import org.erlux.report.table.SeriesNames;
import org.erlux.study.sweep.Series;
import org.erlux.study.sweep.StudyResult;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;

/**
 * Gives each series a pen. Colour tells the subjects apart, or the values of the second variable if there are more of
 * those, or else the classes; dashes and marks tell the rest. Where that saves room, the legend explains each colour
 * and each pattern once in place of listing every combination.
 */
final class Styles {
    static final Color INK = new Color(0x1c2430);

    /** Okabe and Ito's colours, which the colour-blind can tell apart, and then others of the same weight. */
    private static final int[] PALETTE = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x6a51a3, 0x7f7f7f, 0x8c510a, 0x9a9a00
    };

    private static final int KEY_LENGTH = 30;

    /** So few series are quicker to look up one by one. */
    private static final int FEW = 4;

    /** Between neighbouring marks at a word, and for all of them together; words are 1 apart. */
    private static final double GAP_AT_WORD = 0.08;

    private static final double SPREAD_AT_WORD = 0.6;

    private final List<Series> series;
    private final SeriesNames names;
    private final boolean overWords;
    private final boolean colourByClass;
    private final boolean colourBySubject;
    private final List<String> hues;
    private final List<String> dashes;
    private final List<String> marks;

    Styles(StudyResult study, List<Series> drawn) {
        this.series = drawn;
        this.names = new SeriesNames(study);
        this.overWords = !study.first().words().isEmpty();
        long subjects = drawn.stream().map(names::subject).distinct().count();
        long seconds = drawn.stream().map(names::second).distinct().count();
        this.colourByClass = subjects == 1 && seconds == 1;
        this.colourBySubject = subjects >= seconds;
        this.hues = drawn.stream().map(this::hue).distinct().toList();
        this.dashes = patterns(false);
        this.marks = patterns(true);
    }

    private List<String> patterns(boolean simulated) {
        return series.stream()
                .filter(each -> each.isSimulated() == simulated)
                .map(this::pattern)
                .distinct()
                .toList();
    }

    private String hue(Series line) {
        if (colourByClass) {
            return names.trafficClass(line);
        }
        return colourBySubject ? names.subject(line) : names.second(line);
    }

    private String pattern(Series line) {
        return SeriesNames.join(
                colourBySubject ? names.second(line) : names.subject(line),
                colourByClass ? "" : names.trafficClass(line),
                names.method(line));
    }

    Pen pen(Series line) {
        return pen(line, colour(line));
    }

    /** With no formula's line to follow, the marks of several simulations are hard to tell apart unless joined. */
    boolean joinsMarks() {
        return !overWords && series.size() > 1 && series.stream().allMatch(Series::isSimulated);
    }

    /** Nothing lies between two words, so no line joins them. */
    private Pen pen(Series line, Color colour) {
        boolean simulated = line.isSimulated();
        int pattern = (simulated ? marks : dashes).indexOf(pattern(line));
        return new Pen(colour, pattern, simulated || overWords, !simulated);
    }

    /** Where a point is drawn along the chart. The series stand side by side at a word, so that none hides another. */
    double place(Series line, Series.Point point) {
        double gap = overWords ? Math.min(GAP_AT_WORD, SPREAD_AT_WORD / series.size()) : 0;
        return point.x() + gap * (series.indexOf(line) - (series.size() - 1) / 2.0);
    }

    private Color colour(Series line) {
        return line.trafficClass()
                .filter(mark -> colourByClass)
                .map(mark -> Color.decode(mark.colour()))
                .orElseGet(() -> new Color(PALETTE[hues.indexOf(hue(line)) % PALETTE.length]));
    }

    Color targetColour(Series.ClassMark mark) {
        return colourByClass ? Color.decode(mark.colour()) : INK;
    }

    /** The rows of the legend. */
    List<LegendItemCollection> legend() {
        if (series.size() <= Math.max(FEW, hues.size() + dashes.size() + marks.size())) {
            return List.of(row(names::whole, line -> key(names.whole(line), pen(line))));
        }
        return List.of(
                row(this::hue, line -> new LegendItem(StudyChart.label(hue(line)), colour(line))),
                row(this::pattern, line -> key(pattern(line), pen(line, INK))));
    }

    /** A key for the first series of each name. */
    private LegendItemCollection row(Function<Series, String> name, Function<Series, LegendItem> keyOf) {
        Set<String> seen = new HashSet<>();
        LegendItemCollection row = new LegendItemCollection();
        for (Series line : series) {
            if (seen.add(name.apply(line))) {
                LegendItem key = keyOf.apply(line);
                key.setLabelFont(Typeface.forText(key.getLabel(), StudyChart.SMALL));
                key.setLabelPaint(INK);
                row.add(key);
            }
        }
        return row;
    }

    private static LegendItem key(String label, Pen pen) {
        return new LegendItem(
                StudyChart.label(label),
                null,
                null,
                null,
                pen.marks(),
                pen.mark(),
                pen.filled(),
                pen.colour(),
                true,
                pen.colour(),
                new BasicStroke(1.2f),
                !pen.marks(),
                new Line2D.Double(0, 0, KEY_LENGTH, 0),
                pen.stroke(),
                pen.colour());
    }
}
