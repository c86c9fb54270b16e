package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;

/** A cell's field sets what it was opened for, whatever is clicked meanwhile. */
class CellEditIT extends WindowStory {
    private static final int NAME = 0;
    private static final int STATUS = 7;

    private static void click(Table table, int row, int column) {
        Screen.click(Screen.read(() -> {
            Rectangle cell = table.getItem(row).getBounds(column);
            return table.toDisplay(cell.x + 5, cell.y + 5);
        }));
        Screen.await(row, table::getSelectionIndex);
    }

    private Text refusedField(Table links) {
        click(links, 0, STATUS);
        Screen.keys("F2");
        Text field = Screen.find(Text.class, text -> text.getParent() == links && text.isFocusControl());
        Screen.type("-1");
        Screen.keys("Return");
        awaitStatus("Nothing was changed.");
        return field;
    }

    private List<Integer> wavelengths() {
        return network().getLinks().stream()
                .map(link -> link.getFrom().getWavelengths().getCount())
                .toList();
    }

    @Test
    void aRefusedTextIsCorrectedInPlaceOrDroppedWhenAnotherRowIsClicked() throws IOException {
        openExample("nsfnet");
        Screen.run(() -> {
            try {
                page().showView("org.erlux.ui.links");
            } catch (PartInitException broken) {
                throw new IllegalStateException(broken);
            }
        });
        Table links = Screen.find(
                Table.class,
                table -> table.getColumnCount() > 0
                        && table.getColumn(NAME).getText().equals("Link"));
        List<Integer> expected = new ArrayList<>(Screen.read(this::wavelengths));

        refusedField(links);
        Screen.keys("ctrl+a");
        Screen.type("77");
        Screen.keys("Return");
        expected.set(0, 77);
        Screen.await(expected, this::wavelengths);

        Text field = refusedField(links);
        click(links, 1, NAME);
        Screen.await(true, field::isDisposed);
        assertEquals(expected, Screen.read(this::wavelengths));
    }
}
