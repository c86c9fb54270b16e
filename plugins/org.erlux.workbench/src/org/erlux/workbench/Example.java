package org.erlux.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchPage;
import org.erlux.editor.ModelEditors;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.text.Names;
import org.erlux.ui.Dialogs;

/** A model that comes with Erlux. It opens as an untitled copy, so it serves as a template too. */
record Example(Path file, String name, String description) {
    private static List<Example> all;

    /** Those that can be read, by file name. */
    static List<Example> all() {
        if (all == null) {
            all = Installation.filesIn("examples", ModelFiles.EXTENSION).stream()
                    .map(Example::read)
                    .flatMap(Optional::stream)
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

    void open(IWorkbenchPage page) {
        try {
            ModelEditors.openNew(page, ModelFiles.load(file), false);
        } catch (IOException unreadable) {
            Dialogs.error("Open", unreadable.getMessage());
        }
    }
}
