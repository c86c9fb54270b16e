package org.erlux.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.solver.Metrics;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.query.Circuits;

/** How a link shows its loss, or under circuits its use. A worse one is also thicker, so colour is not all. */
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

    private static final int PERCENT_A_BAND = 20;

    private final double below;
    private final String label;
    private final Pen pen;

    LossScale(double below, String label, int rgb, double width) {
        this.below = below;
        this.label = label;
        this.pen = Pen.solid(new Colour(rgb), width);
    }

    /** The band of a link. Circuits are blocked on a path and not at a link, so there it goes by the slots in use. */
    public static LossScale of(Link link, Findings findings) {
        if (link.getFrom() == null) {
            return UNKNOWN;
        }
        if (!Circuits.areSwitchedIn(link)) {
            return of(findings.losses(link.getFrom()));
        }
        return findings.total(link.getFrom(), Metrics.LINK_USE)
                .filter(use -> !use.stale())
                .map(use -> values()[
                        Math.min(SEVERE.ordinal(), (int) (100 * use.result().getValue() / PERCENT_A_BAND))])
                .orElse(UNKNOWN);
    }

    /** The band of the worst of a port's losses. */
    static LossScale of(List<Finding> losses) {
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

    /** What the bands measure in a model. */
    public static String title(Network network) {
        return Circuits.areSwitchedIn(network) ? "Slots in use" : "Link loss";
    }

    public String label(Network network) {
        return Circuits.areSwitchedIn(network) && Double.isFinite(below)
                ? "< " + PERCENT_A_BAND * (ordinal() + 1) + "%"
                : label;
    }

    public Pen pen() {
        return pen;
    }
}
