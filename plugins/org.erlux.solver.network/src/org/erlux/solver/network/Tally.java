package org.erlux.solver.network;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.support.Totals;
import org.erlux.model.Trust;
import org.erlux.model.text.Names;

/** The traffic of some demands, with what is lost summed apart from what is delivered. */
final class Tally {
    /** What the figures that come of more than one link assume. */
    static final String INDEPENDENT = "Links are taken as independent.";

    private double offered;
    private double lost;
    private double delivered;

    /** The delivered traffic whose delay is known, and its sum of delays. */
    private double timed;

    private double delays;
    private boolean lacksDelay;
    private final Set<String> assumptions = new LinkedHashSet<>();

    /** Adds a demand. */
    void add(double load, Figure loss, double deliveredShare) {
        offered += load;
        lost += load * loss.value().orElseThrow();
        delivered += load * deliveredShare;
        if (loss.trust() != Trust.EXACT) {
            assume(loss.note());
        }
    }

    /** Adds the delay of a demand that delivers so many erlangs. */
    void addDelay(double load, Figure delay) {
        timed += load;
        delays += load * delay.value().orElse(0);
        lacksDelay |= delay.value().isEmpty();
        if (delay.trust() != Trust.EXACT) {
            assume(delay.note());
        }
    }

    /** Adds a class. */
    void add(Tally other, ClassSnapshot trafficClass) {
        offered += Totals.weight(trafficClass, other.offered);
        lost += Totals.weight(trafficClass, other.lost);
        delivered += other.delivered;
        timed += Totals.weight(trafficClass, other.timed);
        delays += Totals.weight(trafficClass, other.delays);
        lacksDelay |= other.lacksDelay;
        assumptions.addAll(other.assumptions);
    }

    void assume(String note) {
        assumptions.add(note);
    }

    List<Figure> figures(int rank, int leftOut) {
        String gap = leftOut == 0 ? "" : " It leaves out " + Names.count(leftOut, "demand") + " with no figure.";
        if (offered == 0) {
            return List.of(
                    Figure.missing(rank, Metrics.LOSS, "No traffic is carried, so there is no loss figure." + gap));
        }
        List<Figure> figures = new ArrayList<>();
        figures.add(figure(rank, Metrics.LOSS, lost / offered, gap));
        figures.add(figure(rank, Metrics.THROUGHPUT, delivered, gap));
        if (timed > 0 && !lacksDelay) {
            figures.add(figure(rank, Metrics.DELAY, delays / timed, gap));
        }
        return figures;
    }

    private Figure figure(int rank, String metric, double value, String gap) {
        if (assumptions.isEmpty()) {
            return Figure.exact(rank, metric, value).withNote(gap.strip());
        }
        String chief = assumptions.stream()
                .filter(note -> note.startsWith(INDEPENDENT))
                .findFirst()
                .orElse(assumptions.iterator().next());
        return Figure.approximate(rank, metric, value, chief + gap);
    }
}
