package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.erlux.analysis.Failure;
import org.erlux.editor.ModelEditors;
import org.erlux.model.OutputPort;
import org.erlux.model.PoissonSource;
import org.erlux.model.query.Models;
import org.erlux.ui.Background;
import org.erlux.ui.dialog.Dialogs;
import org.erlux.ui.dialog.FailureList;
import org.erlux.workbench.WindowState;
import org.junit.jupiter.api.Test;

/** What any desktop program does. */
class DesktopIT extends WindowStory {
    private static final String RESET_LAYOUT = "org.erlux.workbench.resetLayout";

    private static int treeWidth() {
        return Screen.read(Screen.find(Tree.class, tree -> true)::getSize).x;
    }

    private static List<String> openFiles() {
        return Stream.of(page().getEditorReferences())
                .map(IEditorReference::getTitle)
                .toList();
    }

    @Test
    void theLayoutAndTheFilesComeBackButForOneThatIsGone() throws IOException {
        Path first = openExample("diffserv-switch");
        Path gone = Files.copy(first, folder.resolve("gone.erlux"));
        Path last = Files.copy(first, folder.resolve("last.erlux"));
        Screen.run(() -> Stream.of(gone, last, first).forEach(file -> ModelEditors.open(page(), file)));
        int standard = treeWidth();
        Tree tree = Screen.find(Tree.class, each -> true);
        Point sash = Screen.read(() -> tree.toDisplay(standard + 3, 100));
        Screen.drag(sash, new Point(sash.x + 120, sash.y));
        Screen.run(() -> {
            page().hideView(page().findView("org.erlux.ui.properties"));
            page().bringToTop(page().findView("org.erlux.ui.problems"));
        });
        Screen.await(true, () -> tree.getSize().x > standard + 130);
        int widened = treeWidth();
        String saved =
                Screen.read(() -> WindowState.parse("").updatedFrom(page()).toXml());
        try {
            Screen.execute(RESET_LAYOUT);
            Screen.find(Tree.class, each -> each.getSize().x == standard);
            Screen.run(() -> page().closeAllEditors(false));
            Screen.await(List.of("Welcome"), DesktopIT::openFiles);
            Files.delete(gone);

            Screen.run(() -> {
                WindowState.parse(saved).restoreLayout();
                WindowState.parse(saved).reopenFiles(page());
            });
            Screen.await(List.of("diffserv-switch.erlux", "last.erlux"), DesktopIT::openFiles);
            Screen.await("diffserv-switch.erlux", () -> editor().getTitle());
            Screen.find(Tree.class, each -> Math.abs(each.getSize().x - widened) < 4);
            Screen.find(Label.class, notice -> notice.getText().contains("No problems"));
            assertNull(Screen.read(() -> page().findView("org.erlux.ui.properties")));
            awaitStatus("Open last time, and not found now: " + gone);
        } finally {
            Screen.execute(RESET_LAYOUT);
        }
        Screen.run(() -> WindowState.parse(saved.replace("org.erlux.ui.model\"", "org.erlux.ui.older\""))
                .restoreLayout());
        Screen.run(() -> ModelEditors.open(page(), last));
        Screen.await("last.erlux", () -> editor().getTitle());
        assertEquals(standard, treeWidth());
    }

    @Test
    void theWindowComesBackOnAScreenThatExists() {
        WindowState state = WindowState.parse("<window bounds=\"2000 100 1500 950\"/>");
        Rectangle laptop = new Rectangle(0, 30, 1280, 690);
        assertEquals(Optional.of(laptop), state.boundsOn(List.of(laptop)));
        assertEquals(
                Optional.of(new Rectangle(1700, 100, 1500, 950)),
                state.boundsOn(List.of(laptop, new Rectangle(1280, 0, 1920, 1080))));
        assertEquals(Optional.empty(), WindowState.parse("<window bou").boundsOn(List.of(laptop)));
    }

    @Test
    void aSelectedRowKeepsItsColourAndItsViewLeavesTheMenusEnabled() throws IOException {
        openExample("diffserv-switch");
        Screen.keys("F5");
        Table table = Screen.find(
                Table.class,
                each -> each.getItemCount() > 1 && each.getItem(0).getText(5).endsWith("missed"));
        Screen.click(Screen.read(
                () -> table.getParent().toDisplay(40, table.getHeaderHeight() + table.getItemHeight() / 2)));
        Screen.await(true, () -> table.isSelected(0));
        Screen.await(true, () -> redPixelsInFirstRow(table) > 50);

        ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
        Screen.await(
                List.of(),
                () -> Stream.of(
                                "org.erlux.editor.zoomIn",
                                "org.erlux.editor.exportDiagram",
                                "org.eclipse.ui.edit.findReplace",
                                "org.eclipse.ui.edit.rename",
                                "org.eclipse.ui.file.save",
                                "org.eclipse.ui.file.saveAs",
                                "org.eclipse.ui.file.close")
                        .filter(command -> !commands.getCommand(command).isEnabled())
                        .toList());
        OutputPort port = (OutputPort) named("out1");
        int width = (int)
                Screen.read(() -> canvas().screenAreaOf(port).orElseThrow()).width();
        Screen.keys("Delete", "ctrl+equal");
        Screen.await(true, () -> canvas().screenAreaOf(port).orElseThrow().width() > width + 5);
        assertNotNull(Screen.read(port::eContainer));
    }

    private static long redPixelsInFirstRow(Table table) {
        Point corner = table.getParent().toDisplay(0, table.getHeaderHeight());
        Image image = new Image(table.getDisplay(), table.getSize().x, table.getItemHeight() - 4);
        GC screen = new GC(table.getDisplay());
        screen.copyArea(image, corner.x, corner.y);
        screen.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return IntStream.range(0, pixels.width * pixels.height)
                .mapToObj(index -> pixels.palette.getRGB(pixels.getPixel(index % pixels.width, index / pixels.width)))
                .filter(colour -> colour.red > colour.blue + 100 && colour.red > colour.green + 100)
                .count();
    }

    @Test
    void theFocusStaysInItsFieldWhenTheFormChangesShape() throws IOException {
        openExample("diffserv-switch");
        Screen.click(on(named("voice")));
        Combo kind = Screen.find(Combo.class, each -> each.getText().equalsIgnoreCase("Poisson"));
        Screen.click(
                Screen.centreOf(Screen.find(Text.class, name -> name.getText().equals("voice"))));
        Screen.keys("Tab", "Down");
        Screen.await(false, () -> named("voice") instanceof PoissonSource);
        Screen.await(true, () -> !kind.isDisposed() && kind.isFocusControl());

        Screen.click(on(named("out3")));
        Text converters = Screen.find(Text.class, field -> field.getMessage().equals("unlimited"));
        Screen.click(Screen.centreOf(converters));
        Screen.type("8");
        Screen.keys("Return");
        Screen.await(true, () -> ((OutputPort) named("out3")).getConverterPool() != null);
        Screen.await(true, () -> !converters.isDisposed() && converters.isFocusControl());
    }

    @Test
    void aLongRefusalFitsASmallScreenAndPutsTooltipsAway() throws IOException {
        openExample("nsfnet");
        Screen.run(() -> canvas().setToolTipText("A tip"));
        List<OutputPort> ports = Screen.read(() -> Models.portsOf(network()));
        String message = Screen.read(() -> FailureList.of(IntStream.range(0, ports.size())
                .mapToObj(index -> new Failure(
                        ports.get(index),
                        "No method applies.\n- Solver " + index % 7 + ": it cannot.".repeat(12),
                        true))
                .toList()));
        assertEquals(
                7,
                message.lines()
                        .filter(line -> line.endsWith(" more: No method applies."))
                        .count());
        Background.onUiThread(() -> Dialogs.error("Run Analysis", message));
        Text list = Screen.find(Text.class, each -> each.getText().contains("Solver 6"));
        Point size = Screen.read(() -> list.getShell().getSize());
        assertTrue(size.x < 1000 && size.y < 600, size.toString());
        assertNull(Screen.read(() -> canvas().getToolTipText()));
        Screen.photograph(Path.of(System.getProperty("erlux.home")).resolveSibling("screenshots/refusal.png"));
        Screen.pressButton("OK");
    }
}
