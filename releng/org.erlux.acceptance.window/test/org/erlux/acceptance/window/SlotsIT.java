package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Label;
import org.erlux.editor.ModelEditors;
import org.erlux.model.query.Models;
import org.junit.jupiter.api.Test;

class SlotsIT extends WindowStory {
    @Test
    void theFewestSlotsAreAppliedAndTakenBackAsOneChange() throws IOException {
        String mesh = Files.readString(Path.of(System.getProperty("erlux.home"), "examples/allocators/mesh.erlux"));
        // With one width, one path and conversion, a formula answers at once.
        Path model = Files.writeString(
                folder.resolve("mesh.erlux"),
                mesh.replace("widths=\"1,2,4\"", "widths=\"4\" lossTarget=\"1e-6\"")
                        .replace("paths=\"3\"", "")
                        .replace("conversion=\"none\"", ""));
        Screen.run(() -> ModelEditors.open(page(), model));
        awaitEditor("mesh.erlux");
        List<Integer> before = Screen.read(SlotsIT::slots);

        Screen.chooseFromMenu(canvas(), onCanvas(0.02, 0.02), "Recommend", "Fewest Slots");
        Screen.find(Label.class, label -> label.getText().contains("a target is missed"));
        int proposed = Screen.read(
                () -> network().getRecommendations().get(0).getProposed().get(0).intValue());
        assertTrue(proposed > before.get(0));
        Screen.pressButton("Apply");
        Screen.await(List.of(proposed), SlotsIT::slots);
        Screen.click(onCanvas(0.02, 0.02));
        Screen.keys("ctrl+z");
        Screen.await(before, SlotsIT::slots);
    }

    private static List<Integer> slots() {
        return Models.portsOf(network()).stream()
                .map(port -> port.getWavelengths().getCount())
                .distinct()
                .toList();
    }
}
