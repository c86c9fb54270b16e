package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.erlux.diagram.Item;
import org.erlux.diagram.shape.Point;
import org.erlux.model.OutputPort;
import org.erlux.model.Result;
import org.erlux.ui.OpenModel;
import org.erlux.ui.paint.Viewport;
import org.junit.jupiter.api.Test;

class AnalysisIT extends WindowStory {
    private static void dragThreshold(int places) {
        Item item = Screen.read(() -> canvas().diagram().scene().items().stream()
                .filter(each -> each.role() instanceof Item.ThresholdMark)
                .findFirst()
                .orElseThrow());
        Viewport view = Screen.read(canvas()::viewport);
        Point grip = item.area().centre();
        Point goal = new Point(((Item.ThresholdMark) item.role()).xOf(places), grip.y());
        Screen.drag(onDisplay(canvas(), view.toScreen(grip)), onDisplay(canvas(), view.toScreen(goal)));
    }

    private static void toggleLiveAnalysis() {
        Predicate<ToolItem> toggle = item -> item.getText().equals("Analyse as I Edit");
        ToolBar bar =
                Screen.find(ToolBar.class, each -> Stream.of(each.getItems()).anyMatch(toggle));
        Rectangle button = Screen.read(() -> Stream.of(bar.getItems())
                .filter(toggle)
                .findFirst()
                .orElseThrow()
                .getBounds());
        Screen.click(onDisplay(bar, new Point(button.x + 10, button.y + 10)));
    }

    @Test
    void resultsAreOneUndoableStepAndTurnStaleWhenAThresholdIsDragged() throws IOException {
        openExample("diffserv-switch");
        Screen.chooseFromMenu(canvas(), onCanvas(0.02, 0.02), "Run Analysis");
        awaitBadges(named("out1"), "gold 1.4e-5 ✗", "silver 7.9e-4 ✓");
        dragThreshold(9);
        awaitBadges(named("out1"), "gold 1.4e-5 stale", "silver 7.9e-4 stale");
        awaitBadges(named("out4"), "gold 9.5e-6 ✓");
        Screen.keys("ctrl+z");
        awaitBadges(named("out1"), "gold 1.4e-5 ✗", "silver 7.9e-4 ✓");
        Screen.keys("ctrl+z");
        awaitBadges(named("out4"));
        Screen.await(false, () -> editor().isDirty());
    }

    @Test
    void theSubmenuSaysWhyAMethodDoesNotApplyAndOffersASolverThatWasDroppedIn() throws IOException {
        openExample("diffserv-switch");
        List<String> methods = Screen.chooseFromMenu(canvas(), on(named("out4")), "Analyse With", "Engset");
        assertTrue(methods.stream().anyMatch(item -> item.startsWith("Erlang B: exact  — ")), methods.toString());
        Screen.await(
                List.of("engset"),
                () -> ((OutputPort) named("out4"))
                        .getResults().stream().map(Result::getMethod).toList());
    }

    @Test
    void analyseAsIEditFollowsEachChangeAndAddsNoStepToUndo() throws IOException {
        Path file = openExample("diffserv-switch");
        toggleLiveAnalysis();
        try {
            awaitBadges(named("out1"), "gold 1.4e-5 ✗", "silver 7.9e-4 ✓");
            assertFalse(Screen.read(editor()::isDirty));
            Screen.click(on(named("out1")));
            enter("silver", "11");
            awaitBadges(named("out1"), "gold 4.0e-6 ✓", "silver 1.2e-3 ✓");
            Screen.keys("ctrl+s");
            Screen.await(false, () -> editor().isDirty());
            assertTrue(Files.readString(file).contains("value=\"3.9918696845"));
            Screen.keys("ctrl+z");
            awaitBadges(named("out1"), "gold 1.4e-5 ✗", "silver 7.9e-4 ✓");
            assertFalse(Screen.read(
                    () -> OpenModel.of(network()).domain().getCommandStack().canUndo()));
        } finally {
            toggleLiveAnalysis();
        }
    }
}
