package org.erlux.workbench.help;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Display;
import org.erlux.diagram.Theme;
import org.erlux.ui.Look;

/** A table whose cells wrap. As in a browser, a column gets room for its longest word, and a share of what is left. */
final class PageTable {
    private static final int PAD_X = 8;
    private static final int PAD_Y = 4;

    private final Font font;
    private final Theme theme;
    private final int[] least;
    private final int[] most;
    private int rows;

    PageTable(int columns, Font font, Theme theme) {
        this.font = font;
        this.theme = theme;
        least = new int[columns];
        most = new int[columns];
    }

    /** Adds a row. The first is the header. */
    Inset addRow(List<RichText> cells) {
        Row row = new Row(rows++ == 0);
        for (int column = 0; column < cells.size(); column++) {
            TextLayout cell = layoutOf(cells.get(column));
            least[column] = Math.max(least[column], widestWord(cell) + 2 * PAD_X + 2);
            most[column] = Math.max(least[column], Math.max(most[column], cell.getBounds().width + 2 * PAD_X + 2));
            row.cells.add(cell);
        }
        return row;
    }

    private TextLayout layoutOf(RichText text) {
        TextLayout layout = new TextLayout(Display.getCurrent());
        layout.setFont(font);
        layout.setText(text.text());
        text.styles().forEach(style -> layout.setStyle(style, style.start, style.start + style.length - 1));
        return layout;
    }

    private static int widestWord(TextLayout cell) {
        BreakIterator breaks = BreakIterator.getLineInstance();
        breaks.setText(cell.getText());
        int widest = 0;
        for (int start = 0, end = breaks.next(); end != BreakIterator.DONE; start = end, end = breaks.next()) {
            widest = Math.max(widest, cell.getBounds(start, end - 1).width);
        }
        return widest;
    }

    private int[] widthsFor(int available) {
        int needed = Arrays.stream(least).sum();
        int wanted = Arrays.stream(most).sum();
        if (wanted <= available) {
            return most;
        }
        return IntStream.range(0, least.length)
                .map(column -> needed >= available
                        ? least[column] * available / needed
                        : least[column] + (most[column] - least[column]) * (available - needed) / (wanted - needed))
                .toArray();
    }

    private final class Row implements Inset {
        private final boolean header;
        private final List<TextLayout> cells = new ArrayList<>();
        private int[] widths;
        private int height;

        Row(boolean header) {
            this.header = header;
        }

        @Override
        public int fit(int width) {
            widths = widthsFor(width);
            height = 0;
            for (int column = 0; column < cells.size(); column++) {
                cells.get(column).setWidth(Math.max(1, widths[column] - 2 * PAD_X));
                height = Math.max(height, cells.get(column).getBounds().height + 2 * PAD_Y);
            }
            return height;
        }

        @Override
        public void paint(GC gc, int x, int y) {
            if (header) {
                gc.setBackground(Look.color(theme.panel()));
                gc.fillRectangle(x, y, leftOf(cells.size()), height);
            }
            gc.setForeground(Look.color(theme.outline()));
            gc.drawLine(x, y + height - 1, x + leftOf(cells.size()), y + height - 1);
            gc.setForeground(Look.color(theme.text()));
            for (int column = 0; column < cells.size(); column++) {
                cells.get(column).draw(gc, x + leftOf(column) + PAD_X, y + PAD_Y);
            }
        }

        private int leftOf(int column) {
            return Arrays.stream(widths, 0, column).sum();
        }

        @Override
        public String text() {
            return cells.stream().map(TextLayout::getText).collect(Collectors.joining("\t"));
        }

        @Override
        public Optional<String> linkAt(int x, int y) {
            for (int column = 0; column < cells.size(); column++) {
                TextLayout cell = cells.get(column);
                int across = x - leftOf(column) - PAD_X;
                int offset = cell.getOffset(across, y - PAD_Y, null);
                if (offset < cell.getText().length()
                        && cell.getBounds(offset, offset).contains(across, y - PAD_Y)
                        && cell.getStyle(offset).data instanceof String target) {
                    return Optional.of(target);
                }
            }
            return Optional.empty();
        }

        @Override
        public void dispose() {
            cells.forEach(TextLayout::dispose);
        }
    }
}
