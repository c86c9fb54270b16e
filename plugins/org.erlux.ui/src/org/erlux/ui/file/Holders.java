package org.erlux.ui.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.erlux.ui.OpenModel;
import org.erlux.ui.UnsavedModel;

/** Finds the editors that hold a file, so that only one kind does at a time. Each adapts to {@link EditedFile}. */
public final class Holders {
    private Holders() {}

    /** The file of an editor of either kind; empty for any other, and for a model that has never been saved. */
    public static Optional<Path> fileOf(IEditorPart editor) {
        return Optional.ofNullable(Adapters.adapt(editor, EditedFile.class, false))
                .flatMap(EditedFile::file);
    }

    public static boolean isBuiltIn(IEditorPart editor) {
        return UnsavedModel.EDITOR.equals(editor.getSite().getId());
    }

    /** The editors of a file, by whatever path, in every window. */
    public static List<IEditorPart> of(Path file) {
        return all().filter(editor ->
                        fileOf(editor).filter(held -> isSame(held, file)).isPresent())
                .toList();
    }

    /** The editors of a model, in every window. */
    public static List<IEditorPart> of(OpenModel model) {
        return all().filter(editor -> Optional.ofNullable(Adapters.adapt(editor, EditedFile.class, false))
                        .filter(edited -> edited.model() == model)
                        .isPresent())
                .toList();
    }

    private static Stream<IEditorPart> all() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(open -> open.getEditor(false));
    }

    /** Brings an editor to the front, and gives it. */
    public static IEditorPart show(IEditorPart editor) {
        editor.getSite().getPage().activate(editor);
        return editor;
    }

    /** Closes those of some editors that have nothing to lose. */
    public static void closeSaved(Stream<IEditorPart> editors) {
        editors.filter(editor -> !editor.isDirty())
                .toList()
                .forEach(editor -> editor.getSite().getPage().closeEditor(editor, false));
    }

    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException eitherIsGone) {
            return false;
        }
    }
}
