package org.erlux.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.erlux.analysis.Finding;
import org.erlux.analysis.Findings;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Typeface;
import org.erlux.edit.label.ClassColours;
import org.erlux.model.Placed;
import org.erlux.model.Recommendation;
import org.erlux.model.TrafficClass;
import org.erlux.model.validation.Problem;
import org.erlux.study.routes.RouteChange;

/** What every part of a drawing draws from, and the small marks that they share. */
final class Sketch {
    static final double CHIP_HEIGHT = 22;
    static final double CHIP_PITCH = 26;

    private static final double CHIP_PADDING = 9;
    private static final double DOT = 9;
    private static final double MARKER = 16;

    final Findings findings;
    final Theme theme;

    /** Whether the drawing answers the pointer, as one in a report or a file does not. */
    final boolean interactive;

    private final Map<Placed, Point> moved;
    private final Map<EObject, Problem.Severity> worstProblem = new HashMap<>();

    private final Map<Recommendation, Optional<RouteChange>> routeChanges = new HashMap<>();

    Sketch(Findings findings, Theme theme, Map<Placed, Point> moved, boolean interactive) {
        this.findings = findings;
        this.theme = theme;
        this.interactive = interactive;
        this.moved = moved;
        findings.inputs()
                .problems()
                .forEach(problem -> worstProblem.putIfAbsent(problem.element(), problem.severity()));
    }

    /** Where the user has put an element; empty if that is left to the layout. */
    Optional<Point> position(Placed element) {
        if (moved.containsKey(element) || element.getX() == null || element.getY() == null) {
            return Optional.ofNullable(moved.get(element));
        }
        return Optional.of(new Point(element.getX(), element.getY()));
    }

    /** What a recommendation does to the routes; empty if nothing, or if it is stale. */
    Optional<RouteChange> routeChangeOf(Recommendation recommendation) {
        return routeChanges.computeIfAbsent(
                recommendation,
                each -> findings.isStale(each)
                        ? Optional.empty()
                        : RouteChange.of(each).filter(change -> !change.moves().isEmpty()));
    }

    Colour colourOf(TrafficClass trafficClass) {
        return Colour.parse(ClassColours.of(trafficClass));
    }

    Box card(Rect area, double radius) {
        return new Box(area, radius, theme.card(), Pen.solid(theme.outline(), 1.2));
    }

    Caption text(double x, double y, String text, Typeface font) {
        return new Caption(
                new Point(x, y), Caption.Align.LEFT, text, font, font.isBold() ? theme.text() : theme.muted());
    }

    Caption centred(Point centre, String text, Typeface font, Colour colour) {
        return new Caption(centre, Caption.Align.CENTRE, text, font, colour);
    }

    /** A pill of text from its top left corner, with a dot of a class's colour unless that is null. */
    List<Shape> chip(Point corner, String text, Colour ink, Colour dot, boolean stale) {
        double indent = CHIP_PADDING + (dot == null ? 0 : DOT + 5);
        Rect area = new Rect(corner.x(), corner.y(), indent + Typeface.BODY.width(text) + CHIP_PADDING, CHIP_HEIGHT);
        List<Shape> shapes = new ArrayList<>();
        shapes.add(new Box(
                area,
                CHIP_HEIGHT / 2,
                stale ? theme.background() : theme.tint(ink),
                new Pen(ink.towards(theme.background(), 0.5), 1, stale)));
        if (dot != null) {
            shapes.add(new Box(
                    Rect.around(area.leftMiddle().plus(CHIP_PADDING + DOT / 2, 0), DOT, DOT), DOT / 2, dot, null));
        }
        shapes.add(new Caption(area.leftMiddle().plus(indent, 0), Caption.Align.LEFT, text, Typeface.BODY, ink));
        return shapes;
    }

    List<Shape> badge(Point corner, Finding finding) {
        return chip(
                corner,
                finding.badge(),
                theme.of(finding),
                colourOf(finding.result().getTrafficClass()),
                finding.stale());
    }

    /** A round mark with a symbol in it. */
    List<Shape> marker(Point centre, String symbol, Colour colour) {
        return List.of(
                new Box(Rect.around(centre, MARKER, MARKER), MARKER / 2, colour, Pen.solid(theme.background(), 1)),
                centred(centre, symbol, Typeface.SMALL, theme.background()));
    }

    boolean hasProblems() {
        return !worstProblem.isEmpty();
    }

    /** The mark of the worst problem of some elements; no shapes if they have none. */
    List<Shape> problemMark(Point centre, Stream<? extends EObject> elements) {
        return worstProblem.isEmpty()
                ? List.of()
                : elements.map(worstProblem::get)
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .map(severity -> severity == Problem.Severity.ERROR
                                ? marker(centre, "!", theme.bad())
                                : marker(centre, "?", theme.doubtful()))
                        .orElse(List.of());
    }

    /** The item of a node, with the mark of its own problem on its top right corner. */
    Item node(Placed element, Rect area, List<Shape> shapes) {
        List<Shape> marked = new ArrayList<>(shapes);
        marked.addAll(problemMark(new Point(area.right() - 2, area.y() + 2), Stream.of(element)));
        return Item.of(element, Item.Plain.NODE, area, marked);
    }
}
