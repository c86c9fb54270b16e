package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.erlux.edit.Deletion;
import org.erlux.model.Demand;
import org.erlux.ui.EditCommands;
import org.erlux.ui.OpenModel;
import org.junit.jupiter.api.Test;

/** Demands set in bulk, and the tables of demands and links edited in place. */
class TrafficIT extends WindowStory {
    private static Table show(String view, String firstColumn) {
        Screen.run(() -> {
            try {
                page().showView("org.erlux.ui." + view);
            } catch (PartInitException broken) {
                throw new IllegalStateException(broken);
            }
        });
        return Screen.find(
                Table.class,
                table -> table.getColumnCount() > 0
                        && table.getColumn(0).getText().equals(firstColumn));
    }

    /** By way of the column of statuses, which is not edited. */
    private static void selectAllRows(Table table, int status) {
        Screen.click(Screen.read(() -> {
            Rectangle cell = table.getItem(0).getBounds(status);
            return table.toDisplay(cell.x + 5, cell.y + 5);
        }));
        Screen.keys("ctrl+a");
    }

    private static void typeInCell(Table table, String text) {
        Screen.keys("F2");
        Screen.find(Text.class, field -> field.getParent() == table && field.isFocusControl());
        Screen.type(text);
        Screen.keys("Return");
    }

    private static List<Double> loads() {
        return network().getDemands().stream().map(Demand::getLoad).distinct().toList();
    }

    @Test
    void demandsAreMadeEditedCopiedAndPastedBack() throws IOException {
        openExample("nsfnet");
        Screen.keys("alt+e", "i", "a");
        Screen.find(Label.class, summary -> summary.getText().endsWith("182 demands offering 18.2 Erl."));

        Screen.pressButton("Set Traffic");
        Screen.await(List.of(0.1), TrafficIT::loads);

        Table demands = show("demands", "Demand");
        selectAllRows(demands, 9);
        typeInCell(demands, "-1");
        awaitStatus("Nothing was changed. Load is -1.");

        Screen.keys("ctrl+a");
        Screen.type("0.123456789");
        Screen.keys("Return");
        Screen.await(List.of(0.123456789), TrafficIT::loads);

        Screen.keys("ctrl+c", "ctrl+z");
        Screen.await(List.of(0.1), TrafficIT::loads);
        String copied = Screen.read(EditCommands::clipboardText);
        assertTrue(copied.startsWith("Demand\tFrom\tTo\tClass\tLoad (Erl)\t"), copied);
        assertEquals("0.123456789", copied.lines().toList().get(182).split("\t")[4]);
        Screen.keys("ctrl+v");
        Screen.find(Label.class, summary -> summary.getText().endsWith("182 demands offering 22.4691 Erl."));

        Screen.pressButton("Set Traffic");
        Screen.await(List.of(0.123456789), TrafficIT::loads);
    }

    @Test
    void aLargeTableIsBlankUntilItHasCaughtUp() throws IOException {
        openExample("nsfnet");
        Table demands = show("demands", "Demand");
        OpenModel model = Screen.read(() -> OpenModel.of(network()));
        List<Demand> all = model.network().getDemands();
        Screen.run(() -> model.edit("Add", () -> {
            while (all.size() < 2100) {
                Demand copy = EcoreUtil.copy(all.get(0));
                copy.setId(null);
                copy.setName("copy " + all.size());
                all.add(copy);
            }
        }));
        Screen.await(2100, demands::getItemCount);
        String first = Screen.read(() -> demands.getItem(0).getText(0));

        CompletableFuture<String> meanwhile = new CompletableFuture<>();
        Screen.run(() -> {
            model.addListener(() -> meanwhile.complete(demands.getItem(0).getText(0)));
            model.edit("Delete", () -> Deletion.delete(List.of(all.get(2099))));
        });
        Screen.await(2099, demands::getItemCount);
        assertEquals("", meanwhile.join());
        assertFalse(first.isEmpty());
        assertEquals(first, Screen.read(() -> demands.getItem(0).getText(0)));
    }

    @Test
    void everyLinkGetsItsWavelengthsInOneStep() throws IOException {
        openExample("nsfnet");
        Table links = show("links", "Link");
        selectAllRows(links, 7);
        typeInCell(links, "77");
        Screen.await(
                List.of(77),
                () -> network().getLinks().stream()
                        .map(link -> link.getFrom().getWavelengths().getCount())
                        .distinct()
                        .toList());

        Screen.keys("ctrl+z");
        Screen.await(false, () -> editor().isDirty());
    }
}
