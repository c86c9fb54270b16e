package org.erlux.workbench.help;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.custom.StyleRange;

/** Text with styles, built from left to right. A link's style has its target as data. */
final class RichText {
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    void append(String piece, StyleRange style) {
        if (!piece.isEmpty()) {
            StyleRange range = (StyleRange) style.clone();
            range.start = text.length();
            range.length = piece.length();
            styles.add(range);
            text.append(piece);
        }
    }

    int length() {
        return text.length();
    }

    String text() {
        return text.toString();
    }

    List<StyleRange> styles() {
        return styles;
    }
}
