package org.erlux.diagram.shape;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.erlux.model.text.Names;

/**
 * One line of text.
 *
 * @param anchor where the text is aligned to; its y is the middle of the line
 */
public record Caption(Point anchor, Caption.Align align, String text, Typeface font, Colour colour) implements Shape {
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final String CUT = "…";

    /** Which part of the text lies at the anchor. */
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT;

        /** The left end of a text of some width that is aligned to {@code x}. */
        public double left(double x, double width) {
            return x - ordinal() * width / 2;
        }
    }

    public Caption {
        if (!text.chars().allMatch(character -> character >= ' ' && character < Character.MIN_SURROGATE)) {
            text = Names.storable(text).replaceAll("\\s", " ");
        }
    }

    /**
     * What may be shown of this text where only an area is in view. A figure cut short would read as another, 6.1e-16
     * as 6.1e-1, so a text with digits keeps only its whole words, and "…" marks the cut.
     */
    public Optional<Caption> within(Rect view) {
        if (text.chars().noneMatch(Character::isDigit) || view.contains(bounds())) {
            return Optional.of(this);
        }
        Rect whole = bounds();
        Matcher word = WORD.matcher(text);
        int start = -1;
        int end = -1;
        while (word.find()) {
            double left = whole.x() + font.width(text.substring(0, word.start()));
            double before = word.start() == 0 ? 0 : font.width(CUT + " ");
            double after = word.end() == text.length() ? 0 : font.width(" " + CUT);
            if (view.contains(
                    new Rect(left - before, whole.y(), before + font.width(word.group()) + after, whole.height()))) {
                start = start < 0 ? word.start() : start;
                end = word.end();
            }
        }
        if (start < 0) {
            return Optional.empty();
        }
        String lead = start == 0 ? "" : CUT + " ";
        return Optional.of(new Caption(
                new Point(whole.x() + font.width(text.substring(0, start)) - font.width(lead), anchor.y()),
                Align.LEFT,
                lead + text.substring(start, end) + (end == text.length() ? "" : " " + CUT),
                font,
                colour));
    }

    /** The y of the baseline. */
    public double baseline() {
        return anchor.y() + font.baselineDrop();
    }

    @Override
    public Rect bounds() {
        double width = font.width(text);
        return new Rect(align.left(anchor.x(), width), anchor.y() - font.height() / 2, width, font.height());
    }

    @Override
    public void drawOn(Surface surface) {
        surface.draw(this);
    }
}
