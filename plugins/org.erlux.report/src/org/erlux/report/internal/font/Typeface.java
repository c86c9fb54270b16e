package org.erlux.report.internal.font;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The font of charts and PDF reports: Liberation Sans, which comes with PDFBox and so is the same on every machine. It
 * has the widths of Arial and Helvetica, so an SVG chart keeps its layout wherever it is opened.
 */
public final class Typeface {
    /** The families that a viewer should try, as CSS lists them. */
    public static final String CSS_FAMILIES = "'Liberation Sans', Arial, Helvetica, sans-serif";

    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final Font REGULAR = load();
    private static final Font COMPOSITE = new Font(Font.SANS_SERIF, Font.PLAIN, 1);

    private Typeface() {}

    public static InputStream open() {
        return PDDocument.class.getResourceAsStream(RESOURCE);
    }

    private static Font load() {
        FallbackFont.installIfNeeded(Typeface::open);
        try (InputStream in = open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException unavailable) {
            // Java copies the font to a temporary file first, and there may be nowhere to put that.
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }

    /** The regular font if it has every character of a text, and otherwise one of the system's that does. */
    public static Font forText(String text, float size) {
        Stream<Supplier<Stream<Font>>> inOrder = Stream.of(
                () -> Stream.of(REGULAR, COMPOSITE),
                () -> Stream.of(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts()));
        return inOrder.flatMap(Supplier::get)
                .filter(font -> font.canDisplayUpTo(text) < 0)
                .findFirst()
                .orElse(COMPOSITE)
                .deriveFont(size);
    }
}
