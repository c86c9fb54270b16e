package org.erlux.editor.input;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.erlux.diagram.Theme;
import org.erlux.diagram.shape.Rect;
import org.erlux.edit.ConnectionTool;
import org.erlux.edit.CreationTool;
import org.erlux.edit.Tool;
import org.erlux.edit.label.Icons;
import org.erlux.model.Network;
import org.erlux.ui.Look;

/** The tools, in a column. Click one and then the diagram, or drag one onto it. */
public final class Palette extends Canvas {
    private static final int ROW = 26;
    private static final int INDENT = 12;
    private static final int ICON = 16;

    /** A heading, which has no icon, or a tool; the pointer is the tool null. */
    private record Row(String label, URL icon, Tool tool) {}

    private final List<Row> all = new ArrayList<>();
    private List<Row> rows = all;
    private Tool tool;
    private Row hovered;
    private Consumer<Tool> onChoice = chosen -> {};

    public Palette(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS);
        all.add(new Row("Select", Palette.class.getResource("/icons/pointer.svg"), null));
        addGroup(
                "Network",
                CreationTool.SWITCH,
                ConnectionTool.LINK,
                ConnectionTool.ONE_WAY_LINK,
                ConnectionTool.DEMAND);
        addGroup(
                "Switch",
                CreationTool.OUTPUT_PORT,
                CreationTool.INPUT_PORT,
                CreationTool.WAVELENGTH,
                CreationTool.CONVERTERS,
                CreationTool.BUFFER);
        addGroup(
                "Traffic",
                CreationTool.TRAFFIC_CLASS,
                CreationTool.POISSON_SOURCE,
                CreationTool.ON_OFF_SOURCE,
                CreationTool.SLOTTED_SOURCE,
                ConnectionTool.FEED);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseMove, event -> hover(event.x >= 0 && event.x < getSize().x ? rowAt(event.y) : null));
        addListener(SWT.MouseExit, event -> hover(null));
        addListener(SWT.MouseDown, event -> {
            if (event.button == 1 && rowAt(event.y) != null) {
                choose(rowAt(event.y).tool());
            }
        });
    }

    private void addGroup(String title, Tool... tools) {
        all.add(new Row(title, null, null));
        Stream.of(tools).forEach(each -> all.add(new Row(each.label(), Icons.named(each.icon()), each)));
    }

    /** Offers the tools that are of use in a model. */
    public void showFor(Network network) {
        List<Row> wanted = all.stream()
                .filter(row -> row.tool() == null || row.tool().appliesTo(network))
                .map(row -> row.tool() == null ? row : new Row(row.tool().labelIn(network), row.icon(), row.tool()))
                .toList();
        if (!wanted.stream()
                .map(Row::label)
                .toList()
                .equals(rows.stream().map(Row::label).toList())) {
            rows = wanted;
            choose(tool != null && tool.appliesTo(network) ? tool : null);
            redraw();
        }
    }

    /** The tool in hand; null for selecting. */
    public Tool tool() {
        return tool;
    }

    void choose(Tool chosen) {
        if (chosen != tool) {
            tool = chosen;
            redraw();
            onChoice.accept(chosen);
        }
    }

    public void onChoice(Consumer<Tool> listener) {
        onChoice = listener;
    }

    /** Where a tool's row is. */
    public Rect areaOf(Tool wanted) {
        int index = rows.stream().map(Row::tool).toList().indexOf(wanted);
        return new Rect(0, index * rowHeight(), getSize().x, rowHeight());
    }

    public int preferredWidth() {
        GC gc = new GC(this);
        int widest = rows.stream()
                .mapToInt(row -> gc.stringExtent(row.label()).x)
                .max()
                .orElseThrow();
        gc.dispose();
        return widest + ICON + 3 * INDENT;
    }

    /** In a low window the rows close up, so that every tool stays within reach. */
    private int rowHeight() {
        return Math.max(1, Math.min(ROW, getSize().y / rows.size()));
    }

    private Row rowAt(int y) {
        int index = Math.floorDiv(y, rowHeight());
        return index >= 0 && index < rows.size() && rows.get(index).icon() != null ? rows.get(index) : null;
    }

    private void hover(Row row) {
        if (row != hovered) {
            hovered = row;
            setToolTipText(row == null || row.tool() == null ? null : row.tool().hint());
            redraw();
        }
    }

    private void paint(GC gc) {
        Theme theme = Look.themeOf(getShell());
        int width = getSize().x;
        gc.setAntialias(SWT.ON);
        gc.setBackground(Look.color(theme.panel()));
        gc.fillRectangle(getClientArea());
        int top = 0;
        for (Row row : rows) {
            int textTop = top + (rowHeight() - gc.stringExtent(row.label()).y) / 2;
            if (row.icon() == null) {
                gc.setForeground(Look.color(theme.muted()));
                gc.drawString(row.label(), INDENT, textTop + 2, true);
            } else {
                if (row.tool() == tool || row == hovered) {
                    gc.setBackground(
                            Look.color(theme.panel().towards(theme.accent(), row.tool() == tool ? 0.24 : 0.1)));
                    gc.fillRoundRectangle(4, top + 1, width - 8, rowHeight() - 2, 8, 8);
                }
                gc.drawImage(Look.icon(row.icon()), INDENT, top + (rowHeight() - ICON) / 2);
                gc.setForeground(Look.color(theme.text()));
                gc.drawString(row.label(), ICON + INDENT + 8, textTop, true);
            }
            top += rowHeight();
        }
    }
}
