package org.erlux.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchPage;
import org.erlux.editor.ModelEditors;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.text.Names;
import org.erlux.ui.dialog.Dialogs;

/** A model that comes with Erlux. It opens as an untitled copy, so it serves as a template too. */
record Example(Path file, String name, String description) {
    private static final String FIRST = "diffserv-switch.erlux";

    private static List<Example> all;

    /** Those that can be read: the one to start with, then the rest by file name. */
    static List<Example> all() {
        if (all == null) {
            all = Installation.filesIn("examples", ModelFiles.EXTENSION).stream()
                    .map(Example::read)
                    .flatMap(Optional::stream)
                    .sorted(Comparator.comparing(example -> !example.file().endsWith(FIRST)))
                    .toList();
        }
        return all;
    }

    private static Optional<Example> read(Path file) {
        try {
            Network model = ModelFiles.load(file);
            return Optional.of(
                    new Example(file, Names.of(model), Objects.requireNonNullElse(model.getDescription(), "")));
        } catch (IOException damaged) {
            ILog.get().warn("An example is damaged", damaged);
            return Optional.empty();
        }
    }

    /** The description as far as its first sentence, or as the paper that it follows. */
    String summary() {
        return description.replaceFirst("(?s)(, after |(?<=[a-z]{2})\\.\\s).*", ".");
    }

    void open(IWorkbenchPage page) {
        try {
            ModelEditors.openNew(page, ModelFiles.load(file), false);
        } catch (IOException unreadable) {
            Dialogs.error("Open", unreadable.getMessage());
        }
    }
}
