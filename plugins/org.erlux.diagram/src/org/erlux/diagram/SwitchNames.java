package org.erlux.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.erlux.analysis.Verdict;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Typeface;
import org.erlux.model.Switch;
import org.erlux.model.text.Names;

/**
 * The names beside the dots of a map that is seen from far out. The most important switches choose their spots first,
 * and a name that finds no free spot is left out.
 */
final class SwitchNames {
    private static final double PADDING = 2;

    /** The names of this many of the most important switches may hide lesser dots, so that a dense hub has its name. */
    private static final int LANDMARKS = 8;

    /** The sides of a dot where its name may stand, the best first: above, below, right, left, and the corners. */
    private static final int[][] SIDES = {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private final NetworkMap map;
    private final Map<Switch, Rect> dots;
    private final Rect frame;
    private final Occupancy taken;

    /** What not even a landmark may cover: the names so far, and the dots of more important switches. */
    private final Occupancy kept = new Occupancy();

    /**
     * Prepares to name dots.
     *
     * @param frame what the names must stay within
     * @param taken holds the dots, and gains the names
     */
    SwitchNames(NetworkMap map, Map<Switch, Rect> dots, Rect frame, Occupancy taken) {
        this.map = map;
        this.dots = dots;
        this.frame = frame;
        this.taken = taken;
    }

    List<Item> draw() {
        List<Item> names = new ArrayList<>();
        int rank = 0;
        for (Switch node : map.byImportance()) {
            boolean landmark = rank++ < LANDMARKS;
            if (kept.isFree(Rect.around(dots.get(node).centre(), 0, 0))) {
                name(node, landmark).ifPresent(names::add);
            }
        }
        return names;
    }

    private Optional<Item> name(Switch node, boolean landmark) {
        Verdict verdict = map.verdictOn(node);
        boolean flagged = verdict == Verdict.MISSED || verdict == Verdict.UNDECIDED;
        String text = flagged ? Names.isolated(Names.of(node)) + " " + verdict.symbol() : Names.of(node);
        double width = Typeface.SMALL.width(text) + 2 * PADDING;
        Optional<Rect> spot =
                bestSpot(node, width, taken).or(() -> landmark ? bestSpot(node, width, kept) : Optional.empty());
        Theme theme = map.sketch.theme;
        return spot.map(area -> {
            taken.take(area);
            kept.take(area);
            if (landmark) {
                kept.take(dots.get(node).grown(-1));
            }
            return Item.of(
                    node,
                    Item.Plain.NODE,
                    area,
                    List.of(
                            new Box(area, 0, theme.background(), null),
                            map.sketch.centred(
                                    area.centre(), text, Typeface.SMALL, flagged ? theme.of(verdict) : theme.text())));
        });
    }

    /** The free spot that hides the fewest of the switch's own links. */
    private Optional<Rect> bestSpot(Switch node, double width, Occupancy obstacles) {
        Rect dot = dots.get(node);
        double height = Math.floor(Typeface.SMALL.height());
        Rect best = null;
        int fewest = Integer.MAX_VALUE;
        for (int index = 0; index < SIDES.length && fewest > 0; index++) {
            int[] side = SIDES[index];
            Rect area = Rect.around(
                    dot.centre()
                            .plus(
                                    side[0] * ((dot.width() + width) / 2 + 1),
                                    side[1] * ((dot.height() + height) / 2 + 1)),
                    width,
                    height);
            if (frame.contains(area) && obstacles.isFree(area)) {
                int hidden = linksUnder(area, node);
                if (hidden < fewest) {
                    best = area;
                    fewest = hidden;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private int linksUnder(Rect area, Switch node) {
        int count = 0;
        for (Switch neighbour : map.neighboursOf(node)) {
            if (area.isCrossedBy(dots.get(node).centre(), dots.get(neighbour).centre())) {
                count++;
            }
        }
        return count;
    }
}
