package org.erlux.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.analysis.solver.Metrics;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.diagram.shape.Typeface;
import org.erlux.edit.label.Labels;
import org.erlux.model.BufferPolicy;
import org.erlux.model.FdlBuffer;
import org.erlux.model.OutputPort;
import org.erlux.model.Recommendation;
import org.erlux.model.Switch;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.query.Circuits;
import org.erlux.model.query.Models;
import org.erlux.model.text.Names;

/** An output port: its name and rule, its wavelengths, converters and delay lines, and its results beside it. */
final class PortCard {
    private static final double MIN_WIDTH = 220;
    private static final double PADDING = 12;
    private static final double HEADER = 32;
    private static final double STRIP = 12;
    private static final double WAVELENGTHS = 40;
    private static final double LINES = 30;
    private static final double MARK = 17;
    private static final double BUFFER = MARK + LINES + 28;
    private static final double GAP = 14;
    private static final int MOST_BARS = 64;
    private static final String WIDEST_USE = " · 100% in use, stale";
    private static final List<Colour> SPECTRUM = Stream.of(0x8a6fdf, 0x3b82d6, 0x1fa37a, 0xe0c01e, 0xe08a1e, 0xd9483b)
            .map(Colour::new)
            .toList();

    private final Sketch sketch;
    private final OutputPort port;
    private final String rule;

    /** A card for a port, which leads to {@code destination} unless that is null. */
    PortCard(Sketch sketch, OutputPort port, Switch destination) {
        this.sketch = sketch;
        this.port = port;
        String way = destination == null ? "" : "to " + Names.of(destination);
        this.rule = Labels.detail(port) + (way.isEmpty() || way.equals(port.getName()) ? "" : " · " + way);
    }

    double width() {
        double header = Typeface.NAME.width(Names.of(port)) + GAP + Typeface.SMALL.width(rule);
        double parts = Stream.of(port.getWavelengths(), port.getBuffer())
                .filter(Objects::nonNull)
                .mapToDouble(part -> Typeface.SMALL.width(Labels.detail(part)
                        + (part instanceof Wavelengths && Circuits.areSwitchedIn(port) ? WIDEST_USE : "")))
                .reduce(PoolGauge.width(port.getConverterPool()), Math::max);
        return 2 * Math.ceil(Math.max(MIN_WIDTH, Math.max(header, parts) + 2 * PADDING) / 2);
    }

    double height() {
        return HEADER + WAVELENGTHS + poolHeight() + (port.getBuffer() == null ? 0 : BUFFER);
    }

    private double poolHeight() {
        return port.getConverterPool() == null ? 0 : PoolGauge.HEIGHT + 6;
    }

    /** The height to keep free: room for a badge for each class, so that analysing moves nothing. */
    double heightWithBadges() {
        int classes = Math.max(
                Models.classesOf(port).size(), sketch.findings.losses(port).size());
        return Math.max(height(), classes * Sketch.CHIP_PITCH + adviceHeight());
    }

    private double adviceHeight() {
        return port.getRecommendations().stream()
                .mapToDouble(each -> RecommendationChip.pitch(sketch, each))
                .sum();
    }

    List<Item> draw(Rect area) {
        List<Item> items = new ArrayList<>();
        double headline = area.y() + HEADER / 2 + 1;
        items.add(sketch.node(
                port,
                area,
                List.of(
                        sketch.card(area, 8),
                        sketch.text(area.x() + PADDING, headline, Names.of(port), Typeface.NAME),
                        new Caption(
                                new Point(area.right() - PADDING, headline),
                                Caption.Align.RIGHT,
                                rule,
                                Typeface.SMALL,
                                sketch.theme.muted()))));
        Rect row = new Rect(area.x() + PADDING, area.y() + HEADER, area.width() - 2 * PADDING, WAVELENGTHS - 6);
        if (port.getWavelengths() != null) {
            items.add(wavelengths(port.getWavelengths(), row));
        }
        if (port.getConverterPool() != null) {
            items.add(PoolGauge.draw(
                    sketch,
                    port.getConverterPool(),
                    new Rect(row.x(), row.y() + WAVELENGTHS, row.width(), PoolGauge.HEIGHT)));
        }
        if (port.getBuffer() != null) {
            items.addAll(buffer(
                    port.getBuffer(),
                    new Rect(row.x(), row.y() + WAVELENGTHS + poolHeight(), row.width(), BUFFER - 6)));
        }
        items.addAll(results(area));
        return items;
    }

    private Item wavelengths(Wavelengths wavelengths, Rect area) {
        int bars = Math.max(0, Math.min(wavelengths.getCount(), MOST_BARS));
        double pitch = area.width() / Math.max(1, bars);
        List<Shape> shapes = new ArrayList<>();
        for (int bar = 0; bar < bars; bar++) {
            double along = (SPECTRUM.size() - 1) * (bars == 1 ? 0.2 : bar / (bars - 1.0));
            int stop = Math.min((int) along, SPECTRUM.size() - 2);
            Rect cell = new Rect(area.x() + bar * pitch, area.y(), pitch - Math.min(2, pitch / 4), STRIP);
            shapes.add(new Box(
                    cell,
                    Math.min(2, pitch / 4),
                    SPECTRUM.get(stop).towards(SPECTRUM.get(stop + 1), along - stop),
                    null));
        }
        shapes.add(sketch.text(area.x(), area.y() + STRIP + 12, caption(wavelengths, sketch.findings), Typeface.SMALL));
        return Item.of(wavelengths, Item.Plain.PART, area, shapes);
    }

    /** "320 slots · 41% in use". */
    static String caption(Wavelengths wavelengths, Findings findings) {
        OutputPort port = (OutputPort) wavelengths.eContainer();
        return Labels.detail(wavelengths)
                + findings.total(port, Metrics.LINK_USE)
                        .filter(use -> Circuits.areSwitchedIn(port))
                        .map(use -> " · " + Math.round(100 * use.result().getValue()) + "% in use"
                                + (use.stale() ? ", stale" : ""))
                        .orElse("");
    }

    private List<Item> buffer(FdlBuffer buffer, Rect area) {
        Rect track = new Rect(area.x(), area.y() + MARK, area.width(), LINES);
        int bars = Math.max(0, Math.min(buffer.getDelayLines(), MOST_BARS));
        double pitch = track.width() / Math.max(1, bars);
        List<Shape> shapes = new ArrayList<>();
        for (int bar = 0; bar < bars; bar++) {
            // Each line is a loop of fibre one step longer than the last.
            double height = 6 + (LINES - 6) * bar / Math.max(1, bars - 1);
            double width = Math.min(14, pitch * 0.62);
            Rect loop = new Rect(track.x() + (bar + 0.5) * pitch - width / 2, track.bottom() - height, width, height);
            shapes.add(new Box(loop, Math.min(width, height) / 2, null, Pen.solid(sketch.theme.muted(), 1.1)));
        }
        shapes.add(sketch.text(area.x(), track.bottom() + 12, Labels.detail(buffer), Typeface.SMALL));
        List<Item> items = new ArrayList<>(List.of(Item.of(buffer, Item.Plain.PART, area, shapes)));
        if (buffer.getPolicy() != BufferPolicy.FIFO) {
            List<Integer> inForce = Models.thresholdsInForce(buffer);
            List<TrafficClass> classes = sketch.findings.network().getClasses();
            List<TrafficClass> carried = Models.classesOf(port);
            double taken = Double.POSITIVE_INFINITY;
            for (int rank = 1; rank < classes.size(); rank++) {
                if (carried.contains(classes.get(rank))
                        || Models.thresholdOf(buffer, classes.get(rank)).isPresent()) {
                    Item mark = mark(
                            buffer,
                            new Item.ThresholdMark(classes.get(rank), track, buffer.getDelayLines()),
                            inForce.get(rank),
                            taken);
                    taken = mark.area().x();
                    items.add(mark);
                }
            }
        }
        return items;
    }

    /** A flag on a post. The flag keeps left of {@code taken}, so that close thresholds can both be grabbed. */
    private Item mark(FdlBuffer buffer, Item.ThresholdMark mark, int places, double taken) {
        Colour colour = sketch.colourOf(mark.trafficClass());
        String number = Integer.toString(places);
        double x = mark.xOf(places);
        double width = Typeface.SMALL.width(number) + 8;
        Rect flag = new Rect(
                Math.min(x - width / 2, taken - width - 1), mark.track().y() - MARK, width, MARK - 2);
        Trace post = Trace.line(
                Pen.solid(colour, 2),
                new Point(flag.centre().x(), flag.bottom()),
                new Point(x, mark.track().y() + 3),
                new Point(x, mark.track().bottom() + 2));
        return Item.of(
                buffer,
                mark,
                new Rect(flag.x(), flag.y(), width, MARK + LINES),
                List.of(
                        post,
                        new Box(flag, 4, sketch.theme.tint(colour), Pen.solid(colour, 1.5)),
                        sketch.centred(flag.centre(), number, Typeface.SMALL, sketch.theme.text())));
    }

    private List<Item> results(Rect card) {
        List<Finding> losses = sketch.findings.losses(port);
        boolean failed = sketch.findings.failure(port).isPresent();
        double column = (losses.size() + (failed ? 1 : 0)) * Sketch.CHIP_PITCH + adviceHeight();
        Point corner = card.rightMiddle().plus(GAP, -(column - (Sketch.CHIP_PITCH - Sketch.CHIP_HEIGHT)) / 2);
        List<Item> items = new ArrayList<>();
        for (Finding loss : losses) {
            items.add(chip(port, Item.Plain.PART, sketch.badge(corner, loss)));
            corner = corner.plus(0, Sketch.CHIP_PITCH);
        }
        if (failed) {
            items.add(chip(
                    port,
                    Item.Plain.PART,
                    sketch.chip(corner, "not analysed: see Problems", sketch.theme.bad(), null, false)));
            corner = corner.plus(0, Sketch.CHIP_PITCH);
        }
        for (Recommendation recommendation : port.getRecommendations()) {
            items.add(RecommendationChip.draw(sketch, corner, recommendation));
            corner = corner.plus(0, RecommendationChip.pitch(sketch, recommendation));
        }
        return items;
    }

    private static Item chip(EObject object, Item.Role role, List<Shape> shapes) {
        return Item.of(object, role, shapes.get(0).bounds(), shapes);
    }
}
