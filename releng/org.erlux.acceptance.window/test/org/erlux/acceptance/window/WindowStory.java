package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.erlux.diagram.Item;
import org.erlux.diagram.shape.Rect;
import org.erlux.edit.Tool;
import org.erlux.editor.ModelEditor;
import org.erlux.editor.ModelEditors;
import org.erlux.editor.canvas.DiagramCanvas;
import org.erlux.model.Element;
import org.erlux.model.Network;
import org.erlux.model.query.Models;
import org.erlux.ui.dialog.SettingsDialog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A story told in the real window. Each starts at the welcome page, and must leave the error log empty. */
@ExtendWith(RunningWorkbench.class)
abstract class WindowStory {
    @TempDir
    Path folder;

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> logged.add(status);

    @BeforeEach
    void begin() {
        Platform.addLogListener(listener);
        Screen.await(
                "Welcome",
                () -> page().getActiveEditor() == null
                        ? ""
                        : page().getActiveEditor().getTitle());
        Screen.focusWindow();
    }

    @AfterEach
    void end(TestInfo story) throws IOException {
        Screen.photograph(Path.of(System.getProperty("erlux.home"))
                .resolveSibling("screenshots")
                .resolve(story.getTestMethod().orElseThrow().getName() + ".png"));
        Screen.keys("Escape", "Escape");
        Screen.run(() -> {
            // The next story starts with the standard view in front.
            Optional.ofNullable(page().findView("org.erlux.ui.results")).ifPresent(page()::bringToTop);
            page().closeAllEditors(false);
            SettingsDialog.forgetWhatWasTyped();
        });
        Platform.removeLogListener(listener);
        assertEquals(
                List.of(),
                logged.stream()
                        .filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING))
                        .toList());
    }

    /** Opens a copy of an example in the story's own folder. */
    Path openExample(String name) throws IOException {
        Path file = Files.copy(
                Path.of(System.getProperty("erlux.home"), "examples", name + ".erlux"),
                folder.resolve(name + ".erlux"));
        Screen.run(() -> ModelEditors.open(page(), file));
        awaitEditor(name + ".erlux");
        return file;
    }

    static void awaitEditor(String title) {
        Screen.await(
                List.of(title),
                () -> Stream.of(page().getEditorReferences())
                        .map(IEditorReference::getTitle)
                        .toList());
        Screen.find(DiagramCanvas.class, canvas -> canvas.getSize().x > 0);
        Screen.find(Tree.class, tree -> tree.getItemCount() > 0);
        Screen.moveTo(onCanvas(0.5, 0.02));
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static ModelEditor editor() {
        return (ModelEditor) page().getActiveEditor();
    }

    static DiagramCanvas canvas() {
        return Screen.read(() -> editor().canvas());
    }

    static Network network() {
        return Screen.read(() -> Models.networkOf(editor().canvas().subject()));
    }

    /** The first element of a name. */
    static Element named(String name) {
        Screen.await(
                true, () -> Models.elements(network()).stream().anyMatch(element -> name.equals(element.getName())));
        return Screen.read(() -> Models.elements(network()).stream()
                .filter(element -> name.equals(element.getName()))
                .findFirst()
                .orElseThrow());
    }

    /** A spot of the canvas, by fractions of its width and height. */
    static Point onCanvas(double across, double down) {
        return Screen.read(
                () -> canvas().toDisplay((int) (across * canvas().getSize().x), (int) (down * canvas().getSize().y)));
    }

    /** A spot near the top of an object's shape, clear of its parts. */
    static Point on(EObject object) {
        return at(object, area -> area.centre().plus(0, -Math.max(0, area.height() / 2 - 8)));
    }

    static Point at(EObject object, Function<Rect, org.erlux.diagram.shape.Point> spot) {
        Screen.await(true, () -> canvas().screenAreaOf(object).isPresent());
        return Screen.read(() ->
                onDisplay(canvas(), spot.apply(canvas().screenAreaOf(object).orElseThrow())));
    }

    static Point onDisplay(Control control, org.erlux.diagram.shape.Point point) {
        return Screen.read(() -> control.toDisplay((int) point.x(), (int) point.y()));
    }

    static Point inPalette(Tool tool) {
        return Screen.read(() ->
                onDisplay(editor().palette(), editor().palette().areaOf(tool).centre()));
    }

    /** Types over the text of the properties field that follows a label, and presses Enter. */
    static void enter(String label, String text) {
        Text field = Screen.find(Text.class, each -> {
            List<Control> siblings = List.of(each.getParent().getChildren());
            return siblings.indexOf(each) > 0
                    && siblings.get(siblings.indexOf(each) - 1) instanceof Label before
                    && before.getText().equals(label);
        });
        Screen.click(Screen.centreOf(field));
        Screen.keys("ctrl+a");
        Screen.type(text);
        Screen.keys("Return");
    }

    /** The texts of the badges that the diagram shows beside a port. */
    static List<String> badgesOf(EObject port) {
        return canvas().diagram().scene().itemsOf(port).stream()
                .filter(item -> item.role() == Item.Plain.PART)
                .map(item -> item.nameCaption().orElseThrow().text())
                .toList();
    }

    static void awaitBadges(EObject port, String... badges) {
        Screen.await(List.of(badges), () -> badgesOf(port));
    }

    static void awaitStatus(String start) {
        Screen.find(CLabel.class, line -> String.valueOf(line.getText()).startsWith(start));
    }
}
