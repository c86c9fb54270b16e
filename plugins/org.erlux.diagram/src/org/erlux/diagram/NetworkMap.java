package org.erlux.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.erlux.analysis.Verdict;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Typeface;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Switch;
import org.erlux.model.text.Names;

/** What the drawings of a network share at every zoom: where its switches are, and what is known of each part. */
final class NetworkMap {
    static final double SWITCH_HEIGHT = 32;

    private static final double MIN_WIDTH = 64;
    private static final double BELOW_PLACED = 60;

    final Sketch sketch;
    private final Network network;
    private final Map<Switch, Rect> boxes = new HashMap<>();
    private final Map<Switch, List<Switch>> neighbours = new HashMap<>();
    private final Map<Set<Switch>, List<Link>> bundles = new LinkedHashMap<>();
    private final Map<Link, LossScale> losses = new HashMap<>();
    private final Map<Switch, Verdict> verdicts = new HashMap<>();
    private final Rect bounds;
    private List<Switch> byImportance;

    NetworkMap(Sketch sketch) {
        this.sketch = sketch;
        this.network = sketch.findings.network();
        placeSwitches();
        bounds = Rect.enclosing(boxes.values().stream());
        for (Link link : network.getLinks()) {
            if (link.getFrom() != null && link.getTo() != null) {
                bundles.computeIfAbsent(Set.copyOf(List.of(startOf(link), endOf(link))), ends -> new ArrayList<>())
                        .add(link);
            }
        }
        for (List<Link> bundle : bundles.values()) {
            Switch start = startOf(bundle.get(0));
            Switch end = endOf(bundle.get(0));
            neighbours.computeIfAbsent(start, none -> new ArrayList<>()).add(end);
            neighbours.computeIfAbsent(end, none -> new ArrayList<>()).add(start);
        }
    }

    private void placeSwitches() {
        List<Switch> unplaced = new ArrayList<>();
        for (Switch node : network.getSwitches()) {
            sketch.position(node)
                    .ifPresentOrElse(centre -> boxes.put(node, boxAt(node, centre)), () -> unplaced.add(node));
        }
        if (!unplaced.isEmpty()) {
            Rect placed = Rect.enclosing(boxes.values().stream());
            double top = boxes.isEmpty() ? 0 : placed.bottom() + BELOW_PLACED;
            List<Point> centres = NetworkLayout.of(
                    unplaced, node -> new Rect(0, 0, widthOf(node), SWITCH_HEIGHT), network.getLinks());
            for (int index = 0; index < unplaced.size(); index++) {
                Switch node = unplaced.get(index);
                boxes.put(node, boxAt(node, centres.get(index).plus(placed.x(), top)));
            }
        }
    }

    /** The box that a switch has at actual size, with its centre at a point. */
    static Rect boxAt(Switch node, Point centre) {
        return Rect.around(centre, widthOf(node), SWITCH_HEIGHT);
    }

    private static double widthOf(Switch node) {
        return 2 * Math.ceil(Math.max(MIN_WIDTH, Typeface.NAME.width(Names.of(node)) + 20) / 2);
    }

    static Switch startOf(Link link) {
        return (Switch) link.getFrom().eContainer();
    }

    static Switch endOf(Link link) {
        return (Switch) link.getTo().eContainer();
    }

    Network network() {
        return network;
    }

    Rect boxOf(Switch node) {
        return boxes.get(node);
    }

    /** The rectangle round the boxes of all switches. */
    Rect bounds() {
        return bounds;
    }

    /** For each two switches that are linked, their links in both directions. */
    Collection<List<Link>> bundles() {
        return bundles.values();
    }

    List<Switch> neighboursOf(Switch node) {
        return neighbours.getOrDefault(node, List.of());
    }

    LossScale lossOf(Link link) {
        return losses.computeIfAbsent(link, each -> LossScale.of(each, sketch.findings));
    }

    Verdict verdictOn(Switch node) {
        return verdicts.computeIfAbsent(node, sketch.findings::worstAt);
    }

    List<Shape> problemMark(Switch node, Point centre) {
        return !sketch.hasProblems()
                ? List.of()
                : sketch.problemMark(centre, Stream.concat(Stream.of(node), node.eContents().stream()));
    }

    /** The switches that miss a target, and then the others; in each group, those with most neighbours first. */
    List<Switch> byImportance() {
        if (byImportance == null) {
            byImportance = network.getSwitches().stream()
                    .sorted(Comparator.comparing((Switch node) -> verdictOn(node) != Verdict.MISSED)
                            .thenComparing(node -> -neighboursOf(node).size()))
                    .toList();
        }
        return byImportance;
    }
}
