package org.erlux.workbench.help;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.erlux.diagram.Theme;
import org.erlux.ui.EditCommands;
import org.erlux.ui.Look;

/** Shows a {@link Page}. SWT's browser is not used, since on Linux it needs WebKit, which many machines lack. */
final class PageView extends StyledText {
    private static final int MARGIN = 24;
    private static final int INDENT = 24;
    private static final int LEAST_WIDTH = 100;
    private static final int LINES_A_KEY = 3;

    private Page page;
    private int fittedWidth;

    PageView(Composite parent, Consumer<String> follow) {
        super(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        setFont(JFaceResources.getDialogFont());
        setMargins(MARGIN, 0, MARGIN, 0);
        setCaret(null);
        addPaintObjectListener(event -> {
            if (event.style.data instanceof Inset inset) {
                inset.paint(event.gc, event.x, event.y);
            }
        });
        addListener(SWT.Resize, event -> {
            if (page != null && fittedWidth != width()) {
                int top = getTopIndex();
                applyStyles();
                setTopIndex(top);
            }
        });
        addListener(
                SWT.MouseMove,
                event -> setCursor(
                        linkAt(event.x, event.y).isPresent() ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && getSelectionCount() == 0) {
                linkAt(event.x, event.y).ifPresent(follow);
            }
        });
        addListener(SWT.Dispose, event -> Optional.ofNullable(page).ifPresent(Page::dispose));
        setKeyBinding(SWT.MOD1 | 'A', ST.SELECT_ALL);
    }

    /** Shows a page in place of the last, which it disposes. */
    void show(Page next, Theme theme) {
        Optional.ofNullable(page).ifPresent(Page::dispose);
        page = next;
        setBackground(Look.color(theme.background()));
        setForeground(Look.color(theme.text()));
        setMarginColor(getBackground());
        setText(page.body().text());
        for (Page.Indent indent : page.indents()) {
            int line = getLineAtOffset(indent.offset());
            setLineIndent(line, 1, INDENT * (indent.depth() - (indent.marked() ? 1 : 0)));
            setLineWrapIndent(line, 1, INDENT * indent.depth());
            setLineTabStops(line, 1, new int[] {INDENT * indent.depth()});
        }
        for (Page.Listing listing : page.listings()) {
            int first = getLineAtOffset(listing.start());
            setLineBackground(first, getLineAtOffset(listing.end()) - first, Look.color(theme.panel()));
        }
        applyStyles();
    }

    void showSection(String section) {
        int offset = page.sections().getOrDefault(section, 0);
        setSelection(offset);
        setTopIndex(getLineAtOffset(offset));
    }

    /** Selects the next place after the selection that has some words, and tells whether there is one. */
    boolean find(String words) {
        String text = getText();
        for (int offset = getSelection().y; offset < text.length(); offset++) {
            Inset inset = page.insets().get(offset);
            if (inset == null
                    ? text.regionMatches(true, offset, words, 0, words.length())
                    : inset.text().toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT))) {
                setSelection(offset, offset + (inset == null ? words.length() : 1));
                setTopIndex(Math.max(0, getLineAtOffset(offset) - 2));
                return true;
            }
        }
        return false;
    }

    @Override
    public void copy() {
        String text = getText();
        if (getSelectionCount() > 0) {
            EditCommands.copyText(IntStream.range(getSelection().x, getSelection().y)
                    .mapToObj(offset -> page.insets().containsKey(offset)
                            ? page.insets().get(offset).text()
                            : text.substring(offset, offset + 1))
                    .collect(Collectors.joining()));
        }
    }

    /** There is no caret to move, so the keys scroll. */
    @Override
    public void invokeAction(int action) {
        switch (action) {
            case ST.LINE_DOWN -> setTopPixel(getTopPixel() + LINES_A_KEY * getLineHeight());
            case ST.LINE_UP -> setTopPixel(getTopPixel() - LINES_A_KEY * getLineHeight());
            case ST.PAGE_DOWN -> setTopPixel(getTopPixel() + getClientArea().height - getLineHeight());
            case ST.PAGE_UP -> setTopPixel(getTopPixel() - getClientArea().height + getLineHeight());
            case ST.LINE_START -> super.invokeAction(ST.TEXT_START);
            case ST.LINE_END -> super.invokeAction(ST.TEXT_END);
            default -> super.invokeAction(action);
        }
    }

    private int width() {
        return Math.max(LEAST_WIDTH, getClientArea().width - 2 * MARGIN - 2);
    }

    private void applyStyles() {
        fittedWidth = width();
        int descent = getLineHeight() - getBaseline();
        for (StyleRange style : page.body().styles()) {
            if (style.data instanceof Inset inset) {
                style.metrics = new GlyphMetrics(Math.max(0, inset.fit(fittedWidth) - descent), descent, fittedWidth);
            }
        }
        setStyleRanges(page.body().styles().toArray(StyleRange[]::new));
    }

    private Optional<String> linkAt(int x, int y) {
        int line = getLineIndex(y);
        Map<Integer, Inset> insets = page.insets();
        if (insets.containsKey(getOffsetAtLine(line))) {
            return insets.get(getOffsetAtLine(line)).linkAt(x - MARGIN, y - getLinePixel(line));
        }
        int offset = getOffsetAtPoint(new Point(x, y));
        StyleRange style = offset < 0 || offset >= getCharCount() ? null : getStyleRangeAtOffset(offset);
        return style != null && style.data instanceof String target ? Optional.of(target) : Optional.empty();
    }
}
