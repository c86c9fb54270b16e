package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.erlux.diagram.shape.Caption;
import org.erlux.model.Fit;
import org.erlux.model.Link;
import org.erlux.model.Switching;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.junit.jupiter.api.Test;

class CircuitsIT extends WindowStory {
    private static List<String> legend() {
        return canvas().diagram().legend().items().stream()
                .flatMap(item -> item.shapes().stream())
                .filter(Caption.class::isInstance)
                .map(shape -> ((Caption) shape).text())
                .toList();
    }

    private static void awaitSpectrum(String part) {
        Screen.find(
                Label.class,
                label -> label.getText().startsWith("One moment")
                        && label.getText().contains(part));
    }

    @Test
    void theSpectrumAndTheBlockingFollowAnEdit() throws IOException {
        openExample("nsfnet-flex-grid");
        Screen.execute("org.erlux.ui.showSpectrum");
        awaitSpectrum("first fit");

        // So few slots that the simulation is short, and that capacity is what requests lack.
        enter("Slots", "8");
        Screen.await(
                List.of(8),
                () -> network().getLinks().stream()
                        .map(link -> link.getFrom().getWavelengths().getCount())
                        .distinct()
                        .toList());
        Screen.run(() -> OpenModel.of(network()).edit("Fit", () -> network().setFit(Fit.BEST)));
        awaitSpectrum("best fit");
        Screen.execute("org.erlux.ui.runAnalysis");
        Screen.await(
                true, () -> legend().stream().anyMatch(text -> text.matches("blocking 0\\.\\d+: \\d+% no capacity.*")));
        assertTrue(Screen.read(CircuitsIT::legend).contains("Slots in use"));

        Canvas spectrum =
                Screen.find(Canvas.class, each -> each.getClass() == Canvas.class && each.getVerticalBar() != null);
        Screen.click(Screen.read(() -> spectrum.toDisplay(60, 22)));
        Screen.await(true, () -> ModelFocus.current().selection().get(0) instanceof Link);

        Screen.run(() -> OpenModel.of(network()).edit("Bursts", () -> network().setSwitching(Switching.BURST)));
        Screen.find(Label.class, label -> label.getText().startsWith("Only circuits have a spectrum."));
        Screen.await(true, () -> legend().contains("Link loss"));
        Screen.run(() -> page().hideView(page().findView("org.erlux.ui.spectrum")));
    }
}
