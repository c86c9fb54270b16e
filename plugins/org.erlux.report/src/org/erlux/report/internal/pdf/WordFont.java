package org.erlux.report.internal.pdf;

import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.fontbox.util.BoundingBox;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;
import org.erlux.report.internal.font.Typeface;

/**
 * A PDF Type 3 font whose glyphs are whole words, outlined by Java. Its ToUnicode map gives each word's characters
 * back, so the text can be searched and copied even where the system had no font to draw it with.
 */
final class WordFont extends PDType3Font {
    /** A Type 3 font has one byte for each code, and a map's section at most 100 entries. */
    static final int CAPACITY = 100;

    private static final int FIRST_CODE = 33;
    private static final int EM = 1000;
    private static final int SYMBOLIC = 4;

    /** The ascent and descent of the regular font, so that a word does not widen its line. */
    private static final BoundingBox LINE = new BoundingBox(0, -212, EM, 905);

    private final int firstStandIn;
    private final int count;

    private WordFont(COSDictionary dictionary, int firstStandIn, int count) throws IOException {
        super(dictionary);
        this.firstStandIn = firstStandIn;
        this.count = count;
    }

    /** The font in which the characters from {@code firstStandIn} on are drawn as the words. */
    static WordFont of(PDDocument document, List<String> words, int firstStandIn) throws IOException {
        COSDictionary glyphs = new COSDictionary();
        COSArray names = new COSArray(List.of(COSInteger.get(FIRST_CODE)));
        COSArray widths = new COSArray();
        Rectangle2D extent = new Rectangle2D.Double();
        for (String word : words) {
            TextLayout layout =
                    new TextLayout(word, Typeface.forText(word, EM), new FontRenderContext(null, true, true));
            Shape outline = layout.getOutline(AffineTransform.getScaleInstance(1, -1));
            int width = Math.round(layout.getAdvance());
            COSName name = COSName.getPDFName("word" + widths.size());
            glyphs.setItem(name, stream(document, glyph(outline, width)));
            names.add(name);
            widths.add(COSInteger.get(width));
            extent.add(outline.getBounds());
        }
        COSDictionary encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        COSDictionary font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setName(COSName.NAME, "Words" + Integer.toHexString(firstStandIn));
        font.setItem(
                COSName.FONT_BBOX,
                new PDRectangle((float) extent.getX(), (float) extent.getY(), (float) extent.getWidth(), (float)
                        extent.getHeight()));
        font.setItem(
                COSName.FONT_MATRIX, Matrix.getScaleInstance(1f / EM, 1f / EM).toCOSArray());
        font.setItem(COSName.CHAR_PROCS, glyphs);
        font.setItem(COSName.ENCODING, encoding);
        font.setInt(COSName.FIRST_CHAR, FIRST_CODE);
        font.setInt(COSName.LAST_CHAR, FIRST_CODE + words.size() - 1);
        font.setItem(COSName.WIDTHS, widths);
        font.setItem(COSName.TO_UNICODE, stream(document, toUnicode(words)));
        font.setItem(COSName.FONT_DESC, descriptor(font.getNameAsString(COSName.NAME)));
        return new WordFont(font, firstStandIn, words.size());
    }

    private static COSDictionary descriptor(String name) {
        COSDictionary descriptor = new COSDictionary();
        descriptor.setItem(COSName.TYPE, COSName.FONT_DESC);
        descriptor.setName(COSName.FONT_NAME, name);
        descriptor.setInt(COSName.FLAGS, SYMBOLIC);
        descriptor.setInt(COSName.ITALIC_ANGLE, 0);
        descriptor.setFloat(COSName.ASCENT, LINE.getUpperRightY());
        descriptor.setFloat(COSName.DESCENT, LINE.getLowerLeftY());
        descriptor.setItem(COSName.FONT_BBOX, new PDRectangle(LINE));
        return descriptor;
    }

    static boolean isRightToLeft(String text) {
        byte direction = Character.getDirectionality(text.codePointAt(0));
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    private static String glyph(Shape outline, int width) {
        Rectangle2D box = outline.getBounds();
        StringBuilder program = new StringBuilder(
                operation("d1", width, 0, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
        double[] at = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(at);
            program.append(
                    switch (kind) {
                        case PathIterator.SEG_MOVETO -> operation("m", at[0], at[1]);
                        case PathIterator.SEG_LINETO -> operation("l", at[0], at[1]);
                        // PDF has only cubic curves; a quadratic one is the cubic with its controls two thirds of the
                        // way.
                        case PathIterator.SEG_QUADTO ->
                            operation(
                                    "c",
                                    (x + 2 * at[0]) / 3,
                                    (y + 2 * at[1]) / 3,
                                    (at[2] + 2 * at[0]) / 3,
                                    (at[3] + 2 * at[1]) / 3,
                                    at[2],
                                    at[3]);
                        case PathIterator.SEG_CUBICTO -> operation("c", at);
                        default -> operation("h");
                    });
            int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = at[end];
            y = at[end + 1];
        }
        return box.isEmpty() ? operation("d1", width, 0, 0, 0, 0, 0) : program + operation("f");
    }

    private static String operation(String operator, double... operands) {
        return DoubleStream.of(operands)
                        .mapToObj(operand -> Math.round(operand) + " ")
                        .collect(Collectors.joining()) + operator + "\n";
    }

    private static String toUnicode(List<String> words) {
        StringBuilder entries = new StringBuilder();
        for (int index = 0; index < words.size(); index++) {
            String word = words.get(index);
            // Readers take characters to stand from left to right, and turn right-to-left text round themselves.
            String visual =
                    isRightToLeft(word) ? new StringBuilder(word).reverse().toString() : word;
            entries.append("<" + Integer.toHexString(FIRST_CODE + index) + "> <"
                    + HexFormat.of().formatHex(visual.getBytes(StandardCharsets.UTF_16BE)) + ">\n");
        }
        return """
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <00> <ff> endcodespacerange
                """ + words.size() + " beginbfchar\n" + entries + """
                endbfchar
                endcmap CMapName currentdict /CMap defineresource pop end end
                """;
    }

    private static COSStream stream(PDDocument document, String content) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content.getBytes(StandardCharsets.US_ASCII));
        }
        return stream;
    }

    /** Refuses a character that is not its own, which is how the page's layout knows to try the next font. */
    @Override
    protected byte[] encode(int character) {
        int index = character - firstStandIn;
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException("Not in this font");
        }
        return new byte[] {(byte) (FIRST_CODE + index)};
    }

    @Override
    public BoundingBox getBoundingBox() {
        return LINE;
    }
}
