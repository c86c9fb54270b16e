package org.erlux.report.chart;

import java.awt.Graphics2D;
import java.awt.font.TextAttribute;
import java.awt.geom.Rectangle2D;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.erlux.model.text.Numbers;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.LogTick;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis as papers draw it: whole powers of ten, or 1, 2, 5 over a short range. */
final class DecadeAxis extends LogAxis {
    private static final long serialVersionUID = 1L;
    private static final double SHORT_RANGE = 2.5;
    private static final double LABEL_HEIGHT = 24;
    private static final double LABEL_WIDTH = 48;

    DecadeAxis() {
        setSmallestValue(Double.MIN_NORMAL);
        setMinorTickMarksVisible(true);
    }

    @Override
    public List<ValueTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean upright = RectangleEdge.isLeftOrRight(edge);
        TextAnchor anchor = upright ? TextAnchor.CENTER_RIGHT : TextAnchor.TOP_CENTER;
        double from = Math.log10(getLowerBound());
        double to = Math.log10(getUpperBound());
        double room = upright ? area.getHeight() / LABEL_HEIGHT : area.getWidth() / LABEL_WIDTH;
        int stride = (int) Math.max(1, Math.ceil((to - from) / Math.max(1, room)));
        List<ValueTick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(from); power <= to; power++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
                double value = Double.parseDouble(digit + "e" + power);
                if (!getRange().contains(value)) {
                    continue;
                }
                if (to - from < SHORT_RANGE && (to - from < 1 || digit <= 2 || digit == 5)) {
                    ticks.add(new NumberTick(TickType.MAJOR, value, Numbers.exact(value), anchor, anchor, 0));
                } else if (digit == 1 && power % stride == 0) {
                    ticks.add(new LogTick(TickType.MAJOR, value, powerOfTen(power), anchor));
                } else {
                    ticks.add(new NumberTick(TickType.MINOR, value, "", anchor, anchor, 0));
                }
            }
        }
        return ticks;
    }

    private AttributedString powerOfTen(int power) {
        String text = "10" + String.valueOf(power).replace('-', '−');
        AttributedString label = new AttributedString(text);
        label.addAttribute(TextAttribute.FONT, getTickLabelFont());
        label.addAttribute(
                TextAttribute.FONT,
                getTickLabelFont()
                        .deriveFont(Map.of(
                                TextAttribute.SUPERSCRIPT,
                                TextAttribute.SUPERSCRIPT_SUPER,
                                TextAttribute.SIZE,
                                getTickLabelFont().getSize2D() * 1.15f)),
                2,
                text.length());
        return label;
    }
}
