package org.erlux.acceptance.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.erlux.editor.ModelEditors;
import org.erlux.ui.Background;
import org.erlux.ui.OpenModel;
import org.junit.jupiter.api.Test;

class AllocatorIT extends WindowStory {

    @Test
    void anAllocatorIsFixedRunAndCompared() throws IOException {
        Path examples = Path.of(System.getProperty("erlux.home"), "examples", "allocators");
        Path model = Files.copy(examples.resolve("mesh.erlux"), folder.resolve("mesh.erlux"));
        String source = Files.readString(examples.resolve("FewestSlots.java"));
        Path file = Files.writeString(folder.resolve("FewestSlots.java"), source.replace("hops()", "hop()"));
        Screen.run(() -> ModelEditors.open(page(), model));
        awaitEditor("mesh.erlux");

        open("org.erlux.ui.runWithAllocator", "Run with Allocator");
        Screen.type("FewestSlots.java");
        Screen.keys("Return");
        Screen.find(Text.class, text -> text.getText().contains("error: cannot find symbol"));
        Files.writeString(file, source);
        Screen.pressButton("Run");
        Screen.await(
                true,
                () -> network().getResults().stream()
                        .anyMatch(result -> result.getSettings().startsWith("allocator=FewestSlots.java@")));
        Files.writeString(file, source + "\n");

        open("org.erlux.ui.compareAllocators", "Compare Allocators");
        Screen.await(false, AllocatorIT::isUpToDate);
        Screen.pressButton("Run");
        Screen.find(
                Label.class, label -> label.getText().equals("FewestSlots.java blocks fewer requests than first fit."));
        Screen.pressButton("Close");

        // With the remembered allocator deleted, the model's own fit runs.
        open("org.erlux.ui.runWithAllocator", "Run with Allocator");
        Screen.keys("ctrl+a", "BackSpace");
        Screen.pressButton("Run");
        Screen.await(true, AllocatorIT::isUpToDate);
    }

    private static boolean isUpToDate() {
        return OpenModel.of(network()).findings().isUpToDate(network());
    }

    private static void open(String command, String title) {
        // The command returns only when its dialog has closed.
        Background.onUiThread(() -> Screen.execute(command));
        Screen.find(Combo.class, combo -> combo.getShell().getText().equals(title));
        Screen.focus("^" + title + " *$");
    }
}
