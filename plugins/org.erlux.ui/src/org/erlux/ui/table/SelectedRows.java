package org.erlux.ui.table;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.erlux.diagram.Theme;
import org.erlux.ui.Look;

/** The system shows a selected row in white, which would hide whether it meets its target. */
public final class SelectedRows {
    private static final double WASH = 0.8;
    private static final int PADDING = 4;

    private SelectedRows() {}

    /** Marks the selected rows of a table of text by a light wash, on which the text keeps its colour. */
    public static void keepColours(Table table) {
        table.addListener(SWT.EraseItem, cell -> {
            if ((cell.detail & SWT.SELECTED) != 0) {
                wash(cell, Look.themeOf(table.getShell()));
            }
            // Once a table has this listener, SWT on GTK would draw all its text in the table's own colour.
            cell.detail &= ~SWT.FOREGROUND;
        });
        table.addListener(SWT.PaintItem, cell -> write(cell, table));
    }

    private static void wash(Event cell, Theme theme) {
        Color background = cell.gc.getBackground();
        cell.gc.setBackground(Look.color(theme.accent().towards(theme.background(), WASH)));
        cell.gc.fillRectangle(cell.getBounds());
        cell.gc.setBackground(background);
        cell.detail &= ~(SWT.SELECTED | SWT.BACKGROUND | SWT.HOT);
    }

    private static void write(Event cell, Table table) {
        TableItem item = (TableItem) cell.item;
        String text = item.getText(cell.index);
        if (text.isEmpty()) {
            return;
        }
        Point size = cell.gc.stringExtent(text);
        Rectangle area = item.getBounds(cell.index);
        boolean right = table.getColumn(cell.index).getAlignment() == SWT.RIGHT;
        cell.gc.setForeground(item.getForeground(cell.index));
        cell.gc.drawString(
                text,
                right ? area.x + area.width - size.x - PADDING : area.x + PADDING,
                cell.y + (cell.height - size.y) / 2,
                true);
    }
}
