package org.erlux.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.erlux.diagram.Theme;

/** The system shows a selected row in white, which would hide whether it meets its target. */
public final class SelectedRows {
    private static final double WASH = 0.8;

    private SelectedRows() {}

    /** Marks a table's selected rows by a light wash, on which their text keeps its colour. */
    public static void keepColours(Table table) {
        table.addListener(SWT.EraseItem, event -> {
            if ((event.detail & SWT.SELECTED) != 0) {
                wash(event, Look.themeOf(table.getShell()));
            }
        });
    }

    private static void wash(Event cell, Theme theme) {
        Color background = cell.gc.getBackground();
        cell.gc.setBackground(Look.color(theme.accent().towards(theme.background(), WASH)));
        cell.gc.fillRectangle(cell.getBounds());
        cell.gc.setBackground(background);
        cell.gc.setForeground(((TableItem) cell.item).getForeground(cell.index));
        cell.detail &= ~(SWT.SELECTED | SWT.BACKGROUND | SWT.HOT);
    }
}
