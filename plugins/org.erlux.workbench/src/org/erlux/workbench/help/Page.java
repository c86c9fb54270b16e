package org.erlux.workbench.help;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.erlux.diagram.Theme;
import org.erlux.ui.Look;

/** A Markdown page, turned into styled text with insets. Every position is an offset in that text. */
final class Page {
    /** A paragraph of a list, which hangs from its marker if it has one. */
    record Indent(int offset, int depth, boolean marked) {}

    /** Lines of code. */
    record Listing(int start, int end) {}

    static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final int[] HEADING_POINTS = {9, 4, 1};

    private final Path file;
    private final Theme theme;
    private final ResourceManager fonts;
    private final RichText body = new RichText();
    private final NavigableMap<Integer, Inset> insets = new TreeMap<>();
    private final Map<String, Integer> sections = new HashMap<>();
    private final List<Indent> indents = new ArrayList<>();
    private final List<Listing> listings = new ArrayList<>();

    Page(Path file, String markdown, Theme theme, ResourceManager fonts) {
        this.file = file;
        this.theme = theme;
        this.fonts = fonts;
        for (Node block : childrenOf(PARSER.parse(markdown))) {
            add(block, 0);
            endLine();
        }
    }

    RichText body() {
        return body;
    }

    NavigableMap<Integer, Inset> insets() {
        return insets;
    }

    Map<String, Integer> sections() {
        return sections;
    }

    List<Indent> indents() {
        return indents;
    }

    List<Listing> listings() {
        return listings;
    }

    void dispose() {
        insets.values().forEach(Inset::dispose);
    }

    private void add(Node block, int depth) {
        if (block instanceof Heading heading) {
            addHeading(heading);
        } else if (block instanceof Paragraph) {
            addInline(block, new StyleRange(), body);
            endLine();
        } else if (block instanceof ListBlock list) {
            addList(list, depth + 1);
        } else if (block instanceof FencedCodeBlock code) {
            addListing(code.getLiteral());
        } else if (block instanceof IndentedCodeBlock code) {
            addListing(code.getLiteral());
        } else if (block instanceof TableBlock table) {
            addTable(table);
        } else {
            childrenOf(block).forEach(child -> add(child, depth));
        }
    }

    private void addHeading(Heading heading) {
        StyleRange style = new StyleRange();
        style.font = fonts.create(FontDescriptor.createFrom(Look.bold())
                .increaseHeight(HEADING_POINTS[Math.min(heading.getLevel(), HEADING_POINTS.length) - 1]));
        sections.putIfAbsent(Address.sectionOf(wordsOf(heading)), body.length());
        addInline(heading, style, body);
        endLine();
    }

    private void addList(ListBlock list, int depth) {
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : childrenOf(list)) {
            indents.add(new Indent(body.length(), depth, true));
            body.append(list instanceof OrderedList ? number++ + ".\t" : "•\t", new StyleRange());
            for (Node part : childrenOf(item)) {
                if (part instanceof Paragraph && part.getPrevious() != null) {
                    indents.add(new Indent(body.length(), depth, false));
                }
                add(part, depth);
            }
        }
    }

    private void addListing(String code) {
        StyleRange style = new StyleRange();
        style.font = codeFont();
        listings.add(new Listing(body.length(), body.length() + code.length()));
        body.append(code, style);
    }

    private void addTable(TableBlock block) {
        List<Node> rows = childrenOf(block).stream()
                .flatMap(part -> childrenOf(part).stream())
                .toList();
        if (rows.stream()
                .flatMap(row -> childrenOf(row).stream())
                .anyMatch(cell -> cell.getFirstChild() instanceof Image)) {
            addGallery(rows);
            return;
        }
        PageTable table = new PageTable(childrenOf(rows.get(0)).size(), JFaceResources.getDialogFont(), theme);
        for (Node row : rows) {
            List<RichText> cells = new ArrayList<>();
            for (Node cell : childrenOf(row)) {
                RichText text = new RichText();
                addInline(cell, new StyleRange(), text);
                cells.add(text);
            }
            addInset(table.addRow(cells));
            endLine();
        }
    }

    /** Pictures side by side would be too small to read, so each goes under its column's header. */
    private void addGallery(List<Node> rows) {
        for (int column = 0; column < childrenOf(rows.get(0)).size(); column++) {
            for (Node row : rows) {
                addInline(childrenOf(row).get(column), new StyleRange(), body);
                endLine();
            }
        }
    }

    private void addInline(Node node, StyleRange outer, RichText into) {
        StyleRange style = styleOf(node, outer);
        if (node instanceof Text text) {
            into.append(text.getLiteral(), style);
        } else if (node instanceof Code code) {
            into.append(code.getLiteral(), style);
        } else if (node instanceof HtmlInline tag) {
            into.append(tag.getLiteral(), style);
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            into.append(node instanceof SoftLineBreak ? " " : "\n", style);
        } else if (node instanceof Image image && into == body) {
            addPicture(image);
        } else {
            childrenOf(node).forEach(child -> addInline(child, style, into));
        }
    }

    private StyleRange styleOf(Node node, StyleRange outer) {
        StyleRange style = (StyleRange) outer.clone();
        if (node instanceof Link link) {
            style.data = link.getDestination();
            style.underline = true;
            style.foreground = Look.color(theme.accent());
        } else if (node instanceof StrongEmphasis || node instanceof TableCell cell && cell.isHeader()) {
            style.font = Look.bold();
        } else if (node instanceof Emphasis) {
            style.font = JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT);
        } else if (node instanceof Code) {
            style.font = codeFont();
        }
        return style;
    }

    private Font codeFont() {
        FontData code = JFaceResources.getTextFont().getFontData()[0];
        int points = JFaceResources.getDialogFont().getFontData()[0].getHeight();
        return fonts.create(FontDescriptor.createFrom(code.getName(), points, SWT.NORMAL));
    }

    private void addPicture(Image image) {
        if (image.getPrevious() != null) {
            endLine();
        }
        try {
            addInset(new Picture(file.resolveSibling(image.getDestination()), wordsOf(image)));
        } catch (SWTException unreadable) {
            body.append("[The picture " + image.getDestination() + " cannot be read.]", new StyleRange());
        }
    }

    private void addInset(Inset inset) {
        StyleRange style = new StyleRange();
        style.data = inset;
        insets.put(body.length(), inset);
        body.append(Inset.MARK, style);
    }

    private void endLine() {
        body.append("\n", new StyleRange());
    }

    private String wordsOf(Node node) {
        RichText words = new RichText();
        addInline(node, new StyleRange(), words);
        return words.text();
    }

    private static List<Node> childrenOf(Node parent) {
        return Stream.iterate(parent.getFirstChild(), child -> child != null, Node::getNext)
                .toList();
    }
}
