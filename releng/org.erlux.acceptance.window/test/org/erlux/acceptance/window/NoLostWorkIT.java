package org.erlux.acceptance.window;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.erlux.editor.ModelEditor;
import org.erlux.editor.ModelEditors;
import org.erlux.model.OutputPort;
import org.erlux.model.file.AtomicFile;
import org.erlux.ui.Background;
import org.erlux.ui.ModelFocus;
import org.erlux.ui.OpenModel;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;

class NoLostWorkIT extends WindowStory {
    private static void rename(String old, String name) {
        Screen.click(on(named(old)));
        enter("Name", name);
        Screen.await(true, () -> editor().isDirty());
    }

    private static void replaceIn(Path file, String old, String replacement) throws IOException {
        byte[] changed = Files.readString(file).replace(old, replacement).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(file, out -> out.write(changed));
    }

    @Test
    void aFileChangedOnDiskIsReloadedUnlessThatWouldLoseWork() throws IOException {
        Path file = openExample("diffserv-switch");
        replaceIn(file, "name=\"voice\"", "name=\"telephony\"");
        rename("telephony", "speech");
        replaceIn(file, "name=\"video\"", "name=\"television\"");
        Screen.pressButton("Keep Mine");
        Screen.keys("ctrl+s");
        Screen.await(false, () -> editor().isDirty());
        assertTrue(Files.readString(file).contains("name=\"speech\""));
    }

    @Test
    void closingAsksAndAFailedSaveSaysSoAndKeepsTheModelOpen() throws IOException {
        Path file = openExample("diffserv-switch");
        rename("voice", "speech");
        // Permissions would not stop a test that runs as root; a folder in the file's place stops anyone.
        Files.delete(file);
        Screen.pressButton("OK");
        Files.createDirectory(file);
        Screen.pressButton("Keep Mine");
        Screen.keys("ctrl+w");
        Screen.pressButton("Save");
        Screen.find(Label.class, label -> label.getText().contains("Cannot write " + file + ": it is a folder."));
        Screen.pressButton("OK");

        // As when an analysis ends while Quit is asking.
        Screen.keys("ctrl+q");
        Screen.await(true, () -> PlatformUI.getWorkbench().isClosing());
        AtomicBoolean delivered = new AtomicBoolean();
        Background.onUiThread(() -> delivered.set(true));
        Screen.pressButton("Cancel");
        Screen.await(true, delivered::get);
        assertTrue(Screen.read(() -> editor().isDirty()));
        assertEquals("speech", named("speech").getName());
    }

    @Test
    void aDraftIsOfferedBackAfterACrashAndDoesNotOverwriteANewerFileUnasked() throws IOException {
        Path file = openExample("diffserv-switch");
        rename("voice", "speech");
        Path drafts = Platform.getStateLocation(FrameworkUtil.getBundle(ModelEditor.class))
                .toPath()
                .resolve("drafts");
        Supplier<List<String>> names = () -> List.of(Objects.requireNonNullElse(
                drafts.toFile().list((parent, name) -> !name.startsWith(".")), new String[0]));
        Screen.await(2, () -> names.get().size());
        for (String name : names.get()) {
            // No process has this id.
            Files.copy(drafts.resolve(name), drafts.resolve("99999999" + name));
        }
        Screen.run(() -> page().closeAllEditors(false));
        Screen.find(Label.class, label -> label.getText().equals("Recent"));
        replaceIn(file, "name=\"video\"", "name=\"television\"");
        Screen.run(() -> ModelEditors.open(page(), file));
        Background.onUiThread(() -> ModelEditors.offerRecovery(page()));
        Screen.find(Label.class, label -> label.getText().endsWith("changed on disk since then."));
        Screen.pressButton("Restore");
        awaitEditor("diffserv-switch.erlux");
        Screen.find(Button.class, button -> button.getText().equals("Keep Mine"));
        Screen.click(on(named("speech")));
        Screen.keys("ctrl+s");
        Button overwrite = Screen.find(Button.class, button -> button.getText().equals("Overwrite"));
        Screen.await("Cancel", () -> overwrite.getShell().getDefaultButton().getText());
        assertTrue(Files.readString(file).contains("television"));
        Screen.pressButton("Overwrite");
        Screen.await(List.of(), names);
        assertTrue(Files.readString(file).contains("name=\"speech\""));
    }

    @Test
    void deletingAClassAsksFirstAndSaysWhatWentWithIt() throws IOException {
        openExample("nsfnet");
        Screen.click(on(named("bronze")));
        Screen.keys("Delete");
        Screen.find(Label.class, label -> label.getText().startsWith("Deleting bronze also deletes 182 demands"));
        Screen.pressButton("Delete");
        awaitStatus("Deleted bronze, and with it 182 demands");
    }

    @Test
    void aCancelledSimulationLeavesExactResultsAndAnEditDuringOneIsReported() throws IOException {
        openExample("diffserv-switch");
        OutputPort port = (OutputPort) named("out1");
        Screen.keys("F5");
        awaitBadges(port, "gold 1.4e-5 ✗", "silver 7.9e-4 ✓");

        Screen.chooseFromMenu(canvas(), on(port), "Analyse With", "Simulation");
        Screen.find(Button.class, button -> button.getText().equals("Run"));
        Screen.focus("Simulation.*");
        enter("Precision", "1e-6");
        Screen.pressButton("Run in Background");
        Screen.run(() -> assertDoesNotThrow(() -> page().showView(IPageLayout.ID_PROGRESS_VIEW)));
        Screen.click(Screen.centreOf(Screen.find(
                ToolBar.class,
                bar -> bar.getItemCount() == 1
                        && "Cancel Operation".equals(bar.getItem(0).getToolTipText()))));
        awaitStatus("Cancelled. No up-to-date result was replaced.");
        Screen.run(() -> page().hideView(page().findView(IPageLayout.ID_PROGRESS_VIEW)));
        awaitBadges(port, "gold 1.4e-5 ✗", "silver 7.9e-4 ✓");

        // The run's end is handled on the UI thread, and so after this edit.
        Screen.run(() -> {
            OpenModel model = OpenModel.of(port);
            ModelFocus.current().select(List.of(port));
            Screen.execute("org.erlux.ui.runAnalysis");
            model.edit("Edit", () -> port.getBuffer().setDelayLines(14));
        });
        awaitStatus("out1 changed during the run");
    }
}
