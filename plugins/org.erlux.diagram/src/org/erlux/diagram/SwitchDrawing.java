package org.erlux.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.diagram.shape.Typeface;
import org.erlux.edit.Reconnection;
import org.erlux.edit.label.Labels;
import org.erlux.model.ErluxPackage.Literals;
import org.erlux.model.InputPort;
import org.erlux.model.Link;
import org.erlux.model.OutputPort;
import org.erlux.model.Placed;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** A switch, read from left to right: sources, into input ports, through the switch, to output ports. */
final class SwitchDrawing {
    private static final double SOURCE_WIDTH = 160;
    private static final double SOURCE_HEIGHT = 48;
    private static final double INPUT_HEIGHT = 26;
    private static final double PADDING = 10;
    private static final double TITLE = 44;
    private static final double MARGIN = 20;
    private static final double OVERLAP = 40;
    private static final double STRAND = 5;
    private static final Rect EMPTY_BODY = new Rect(0, 0, 230, 80);

    private final Sketch sketch;
    private final Switch node;
    private final Map<OutputPort, PortCard> cards = new HashMap<>();
    private final Map<InputPort, Link> arriving = new HashMap<>();
    private final Map<Placed, Rect> areas;

    SwitchDrawing(Sketch sketch, Switch node) {
        this.sketch = sketch;
        this.node = node;
        Map<OutputPort, Switch> destinations = new HashMap<>();
        for (Link link : sketch.findings.network().getLinks()) {
            destinations.put(link.getFrom(), Models.enclosing(link.getTo(), Switch.class));
            arriving.put(link.getTo(), link);
        }
        node.getOutputPorts().forEach(port -> cards.put(port, new PortCard(sketch, port, destinations.get(port))));
        this.areas = SwitchLayout.of(
                sketch, node, this::sizeOf, port -> cards.get(port).heightWithBadges());
    }

    Scene draw() {
        List<Item> items = new ArrayList<>();
        Item body = body();
        items.add(body);
        if (node.getConverterPool() != null) {
            Rect frame = body.area();
            items.add(PoolGauge.draw(
                    sketch,
                    node.getConverterPool(),
                    new Rect(
                            frame.x() + MARGIN,
                            frame.bottom() - PADDING - PoolGauge.HEIGHT,
                            frame.width() - 2 * MARGIN,
                            PoolGauge.HEIGHT)));
        }
        node.getSources().forEach(source -> items.addAll(path(source)));
        node.getInputPorts().forEach(input -> items.add(input(input)));
        node.getSources().forEach(source -> items.add(source(source)));
        node.getOutputPorts().forEach(port -> items.addAll(cards.get(port).draw(areas.get(port))));
        return new Scene(items);
    }

    private Rect sizeOf(Placed part) {
        double name = Typeface.NAME.width(Names.of(part));
        if (part instanceof OutputPort port) {
            return new Rect(0, 0, cards.get(port).width(), cards.get(port).height());
        }
        if (part instanceof InputPort) {
            return new Rect(
                    0,
                    0,
                    even(Math.max(2 * INPUT_HEIGHT, Typeface.BODY.width(Names.of(part)) + 2 * PADDING)),
                    INPUT_HEIGHT);
        }
        return new Rect(
                0,
                0,
                even(Math.max(SOURCE_WIDTH, Math.max(name, Typeface.SMALL.width(Labels.detail(part))) + 3.2 * PADDING)),
                SOURCE_HEIGHT);
    }

    private static double even(double length) {
        return 2 * Math.ceil(length / 2);
    }

    /** The body reaches from the middle of the input ports to just under the output ports, wherever they are put. */
    private Item body() {
        Stream<Rect> inputs =
                node.getInputPorts().stream().map(areas::get).map(area -> Rect.around(area.centre(), 0, area.height()));
        Stream<Rect> outputs = node.getOutputPorts().stream()
                .map(areas::get)
                .map(area -> new Rect(area.x(), area.y(), OVERLAP, area.height()));
        Rect ports = Stream.concat(inputs, outputs).reduce(Rect::union).orElse(EMPTY_BODY);
        double content = Math.max(Typeface.HEADING.width(Names.of(node)), PoolGauge.width(node.getConverterPool()));
        double width = Math.max(ports.width(), Math.max(EMPTY_BODY.width(), content + 2 * MARGIN));
        double foot = MARGIN + (node.getConverterPool() == null ? 0 : PoolGauge.HEIGHT + PADDING);
        double left =
                node.getInputPorts().isEmpty() && !node.getOutputPorts().isEmpty() ? ports.right() - width : ports.x();
        Rect area =
                new Rect(left, ports.y() - TITLE, width, Math.max(ports.height(), EMPTY_BODY.height()) + TITLE + foot);
        List<Shape> shapes = new ArrayList<>(List.of(
                new Box(area, 14, sketch.theme.panel(), Pen.solid(sketch.theme.outline(), 1.5)),
                sketch.centred(
                        new Point(area.centre().x(), area.y() + TITLE / 2),
                        Names.of(node),
                        Typeface.HEADING,
                        sketch.theme.text())));
        shapes.addAll(sketch.problemMark(new Point(area.right() - 4, area.y() + 4), Stream.of(node)));
        return Item.of(node, Item.Plain.FRAME, area, shapes);
    }

    private Item input(InputPort input) {
        Rect area = areas.get(input);
        List<Shape> shapes = new ArrayList<>(List.of(
                sketch.card(area, INPUT_HEIGHT / 2),
                sketch.centred(area.centre(), Names.of(input), Typeface.BODY, sketch.theme.text())));
        Link link = arriving.get(input);
        String origin = link == null || link.getFrom() == null
                ? ""
                : "from " + Names.path(link.getFrom().eContainer());
        if (!origin.isEmpty() && !origin.equals(input.getName())) {
            Point above = new Point(area.centre().x() - 6, area.y() - 8);
            shapes.add(new Caption(above, Caption.Align.RIGHT, origin, Typeface.SMALL, sketch.theme.muted()));
        }
        return sketch.node(input, area, shapes);
    }

    private Item source(Source source) {
        Rect area = areas.get(source);
        double left = area.x() + 2 * PADDING;
        List<Shape> shapes = new ArrayList<>(List.of(
                sketch.card(area, 8),
                sketch.text(left, area.y() + 16, Names.of(source), Typeface.NAME),
                sketch.text(left, area.y() + 34, Labels.detail(source), Typeface.SMALL)));
        List<Colour> colours = coloursOf(source);
        double band = (area.height() - 14) / colours.size();
        for (int index = 0; index < colours.size(); index++) {
            shapes.add(
                    new Box(new Rect(area.x() + 7, area.y() + 7 + index * band, 6, band), 2, colours.get(index), null));
        }
        return sketch.node(source, area, shapes);
    }

    private List<Colour> coloursOf(Source source) {
        List<Colour> colours =
                Models.classesOf(source).stream().map(sketch::colourOf).toList();
        return colours.isEmpty() ? List.of(sketch.colourOf(null)) : colours;
    }

    private List<Item> path(Source source) {
        List<Item> legs = new ArrayList<>();
        Point from = areas.get(source).rightMiddle();
        Reconnection viaInput = null;
        if (areas.containsKey(source.getInput())) {
            viaInput = new Reconnection(source, Literals.SOURCE__INPUT);
            legs.add(leg(source, from, areas.get(source.getInput()).leftMiddle(), null, viaInput));
            from = areas.get(source.getInput()).rightMiddle();
        }
        if (areas.containsKey(source.getOutput())) {
            Rect port = areas.get(source.getOutput());
            List<Source> rivals = new ArrayList<>(Models.sourcesOf(source.getOutput()));
            rivals.sort(Comparator.comparingDouble(rival -> areas.getOrDefault(rival.getInput(), areas.get(rival))
                    .centre()
                    .y()));
            Point to =
                    new Point(port.x(), port.y() + port.height() * (rivals.indexOf(source) + 1) / (rivals.size() + 1));
            legs.add(leg(source, from, to, viaInput, new Reconnection(source, Literals.SOURCE__OUTPUT)));
        }
        return legs;
    }

    /** One strand for each class of the source, side by side. */
    private Item leg(Source source, Point from, Point to, Reconnection start, Reconnection end) {
        List<Colour> colours = coloursOf(source);
        double spacing = Math.min(STRAND, INPUT_HEIGHT / 2 / colours.size());
        List<Shape> shapes = new ArrayList<>();
        for (int index = 0; index < colours.size(); index++) {
            double offset = (index - (colours.size() - 1) / 2.0) * spacing;
            Trace strand = flow(Pen.solid(colours.get(index), 2), from.plus(0, offset), to.plus(-2, offset));
            shapes.addAll(List.of(strand, strand.arrowhead()));
        }
        return Item.edge(source, new Item.Edge(flow(Pen.solid(colours.get(0), 2), from, to), start, end), shapes);
    }

    private static Trace flow(Pen pen, Point from, Point to) {
        double reach = Math.max(OVERLAP, Math.abs(to.x() - from.x()) / 2);
        return Trace.curve(pen, from, from.plus(reach, 0), to.plus(-reach, 0), to);
    }
}
