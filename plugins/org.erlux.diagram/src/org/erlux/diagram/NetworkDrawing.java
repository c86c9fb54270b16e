package org.erlux.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Verdict;
import org.erlux.diagram.shape.Box;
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
    /** How far the names of a map may reach beyond its switches. */
    static final double NAME_MARGIN = 20;

    private static final double LANE = 5;
    private static final double BOW = 46;
    private static final double DOT = 9;
    private static final double SMALLEST_DOT = 3;

    /** Even a map that has shrunk to a speck has this much room each way for names. */
    private static final double LEAST_FRAME = 240;

    private final NetworkMap map;
    private final Sketch sketch;
    private final Network network;
    private final Map<Switch, Rect> areas = new HashMap<>();
    private final Map<Link, Trace> lines = new HashMap<>();
    private final Map<List<EObject>, Integer> lanesTaken = new HashMap<>();
    private final Occupancy taken = new Occupancy();
    private final List<Item> items = new ArrayList<>();

    private NetworkDrawing(NetworkMap map, Function<Switch, Rect> areaOf) {
        this.map = map;
        this.sketch = map.sketch;
        this.network = map.network();
        network.getSwitches().forEach(node -> areas.put(node, areaOf.apply(node)));
        areas.values().forEach(taken::take);
    }

    static Scene actualSize(NetworkMap map) {
        NetworkDrawing drawing = new NetworkDrawing(map, map::boxOf);
        map.bundles().forEach(bundle -> bundle.forEach(drawing::addLink));
        drawing.addDemands(BOW);
        map.network().getSwitches().forEach(node -> drawing.items.add(drawing.box(node)));
        return drawing.finish();
    }

    /** See {@link Diagram#farOut}. */
    static Scene farOut(NetworkMap map, double zoom) {
        double dot = Math.min(DOT, SMALLEST_DOT + NetworkMap.SWITCH_HEIGHT * zoom);
        NetworkDrawing drawing = new NetworkDrawing(
                map, node -> Rect.around(map.boxOf(node).centre().times(zoom), dot, dot));
        Rect frame = map.bounds().times(zoom).grown(NAME_MARGIN);
        List<Item> names = new SwitchNames(
                        map,
                        drawing.areas,
                        frame.union(Rect.around(frame.centre(), LEAST_FRAME, LEAST_FRAME)),
                        drawing.taken)
                .draw();
        map.bundles().forEach(drawing::addBundle);
        drawing.addDemands(BOW * zoom);
        map.network().getSwitches().forEach(node -> drawing.items.add(drawing.dot(node)));
        drawing.items.addAll(names);
        return drawing.finish();
    }

    /** The room that a network's recommendations take below it, at any zoom. */
    static double adviceHeight(NetworkMap map) {
        List<Recommendation> advice = map.network().getRecommendations();
        return advice.isEmpty()
                ? 0
                : Sketch.CHIP_PITCH
                        + advice.stream()
                                .mapToDouble(each -> RecommendationChip.pitch(map.sketch, each))
                                .sum();
    }

    private void addDemands(double bow) {
        lanesTaken.clear();
        Diagram.demandsDrawn(network).stream()
                .filter(demand -> demand.getSource() != null && demand.getDestination() != null)
                .forEach(demand -> items.add(demand(demand, bow)));
    }

    private Scene finish() {
        items.stream().filter(item -> item.role() == Item.Plain.NODE).forEach(node -> taken.take(node.extent()));
        items.addAll(LoadLabels.draw(sketch, lines, taken));
        if (!network.getRecommendations().isEmpty()) {
            Rect drawn = Rect.enclosing(items.stream().map(Item::extent));
            Point corner = new Point(drawn.x(), drawn.bottom() + Sketch.CHIP_HEIGHT / 2);
            for (Recommendation recommendation : network.getRecommendations()) {
                items.add(RecommendationChip.draw(sketch, corner, recommendation));
                corner = corner.plus(0, RecommendationChip.pitch(sketch, recommendation));
            }
        }
        return new Scene(items);
    }

    /** A switch that does not meet its targets is square, so that colour does not tell it alone. */
    private Item dot(Switch node) {
        Rect area = areas.get(node);
        Verdict worst = map.verdictOn(node);
        boolean round = worst == Verdict.NONE || worst == Verdict.MET;
        List<Shape> problem = map.problemMark(node, area.centre());
        Box dot = new Box(
                area,
                round ? area.width() / 2 : 0,
                worst == Verdict.NONE ? sketch.theme.muted() : sketch.theme.of(worst),
                null);
        return Item.of(node, Item.Plain.NODE, area.grown(2), problem.isEmpty() ? List.of(dot) : problem);
    }

    private Item box(Switch node) {
        Rect area = areas.get(node);
        List<Shape> shapes = new ArrayList<>(List.of(
                new Box(area, 9, sketch.theme.panel(), Pen.solid(sketch.theme.muted(), 1.3)),
                sketch.centred(area.centre(), Names.of(node), Typeface.NAME, sketch.theme.text())));
        shapes.addAll(map.problemMark(node, new Point(area.right() - 2, area.y() + 2)));
        if (node.getConverterPool() != null) {
            shapes.addAll(sketch.marker(new Point(area.x() + 2, area.bottom() - 2), "λ", sketch.theme.accent()));
        }
        Verdict worst = map.verdictOn(node);
        if (worst != Verdict.NONE) {

            shapes.addAll(sketch.marker(
                    new Point(area.right() - 2, area.bottom() - 2), worst.symbol(), sketch.theme.of(worst)));
        }
        return Item.of(node, Item.Plain.NODE, area, shapes);
    }

    /** The links between two switches as one line, coloured by the worst. It has an arrow if they all run one way. */
    private void addBundle(List<Link> bundle) {
        Link worst = bundle.get(0);
        boolean oneWay = true;
        for (Link link : bundle) {
            oneWay &= NetworkMap.startOf(link) == NetworkMap.startOf(worst);
            worst = LossScale.WORST_LAST.compare(map.lossOf(link), map.lossOf(worst)) > 0 ? link : worst;
        }
        for (Link link : bundle) {
            Rect from = areas.get(NetworkMap.startOf(link));
            Rect to = areas.get(NetworkMap.endOf(link));
            Trace line = Trace.line(
                    map.lossOf(worst).pen(), from.centre(), oneWay ? to.exit(to.centre(), from.centre()) : to.centre());
            lines.put(link, line);
            List<Shape> shapes = new ArrayList<>();
            if (link == worst) {
                shapes.add(line);
                if (oneWay) {
                    shapes.add(line.arrowhead());
                }
                shapes.addAll(sketch.problemMark(line.start().towards(line.end(), 0.5), bundle.stream()));
            }
            items.add(Item.edge(link, new Item.Edge(line, null, null, bundle), shapes));
        }
    }

    /** Each direction keeps to its right, as on a road, and parallel links take the next lanes out. */
    private void addLink(Link link) {
        Rect from = areas.get(link.getFrom().eContainer());
        Rect to = areas.get(link.getTo().eContainer());
        int lane = nextLane(link.getFrom().eContainer(), link.getTo().eContainer());
        Point aside =
                rightOf(from.centre(), to.centre(), Math.min(LANE * (2 * lane - 1), NetworkMap.SWITCH_HEIGHT / 2 - 1));
        Point start = from.centre().plus(aside.x(), aside.y());
        Point end = to.centre().plus(aside.x(), aside.y());
        Trace line = Trace.line(
                map.lossOf(link).pen(), from.exit(start, end), to.grown(3).exit(end, start));
        lines.put(link, line);
        List<Shape> shapes = new ArrayList<>(List.of(line, line.arrowhead()));
        shapes.addAll(sketch.problemMark(line.start().towards(line.end(), 0.4), Stream.of(link)));
        items.add(Item.edge(
                link,
                new Item.Edge(
                        line, new Reconnection(link, Literals.LINK__FROM), new Reconnection(link, Literals.LINK__TO)),
                shapes));
    }

    private Item demand(Demand demand, double spacing) {
        Rect from = areas.get(demand.getSource());
        Rect to = areas.get(demand.getDestination());
        Point bow = rightOf(
                from.centre(), to.centre(), spacing * (nextLane(demand.getSource(), demand.getDestination()) + 0.5));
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
                .filter(area -> taken.isFree(area.grown(2)))
                .findFirst();
        spot.ifPresent(taken::take);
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
