package org.erlux.report.chart;

import java.awt.BasicStroke;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.erlux.model.text.Names;
import org.erlux.model.text.Numbers;
import org.erlux.report.internal.font.Typeface;
import org.erlux.study.sweep.StudyResult;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;

/** Makes the axes of a chart to fit its numbers. */
final class Scales {
    private static final double MARGIN = 0.02;
    private static final double HEADROOM = 1.05;
    private static final double SMALLEST_POWER = -300;

    private Scales() {}

    /** Marks at the ends need a margin, but lines look best from edge to edge. */
    static ValueAxis horizontal(StudyResult study, boolean hasMarks) {
        List<String> words = study.first().words();
        if (!words.isEmpty()) {
            SymbolAxis named = new SymbolAxis(null, words.toArray(String[]::new));
            named.setGridBandsVisible(false);
            named.setRange(-0.5, words.size() - 0.5);
            return styled(named, study.look().xLabel());
        }
        boolean log = study.look().logX();
        DoubleSummaryStatistics span = spanOf(study.first().values().stream().mapToDouble(Double::doubleValue), log);
        double low = log ? Math.log10(span.getMin()) : span.getMin();
        double high = log ? Math.log10(span.getMax()) : span.getMax();
        double margin = low == high
                ? Math.max(Math.abs(low) / 10, log || low == 0 ? 1 : 0)
                : hasMarks ? MARGIN * (high - low) : 0;
        ValueAxis axis =
                create(study.look().xLabel(), log, study.first().parameter().isWhole());
        // The insets are what keeps the ticks apart.
        axis.setTickLabelInsets(new RectangleInsets(5, 18, 5, 18));
        if (log) {
            axis.setRange(span.getMin() / Math.pow(10, margin), span.getMax() * Math.pow(10, margin));
        } else {
            axis.setRange(low - margin, high + margin);
        }
        return axis;
    }

    static ValueAxis vertical(StudyResult.Look look, double[] values) {
        DoubleSummaryStatistics span = spanOf(DoubleStream.of(values), look.logY());
        double low = 0;
        double high = span.getMax() > 0 ? HEADROOM * span.getMax() : 1;
        if (look.logY()) {
            long top = (long) Math.ceil(Math.log10(span.getMax()));
            long bottom = (long) Math.max(SMALLEST_POWER, Math.floor(Math.log10(span.getMin())));
            low = Double.parseDouble("1e" + bottom);
            high = Double.parseDouble("1e" + Math.max(top, bottom + 1));
        }
        ValueAxis axis = create(
                look.yLabel(), look.logY(), DoubleStream.of(values).allMatch(value -> value == Math.rint(value)));
        double from = look.yMin().orElse(low);
        double to = look.yMax().orElse(high);
        boolean usable = from < to && (from > 0 || !look.logY());
        axis.setRange(usable ? from : low, usable ? to : high);
        return axis;
    }

    private static DoubleSummaryStatistics spanOf(DoubleStream values, boolean log) {
        DoubleSummaryStatistics span = values.filter(value -> !log || value > 0).summaryStatistics();
        return span.getCount() > 0 ? span : DoubleStream.of(1).summaryStatistics();
    }

    private static ValueAxis create(String label, boolean log, boolean whole) {
        ValueAxis axis = log ? new DecadeAxis() : new NumberAxis();
        if (!log) {
            axis.setStandardTickUnits(new NumberTickUnitSource(whole, new PlainNumbers()));
        }
        return styled(axis, label);
    }

    private static ValueAxis styled(ValueAxis axis, String label) {
        axis.setLabel(Names.storable(label));
        axis.setLabelFont(Typeface.forText(label, StudyChart.LARGE));
        axis.setLabelPaint(Styles.INK);
        axis.setTickLabelFont(Typeface.forText("−", StudyChart.SMALL));
        axis.setTickLabelPaint(Styles.INK);
        axis.setTickMarkPaint(Styles.INK);
        axis.setTickMarkStroke(new BasicStroke(0.8f));
        axis.setTickMarkInsideLength(5);
        axis.setTickMarkOutsideLength(0);
        axis.setMinorTickMarkInsideLength(2.5f);
        axis.setMinorTickMarkOutsideLength(0);
        axis.setTickLabelInsets(new RectangleInsets(5, 6, 5, 6));
        axis.setAxisLineVisible(false);
        return axis;
    }

    /** Writes ticks as the rest of Erlux writes numbers, in every locale. */
    private static final class PlainNumbers extends NumberFormat {
        private static final long serialVersionUID = 1L;
        private static final int DIGITS = 12;

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            return text.append(Numbers.rounded(number, DIGITS));
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return text.append(number);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            return NumberFormat.getInstance(Locale.ROOT).parse(text, position);
        }
    }
}
