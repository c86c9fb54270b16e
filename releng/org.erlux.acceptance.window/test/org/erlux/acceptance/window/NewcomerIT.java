package org.erlux.acceptance.window;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Link;
import org.erlux.diagram.shape.Point;
import org.erlux.edit.CreationTool;
import org.erlux.model.SlottedSource;
import org.junit.jupiter.api.Test;

class NewcomerIT extends WindowStory {
    @Test
    void drawsASwitchWithAPbsoBufferAndTwoClassesAnalysesSavesAndReopensIt() {
        Screen.click(
                onDisplay(Screen.find(Link.class, link -> link.getText().contains("New model")), new Point(20, 8)));
        awaitEditor("Untitled");
        Screen.click(inPalette(CreationTool.SWITCH));
        Screen.click(onCanvas(0.5, 0.5));
        Screen.doubleClick(on(named("S1")));
        Screen.await(named("S1"), () -> canvas().subject());
        Screen.drag(inPalette(CreationTool.OUTPUT_PORT), onCanvas(0.5, 0.5));
        enter("Wavelengths", "1");
        Screen.chooseFromMenu(canvas(), on(named("source 1")), "Change Kind", "Slotted");
        Screen.await(true, () -> network().getSwitches().get(0).getSources().get(0) instanceof SlottedSource);
        enter("Load", "0.8");
        Screen.drag(inPalette(CreationTool.BUFFER), on(named("out1")));
        Screen.click(inPalette(CreationTool.TRAFFIC_CLASS));
        Screen.click(on(named("out1")));
        enter("Loss target", "1e-3");

        Screen.chooseFromMenu(canvas(), on(named("out1")), "Run Analysis");
        awaitBadges(named("out1"), "gold 1.4e-5", "silver 7.9e-4 ✓");

        Path file = folder.resolve("first.erlux");
        Screen.chooseFile("ctrl+s", "Save Model", file);
        Screen.await("first.erlux – Erlux", () -> Screen.mainShell().getText());
        Screen.keys("ctrl+w");
        Screen.click(
                onDisplay(Screen.find(Link.class, link -> link.getText().contains("first.erlux")), new Point(20, 8)));
        awaitEditor("first.erlux");
        awaitBadges(named("out1"), "gold 1.4e-5", "silver 7.9e-4 ✓");
    }
}
