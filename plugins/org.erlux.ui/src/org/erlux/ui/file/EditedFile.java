package org.erlux.ui.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.erlux.analysis.Findings;
import org.erlux.model.file.ModelFiles;
import org.erlux.ui.OpenModel;
import org.erlux.ui.dialog.Dialogs;

/** A model in an editor and its file, with what both editors do and say to keep work from being lost. */
public interface EditedFile {
    OpenModel model();

    /** Empty if the model has never been saved. */
    Optional<Path> file();

    /** Whether the model has changes that its file lacks. */
    boolean isDirty();

    /** The version of the file that the model was last read from or written to. */
    String stamp();

    /** What tells one version of a file from the next; empty for a file that is not there. */
    static String stampOf(Path file) {
        try {
            return file == null ? "" : Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException gone) {
            return "";
        }
    }

    /** Whether somebody else has changed or removed the file since it was read or written here. */
    default boolean isChangedOnDisk() {
        return !stamp().equals(stampOf(file().orElse(null)));
    }

    /** Whether saving destroys nobody else's version, or the user agrees that it does. */
    default boolean mayOverwrite(Path file) {
        return !isChangedOnDisk()
                || !Files.exists(file)
                || Dialogs.confirmLoss(
                        "Save",
                        file + " has been changed on disk since it was opened. To keep both, cancel and use Save As.",
                        "Overwrite");
    }

    /** Asks where to save the model; empty if the user cancels, or chooses a file that another model has open. */
    default Optional<Path> chooseTarget() {
        Path suggestion = file().orElse(Path.of(Dialogs.fileName(model().network(), ModelFiles.EXTENSION)));
        Optional<Path> target = Dialogs.chooseTarget("Save Model", suggestion, ModelFiles.EXTENSION);
        if (target.isPresent() && !Holders.of(model()).containsAll(Holders.of(target.get()))) {
            Dialogs.error("Save", target.get() + " is open in another tab. Close that first, or choose another name.");
            return Optional.empty();
        }
        return target;
    }

    /** Writes the model, with every result that is shown, whole or not at all. */
    default void write(Path target) throws IOException {
        Findings findings = model().findings();
        ModelFiles.save(findings.hasUnsaved() ? findings.copy() : model().network(), target);
    }

    /** Tells the user why {@link #write} failed. */
    static void explain(IOException failure) {
        Dialogs.error(
                "Save",
                failure.getMessage() + "\n\nNothing on disk has changed, and your work is still open."
                        + " Use Save As to put it elsewhere.");
    }
}
