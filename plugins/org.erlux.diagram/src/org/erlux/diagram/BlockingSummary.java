package org.erlux.diagram;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.solver.Metrics;
import org.erlux.diagram.shape.Point;
import org.erlux.model.Network;
import org.erlux.model.Result;
import org.erlux.model.Trust;
import org.erlux.model.query.Circuits;

/** A network's blocking, and what part of it each cause has. It stands in the legend, since no link has it. */
final class BlockingSummary {
    private BlockingSummary() {}

    /** A chip from its top left corner; none for bursts, or before an analysis. */
    static Optional<Item> draw(Sketch sketch, Point corner) {
        Network network = sketch.findings.network();
        return sketch.findings
                .total(network, Metrics.LOSS)
                .filter(loss -> Circuits.areSwitchedIn(network))
                .map(loss ->
                        sketch.chip(corner, text(sketch.findings, loss), sketch.theme.of(loss), null, loss.stale()))
                .map(shapes -> Item.of(network, Item.Plain.PART, shapes.get(0).bounds(), shapes));
    }

    private static String text(Findings findings, Finding loss) {
        String blocking = "blocking " + (loss.result().getTrust() == Trust.APPROXIMATE ? "≈" : "") + loss.value(3);
        if (loss.stale()) {
            return blocking + " stale";
        }
        String causes = Metrics.CAUSES.stream()
                .flatMap(cause -> findings.total(loss.subject(), cause).stream())
                .map(Finding::result)
                .filter(cause -> cause.getValue() >= 0.005 * loss.result().getValue() && cause.getValue() > 0)
                .sorted(Comparator.comparing(Result::getValue).reversed())
                .map(cause -> Math.round(100 * cause.getValue() / loss.result().getValue()) + "% "
                        + cause.getMetric().replace('-', ' '))
                .collect(Collectors.joining(", "));
        return causes.isEmpty() ? blocking : blocking + ": " + causes;
    }
}
