package org.erlux.diagram.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.Item;
import org.erlux.diagram.Scene;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Box;
import org.erlux.diagram.shape.Caption;
import org.erlux.diagram.shape.Colour;
import org.erlux.diagram.shape.Pen;
import org.erlux.diagram.shape.Point;
import org.erlux.diagram.shape.Rect;
import org.erlux.diagram.shape.Shape;
import org.erlux.diagram.shape.Trace;
import org.erlux.diagram.shape.Typeface;
import org.erlux.diagram.spectrum.SpectrumMap.Band;
import org.erlux.diagram.spectrum.SpectrumMap.Lightpath;

/** The spectrum as a chart: a row for each link, a column for each slot, and a colour for each lightpath. */
public final class SpectrumDrawing {
    /** The height of a row, and of the axis above the first. */
    public static final double ROW = 15;

    private static final double GAP = 8;
    private static final double WIDEST_NAME = 200;
    private static final double USE = 40;
    private static final double NARROWEST_SLOT = 1;
    private static final double WIDEST_SLOT = 24;
    private static final double BETWEEN_TICKS = 40;
    private static final double GUARD_TINT = 0.62;

    private final SpectrumMap map;
    private final Theme theme;
    private final double left;
    private final double pitch;

    /** Lays a spectrum out in a width, or in more if a slot would otherwise be too narrow to see. */
    public SpectrumDrawing(SpectrumMap map, Theme theme, double width) {
        this.map = map;
        this.theme = theme;
        left = GAP
                + Math.ceil(map.bands().stream()
                        .mapToDouble(band -> Typeface.SMALL.width(shortened(band.name())))
                        .reduce(Typeface.SMALL.width("Slot"), Math::max));
        pitch = Math.max(NARROWEST_SLOT, Math.min(WIDEST_SLOT, (width - left - USE) / map.slots()));
    }

    /** The whole picture, for a file or a report. */
    public Diagram diagram() {
        List<Item> items = new ArrayList<>(axis().items());
        items.addAll(rows(0, map.bands().size()).items());
        return Diagram.of(map.network(), theme, new Scene(items), legend());
    }

    public double width() {
        return xOf(map.slots()) + USE;
    }

    public double height() {
        return topOf(map.bands().size());
    }

    /** The numbers of the slots, from 0 as an allocator counts them. */
    public Scene axis() {
        List<Shape> shapes = new ArrayList<>();
        shapes.add(new Box(new Rect(0, 0, width(), ROW), 0, theme.background(), null));
        shapes.add(caption(left - GAP, 0, Caption.Align.RIGHT, "Slot", theme.muted()));
        ticks(map.slots()).forEach(slot -> {
            shapes.add(tick(slot, 2, ROW));
            if (xOf(slot) + Typeface.SMALL.width(slot + " ") < xOf(map.slots())) {
                shapes.add(caption(xOf(slot) + 3, 0, Caption.Align.LEFT, Integer.toString(slot), theme.muted()));
            }
        });
        shapes.add(caption(width(), 0, Caption.Align.RIGHT, "Taken", theme.muted()));
        return new Scene(List.of(Item.decoration(shapes)));
    }

    /** Some of the rows, so that a window need draw no more than it shows. */
    public Scene rows(int from, int to) {
        List<Item> items = new ArrayList<>();
        for (int row = Math.max(0, from); row < Math.min(to, map.bands().size()); row++) {
            Band band = map.bands().get(row);
            items.add(track(row, band));
            for (Lightpath lightpath : band.lightpaths()) {
                Rect area = areaOf(row, lightpath);
                items.add(Item.of(lightpath.origin(), Item.Plain.PART, area, block(area, lightpath)));
            }
        }
        return new Scene(items);
    }

    /** The row at a height, which may be before the first or past the last. */
    public int rowAt(double y) {
        return (int) Math.floor(y / ROW) - 1;
    }

    /** The slot at a distance from the left, which may be before the first or past the last. */
    public int slotAt(double x) {
        return (int) Math.floor((x - left) / pitch);
    }

    /** All of a row, with its name. */
    public Rect areaOf(int row) {
        return new Rect(0, topOf(row), width(), ROW);
    }

    /** Where a lightpath lies in a row. */
    public Rect areaOf(int row, Lightpath lightpath) {
        return cells(row, lightpath.slot(), lightpath.slot() + lightpath.width());
    }

    private Item track(int row, Band band) {
        double top = topOf(row);
        List<Shape> shapes = new ArrayList<>();
        shapes.add(caption(left - GAP, top, Caption.Align.RIGHT, shortened(band.name()), theme.text()));
        shapes.add(new Box(cells(row, 0, band.slots()), 0, free(), null));
        ticks(band.slots()).skip(1).forEach(slot -> shapes.add(tick(slot, top + 1, top + ROW - 1)));
        shapes.add(caption(
                width(),
                top,
                Caption.Align.RIGHT,
                Math.round(100.0 * band.taken() / band.slots()) + "%",
                theme.muted()));
        return Item.of(band.ports().get(0), Item.Plain.PART, areaOf(row), shapes);
    }

    private List<Shape> block(Rect area, Lightpath lightpath) {
        Colour colour = map.colourOf(lightpath);
        double signal = xOf(lightpath.slot() + lightpath.width() - map.guard()) - area.x();
        if (map.guard() == 0) {
            // With no guard slot between them, neighbours are parted by a hairline where there is room for one.
            return List.of(bar(area, area.width() - (area.width() > 3 ? 1 : 0), colour));
        }
        return List.of(bar(area, area.width(), guardOf(colour)), bar(area, signal, colour));
    }

    private static Box bar(Rect area, double width, Colour colour) {
        return new Box(new Rect(area.x(), area.y(), width, area.height()), 0, colour, null);
    }

    /** The key to the colours, from the origin. */
    public Scene legend() {
        Colour sample = Colouring.PALETTE.get(0);
        List<Shape> shapes = new ArrayList<>();
        double x = key(shapes, 0, sample, "a lightpath, in one colour on all its links");
        if (map.guard() > 0) {
            x = key(shapes, x, guardOf(sample), "its guard slots");
        }
        key(shapes, x, free(), "free");
        return new Scene(List.of(Item.decoration(shapes)));
    }

    private double key(List<Shape> shapes, double x, Colour colour, String meaning) {
        shapes.add(new Box(new Rect(x, 1, 2 * GAP, ROW - 2), 0, colour, null));
        Caption text = caption(x + 2.5 * GAP, 0, Caption.Align.LEFT, meaning, theme.muted());
        shapes.add(text);
        return text.bounds().right() + 2 * GAP;
    }

    private Colour free() {
        return theme.outline().towards(theme.background(), 0.84);
    }

    private Colour guardOf(Colour colour) {
        return colour.towards(theme.background(), GUARD_TINT);
    }

    private IntStream ticks(int slots) {
        int step = Stream.iterate(1, decade -> 10 * decade)
                .limit(8)
                .flatMap(decade -> Stream.of(decade, 2 * decade, 5 * decade))
                .filter(round -> round * pitch >= BETWEEN_TICKS)
                .findFirst()
                .orElseThrow();
        return IntStream.iterate(0, slot -> slot < slots, slot -> slot + step);
    }

    private Trace tick(int slot, double top, double bottom) {
        Pen pen = Pen.solid(theme.outline().towards(theme.background(), 0.4), 1);
        return Trace.line(pen, new Point(xOf(slot) + 0.5, top), new Point(xOf(slot) + 0.5, bottom));
    }

    private Rect cells(int row, int from, int to) {
        return new Rect(xOf(from), topOf(row) + 1, xOf(to) - xOf(from), ROW - 2);
    }

    /** On whole pixels, so that edges are sharp. */
    private double xOf(int slot) {
        return Math.rint(left + slot * pitch);
    }

    private static double topOf(int row) {
        return (row + 1) * ROW;
    }

    private static Caption caption(double x, double top, Caption.Align align, String text, Colour colour) {
        return new Caption(new Point(x, top + ROW / 2), align, text, Typeface.SMALL, colour);
    }

    /** Cut in the middle, as the end tells the fibres of a link apart. */
    private static String shortened(String name) {
        if (Typeface.SMALL.width(name) <= WIDEST_NAME) {
            return name;
        }
        int[] letters = name.codePoints().toArray();
        return IntStream.rangeClosed(0, letters.length / 2)
                .mapToObj(kept -> new String(letters, 0, kept) + "…" + new String(letters, letters.length - kept, kept))
                .takeWhile(text -> Typeface.SMALL.width(text) <= WIDEST_NAME)
                .reduce("…", (shorter, longer) -> longer);
    }
}
