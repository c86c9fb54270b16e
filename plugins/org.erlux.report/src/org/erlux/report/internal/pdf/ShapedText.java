package org.erlux.report.internal.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Lets a PDF show any script that the system has a font for. PDFBox cannot join Arabic, reorder Devanagari or embed
 * the OpenType fonts that most systems have for Chinese, but Java can draw them all. So each word that the regular
 * font cannot set is shaped by Java, becomes one glyph of a {@link WordFont}, and is replaced in the page by the
 * private character that stands for that glyph.
 */
final class ShapedText {
    /** The start of Unicode's supplementary private use area. */
    private static final int FIRST_STAND_IN = 0xF0000;

    /** A line can break between glyphs but not within one. */
    private static final int LONGEST_WORD = 24;

    private final PDDocument document;
    private final PDFont regular;
    private final Map<String, Integer> standIns = new LinkedHashMap<>();
    private final Map<Integer, Boolean> plain = new HashMap<>();

    ShapedText(PDDocument document, PDFont regular) {
        this.document = document;
        this.regular = regular;
    }

    /** Replaces words throughout a part of the page, and gives the fonts that it then needs besides the regular. */
    List<PDFont> substituteIn(Node part) throws IOException {
        substitute(part);
        List<String> words = List.copyOf(standIns.keySet());
        List<PDFont> fonts = new ArrayList<>();
        for (int from = 0; from < words.size(); from += WordFont.CAPACITY) {
            fonts.add(WordFont.of(
                    document,
                    words.subList(from, Math.min(words.size(), from + WordFont.CAPACITY)),
                    FIRST_STAND_IN + from));
        }
        return fonts;
    }

    private void substitute(Node node) {
        if (node instanceof Text text) {
            text.setData(substitute(text.getData()));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            substitute(child);
        }
    }

    private String substitute(String text) {
        if (text.codePoints().allMatch(this::isPlain)) {
            return text;
        }
        List<String> clusters = Pattern.compile("\\X")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
        StringBuilder replaced = new StringBuilder();
        for (int from = 0, to; from < clusters.size(); from = to) {
            to = from + 1;
            if (isPlain(clusters.get(from))) {
                replaced.append(clusters.get(from));
                continue;
            }
            while (to < clusters.size() && to - from < LONGEST_WORD && continuesWord(clusters, to)) {
                to++;
            }
            String word = String.join("", clusters.subList(from, to));
            replaced.appendCodePoint(standIns.computeIfAbsent(word, key -> FIRST_STAND_IN + standIns.size()));
        }
        return replaced.toString();
    }

    /** Words that run from right to left must be shaped together, or they would stand in the wrong order. */
    private boolean continuesWord(List<String> clusters, int at) {
        String previous = clusters.get(at - 1);
        String next = clusters.get(at);
        if (next.equals(" ")) {
            return at + 1 < clusters.size()
                    && WordFont.isRightToLeft(previous)
                    && WordFont.isRightToLeft(clusters.get(at + 1));
        }
        return !isPlain(next)
                && !Character.isIdeographic(next.codePointAt(0))
                && (previous.equals(" ") || WordFont.isRightToLeft(previous) == WordFont.isRightToLeft(next));
    }

    private boolean isPlain(String cluster) {
        return cluster.codePoints().allMatch(this::isPlain);
    }

    private boolean isPlain(int character) {
        return character <= '~' || plain.computeIfAbsent(character, this::needsNoShaping);
    }

    private boolean needsNoShaping(int character) {
        String text = Character.toString(character);
        try {
            regular.encode(text);
        } catch (IOException | IllegalArgumentException notInTheFont) {
            return false;
        }
        return !WordFont.isRightToLeft(text) && Character.getType(character) != Character.NON_SPACING_MARK;
    }
}
