package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class ExchangeIT extends WindowStory {
    private static Text field(String label) {
        return Screen.find(Text.class, field -> {
            List<Control> all = List.of(field.getParent().getChildren());
            return all.indexOf(field) > 0
                    && all.get(all.indexOf(field) - 1) instanceof Label before
                    && before.getText().replace("&", "").equals(label);
        });
    }

    @Test
    void theUserSaysWhichColumnIsTheLoadAndExportsTheDemands() throws IOException {
        Path links = Files.writeString(folder.resolve("orchard.txt"), "Alder Birch 120\nBirch Cedar 80\n");
        Path demands = Files.writeString(folder.resolve("busy.csv"), "from,to,Weg,Last\nAlder,Cedar,200,2.5\n");
        Screen.keys("alt+f", "i");
        Text topology = field("Topology:");
        Text traffic = field("Traffic:");
        Screen.run(() -> {
            topology.setText(links.toString());
            traffic.setText(demands.toString());
        });
        Screen.find(Label.class, refusal -> refusal.getText().contains("no column is known to be the load"));
        Combo last = Screen.find(Combo.class, choice -> "What “Last” holds".equals(choice.getToolTipText()));
        Screen.click(Screen.centreOf(last));
        Screen.keys("Down", "Down", "Down", "Return");
        Screen.find(Label.class, summary -> summary.getText().endsWith("1 demand offering 2.5 Erl."));
        Screen.pressButton("Finish");
        awaitEditor("orchard");

        Path exported = folder.resolve("out.csv");
        Screen.keys("alt+f");
        Screen.chooseFile("f", "Export Traffic", exported);
        awaitStatus("Wrote 1 demand");
        assertEquals(
                "source,destination,load,class,id\nAlder,Cedar,2.5,data,Alder → Cedar\n", Files.readString(exported));
    }
}
