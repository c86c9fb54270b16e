package org.erlux.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.erlux.analysis.Finding;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;

/** How a link shows its loss. A worse link is also thicker, so that colour never carries it alone. */
public enum LossScale {
    TINY(1e-9, "< 1e-9", 0x3b82d6, 1.5),
    SMALL(1e-6, "< 1e-6", 0x1fa39a, 1.8),
    MODERATE(1e-3, "< 1e-3", 0xd2b21f, 2.2),
    LARGE(1e-1, "< 0.1", 0xe8791e, 2.7),
    SEVERE(Double.POSITIVE_INFINITY, "more", 0xd62f2f, 3.4),
    UNKNOWN(Double.NaN, "not known, or stale", 0x98a2b0, 1.3);

    /** From the best to the worst, where a loss that is not known counts least. */
    static final Comparator<LossScale> WORST_LAST =
            Comparator.comparingInt(band -> band == UNKNOWN ? -1 : band.ordinal());

    private final double below;
    private final String label;
    private final Pen pen;

    LossScale(double below, String label, int rgb, double width) {
        this.below = below;
        this.label = label;
        this.pen = Pen.solid(new Colour(rgb), width);
    }

    /** The band of the worst of a port's losses. */
    public static LossScale of(List<Finding> losses) {
        double worst = losses.stream()
                .filter(loss -> !loss.stale() && loss.result().getValue() != null)
                .mapToDouble(loss -> loss.result().getValue())
                .max()
                .orElse(Double.NaN);
        return Stream.of(values())
                .filter(band -> worst < band.below)
                .findFirst()
                .orElse(UNKNOWN);
    }

    public String label() {
        return label;
    }

    public Pen pen() {
        return pen;
    }
}
