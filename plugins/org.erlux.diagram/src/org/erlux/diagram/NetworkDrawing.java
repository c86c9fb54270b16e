package org.erlux.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Verdict;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.diagram.shape.Typeface;
import org.erlux.edit.Reconnection;
import org.erlux.model.Demand;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.Link;
import org.erlux.model.Network;
import org.erlux.model.Recommendation;
import org.erlux.model.Switch;
import org.erlux.model.text.Names;

/** Switches, with the links between them coloured by loss, and the demands if they are few. */
final class NetworkDrawing {
    private static final double MIN_WIDTH = 64;
    private static final double HEIGHT = 32;
    private static final double LANE = 5;
    private static final double BOW = 46;
    private static final double BELOW_PLACED = 60;

    private final Sketch sketch;
    private final Network network;
    private final Map<EObject, Rect> areas = new HashMap<>();
    private final Map<Link, Trace> lines = new HashMap<>();
    private final Map<List<EObject>, Integer> lanesTaken = new HashMap<>();
    private final List<Rect> badges = new ArrayList<>();

    NetworkDrawing(Sketch sketch) {
        this.sketch = sketch;
        this.network = sketch.findings.network();
        List<Switch> unplaced = new ArrayList<>();
        for (Switch node : network.getSwitches()) {
            sketch.position(node).ifPresentOrElse(centre -> place(node, centre), () -> unplaced.add(node));
        }
        if (!unplaced.isEmpty()) {
            Rect placed = Rect.enclosing(areas.values().stream());
            double top = areas.isEmpty() ? 0 : placed.bottom() + BELOW_PLACED;
            List<Point> centres = NetworkLayout.of(unplaced, NetworkDrawing::sizeOf, network.getLinks());
            for (int index = 0; index < unplaced.size(); index++) {
                place(unplaced.get(index), centres.get(index).plus(placed.x(), top));
            }
        }
    }

    private void place(Switch node, Point centre) {
        areas.put(node, sizeOf(node).moved(centre.x() - sizeOf(node).width() / 2, centre.y() - HEIGHT / 2));
    }

    private static Rect sizeOf(Switch node) {
        return new Rect(0, 0, 2 * Math.ceil(Math.max(MIN_WIDTH, Typeface.NAME.width(Names.of(node)) + 20) / 2), HEIGHT);
    }

    Scene draw() {
        List<Item> items = new ArrayList<>();
        network.getLinks().stream()
                .filter(link -> link.getFrom() != null && link.getTo() != null)
                .forEach(link -> items.add(link(link)));
        lanesTaken.clear();
        Diagram.demandsDrawn(network).stream()
                .filter(demand -> demand.getSource() != null && demand.getDestination() != null)
                .forEach(demand -> items.add(demand(demand)));
        List<Item> nodes = network.getSwitches().stream().map(this::node).toList();
        items.addAll(nodes);
        items.addAll(
                LoadLabels.draw(sketch, lines, nodes.stream().map(Item::extent).toList()));
        Rect drawn = Rect.enclosing(items.stream().map(Item::extent));
        Point corner = new Point(drawn.x(), drawn.bottom() + Sketch.CHIP_PITCH);
        for (Recommendation recommendation : network.getRecommendations()) {
            items.add(RecommendationChip.draw(sketch, corner, recommendation));
            corner = corner.plus(0, RecommendationChip.pitch(sketch, recommendation));
        }
        return new Scene(items);
    }

    private Item node(Switch node) {
        Rect area = areas.get(node);
        List<Shape> shapes = new ArrayList<>(List.of(
                new Box(area, 9, sketch.theme.panel(), Pen.solid(sketch.theme.muted(), 1.3)),
                sketch.centred(area.centre(), Names.of(node), Typeface.NAME, sketch.theme.text())));
        shapes.addAll(sketch.problemMark(
                new Point(area.right() - 2, area.y() + 2), Stream.concat(Stream.of(node), node.eContents().stream())));
        if (node.getConverterPool() != null) {
            shapes.addAll(sketch.marker(new Point(area.x() + 2, area.bottom() - 2), "λ", sketch.theme.accent()));
        }
        Verdict worst = sketch.findings.worstAt(node);
        if (worst != Verdict.NONE) {
            Colour colour = worst == Verdict.MET
                    ? sketch.theme.good()
                    : worst == Verdict.MISSED ? sketch.theme.bad() : sketch.theme.doubtful();
            shapes.addAll(sketch.marker(new Point(area.right() - 2, area.bottom() - 2), worst.symbol(), colour));
        }
        return Item.of(node, Item.Plain.NODE, area, shapes);
    }

    /** Each direction keeps to its right, as on a road, and parallel links take the next lanes out. */
    private Item link(Link link) {
        Rect from = areas.get(link.getFrom().eContainer());
        Rect to = areas.get(link.getTo().eContainer());
        int lane = nextLane(link.getFrom().eContainer(), link.getTo().eContainer());
        Point aside = rightOf(from.centre(), to.centre(), Math.min(LANE * (2 * lane - 1), HEIGHT / 2 - 1));
        Point start = from.centre().plus(aside.x(), aside.y());
        Point end = to.centre().plus(aside.x(), aside.y());
        Trace line = Trace.line(
                LossScale.of(sketch.findings.losses(link.getFrom())).pen(),
                from.exit(start, end),
                to.grown(3).exit(end, start));
        lines.put(link, line);
        List<Shape> shapes = new ArrayList<>(List.of(line, line.arrowhead()));
        shapes.addAll(sketch.problemMark(line.start().towards(line.end(), 0.4), Stream.of(link)));
        return Item.edge(
                link,
                new Item.Edge(
                        line, new Reconnection(link, Literals.LINK__FROM), new Reconnection(link, Literals.LINK__TO)),
                shapes);
    }

    private Item demand(Demand demand) {
        Rect from = areas.get(demand.getSource());
        Rect to = areas.get(demand.getDestination());
        Point bow = rightOf(
                from.centre(), to.centre(), BOW * nextLane(demand.getSource(), demand.getDestination()) + BOW / 2);
        Point first = from.centre().towards(to.centre(), 0.25).plus(bow.x(), bow.y());
        Point second = from.centre().towards(to.centre(), 0.75).plus(bow.x(), bow.y());
        Trace line = Trace.curve(
                new Pen(sketch.colourOf(demand.getTrafficClass()), 1.6, true),
                from.exit(from.centre(), first),
                first,
                second,
                to.grown(3).exit(to.centre(), second));
        Point middle = line.points().get(line.points().size() / 2);
        List<Shape> shapes = new ArrayList<>(List.of(line, line.arrowhead()));
        for (Finding loss : sketch.findings.losses(demand)) {
            shapes.addAll(badgeOn(line, loss));
        }
        shapes.addAll(sketch.problemMark(middle, Stream.of(demand)));
        return Item.edge(
                demand,
                new Item.Edge(
                        line,
                        new Reconnection(demand, Literals.DEMAND__SOURCE),
                        new Reconnection(demand, Literals.DEMAND__DESTINATION)),
                shapes);
    }

    /** A badge at the free spot nearest the middle of a line; none if there is none, since half a figure misleads. */
    private List<Shape> badgeOn(Trace line, Finding loss) {
        List<Point> points = line.points();
        double width = sketch.badge(line.start(), loss).get(0).bounds().width();
        Optional<Rect> spot = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> Math.abs(index - points.size() / 2)))
                .map(index -> Rect.around(points.get(index), width, Sketch.CHIP_HEIGHT))
                .filter(area ->
                        Stream.concat(areas.values().stream(), badges.stream()).noneMatch(area.grown(2)::intersects))
                .findFirst();
        spot.ifPresent(badges::add);
        return spot.map(area -> sketch.badge(new Point(area.x(), area.y()), loss))
                .orElse(List.of());
    }

    private int nextLane(EObject from, EObject to) {
        return lanesTaken.merge(List.of(from, to), 1, Integer::sum);
    }

    /** The step of a given length to the right of the way from one point to another. */
    static Point rightOf(Point from, Point to, double length) {
        double scale = length / Math.max(1, from.distanceTo(to));
        return new Point((from.y() - to.y()) * scale, (to.x() - from.x()) * scale);
    }
}
