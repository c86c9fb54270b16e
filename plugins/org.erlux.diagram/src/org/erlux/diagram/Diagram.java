package org.erlux.diagram;

import java.util.List;
import java.util.Map;
import org.erlux.analysis.Findings;
import org.erlux.diagram.shape.Point;
import org.erlux.model.Demand;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.Placed;
import org.erlux.model.Switch;

/**
 * The drawing of a switch or of a network.
 *
 * @param subject the switch or the network
 * @param legend in coordinates of its own, from the origin: an editor keeps it in a corner, an export puts it below
 */
public record Diagram(Element subject, Theme theme, Scene scene, Scene legend) {
    /** More demands than this would hide the network; they are in the table, and lit when selected. */
    private static final int MOST_DEMANDS = 24;

    /** Draws a switch or a network as it stands, with what is known about it. */
    public static Diagram of(Element subject, Findings findings, Theme theme) {
        return of(subject, findings, theme, Map.of());
    }

    /** Draws a diagram as it would be with the centres of some nodes elsewhere, as they are during a drag. */
    public static Diagram of(Element subject, Findings findings, Theme theme, Map<Placed, Point> moved) {
        Sketch sketch = new Sketch(findings, theme, moved);
        return subject instanceof Switch node
                ? new Diagram(subject, theme, new SwitchDrawing(sketch, node).draw(), Legend.draw(sketch, false))
                : new Diagram(
                        subject,
                        theme,
                        new NetworkDrawing(sketch).draw(),
                        Legend.draw(sketch, !findings.network().getLinks().isEmpty()));
    }

    /** The demands of a network, or none if they are too many to draw. */
    public static List<Demand> demandsDrawn(Network network) {
        return network.getDemands().size() <= MOST_DEMANDS ? network.getDemands() : List.of();
    }

    /** What a model opens on: its switch if it has only one, and otherwise the network. */
    public static Element overviewOf(Network network) {
        return network.getSwitches().size() == 1 ? network.getSwitches().get(0) : network;
    }
}
