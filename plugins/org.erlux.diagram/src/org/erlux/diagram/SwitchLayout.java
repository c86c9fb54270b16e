package org.erlux.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.model.InputPort;
import org.erlux.model.OutputPort;
import org.erlux.model.Placed;
import org.erlux.model.Source;
import org.erlux.model.Switch;
import org.erlux.model.query.Models;

/**
 * Places the parts of a switch that the user has not: sources, input ports and output ports in three columns, with each
 * source level with the port that it feeds.
 */
final class SwitchLayout {
    private static final double INPUT_COLUMN = 0;
    private static final double SOURCE_GAP = 90;
    private static final double OUTPUT_COLUMN = 170;
    private static final double GAP = 14;
    private static final double ROW_GAP = 24;

    private final Function<Placed, Rect> sizeOf;
    private final Map<Placed, Rect> areas = new HashMap<>();

    private SwitchLayout(Function<Placed, Rect> sizeOf) {
        this.sizeOf = sizeOf;
    }

    /** The area of each part of a switch, given the size of each and the height that each output port needs. */
    static Map<Placed, Rect> of(
            Sketch sketch, Switch node, Function<Placed, Rect> sizeOf, ToDoubleFunction<OutputPort> rowHeight) {
        SwitchLayout layout = new SwitchLayout(sizeOf);
        for (EObject content : node.eContents()) {
            if (content instanceof Placed part) {
                Rect size = sizeOf.apply(part);
                sketch.position(part)
                        .ifPresent(centre -> layout.areas.put(part, Rect.around(centre, size.width(), size.height())));
            }
        }
        double inputHalf = node.getInputPorts().stream()
                .mapToDouble(input -> sizeOf.apply(input).width() / 2)
                .max()
                .orElse(0);
        layout.placeOutputs(node, rowHeight, INPUT_COLUMN + inputHalf + OUTPUT_COLUMN);
        layout.placeSources(node, INPUT_COLUMN - inputHalf - SOURCE_GAP);
        layout.placeInputs(node);
        return layout.areas;
    }

    private void placeOutputs(Switch node, ToDoubleFunction<OutputPort> rowHeight, double defaultLeft) {
        List<Rect> placed = node.getOutputPorts().stream()
                .map(areas::get)
                .filter(Objects::nonNull)
                .toList();
        double left =
                placed.isEmpty() ? defaultLeft : placed.get(placed.size() - 1).x();
        double top = placed.stream()
                .mapToDouble(area -> area.bottom() + ROW_GAP)
                .max()
                .orElse(0);
        for (OutputPort port : node.getOutputPorts()) {
            if (!areas.containsKey(port)) {
                double row =
                        2 * Math.ceil(Math.max(rowHeight.applyAsDouble(port), stackHeight(Models.sourcesOf(port))) / 2);
                Rect size = sizeOf.apply(port);
                settle(port, new Point(left + size.width() / 2, top + row / 2));
                top += row + ROW_GAP;
            }
        }
    }

    private void placeSources(Switch node, double right) {
        for (OutputPort port : node.getOutputPorts()) {
            List<Source> sources = Models.sourcesOf(port);
            placeStack(sources, right, areas.get(port).centre().y() - stackHeight(sources) / 2);
        }
        placeStack(node.getSources(), right, 0);
    }

    private void placeStack(List<Source> sources, double right, double top) {
        double next = top;
        for (Source source : sources) {
            Rect size = sizeOf.apply(source);
            if (!areas.containsKey(source)) {
                settle(source, new Point(right - size.width() / 2, next + size.height() / 2));
            }
            next += size.height() + GAP;
        }
    }

    private void placeInputs(Switch node) {
        List<InputPort> unfed = new ArrayList<>();
        for (InputPort input : node.getInputPorts()) {
            OptionalDouble level = node.getSources().stream()
                    .filter(source -> source.getInput() == input)
                    .mapToDouble(source -> areas.get(source).centre().y())
                    .average();
            if (!areas.containsKey(input)) {
                level.ifPresentOrElse(y -> settle(input, new Point(INPUT_COLUMN, y)), () -> unfed.add(input));
            }
        }
        for (InputPort input : unfed) {
            int index = node.getInputPorts().indexOf(input);
            settle(
                    input,
                    new Point(
                            INPUT_COLUMN,
                            index < node.getOutputPorts().size()
                                    ? areas.get(node.getOutputPorts().get(index))
                                            .centre()
                                            .y()
                                    : ROW_GAP));
        }
    }

    private double stackHeight(List<Source> sources) {
        return sources.stream()
                        .mapToDouble(source -> sizeOf.apply(source).height() + GAP)
                        .sum()
                - GAP;
    }

    /** Puts a part at a centre, or as little below it as keeps it clear of the others. */
    private void settle(Placed part, Point centre) {
        Rect size = sizeOf.apply(part);
        Rect area = Rect.around(new Point(Math.rint(centre.x()), Math.rint(centre.y())), size.width(), size.height());
        for (Rect other : areas.values().stream()
                .sorted(Comparator.comparingDouble(Rect::y))
                .toList()) {
            if (other.grown(GAP / 2).intersects(area)) {
                area = area.moved(0, Math.ceil(other.bottom() + GAP - area.y()));
            }
        }
        areas.put(part, area);
    }
}
