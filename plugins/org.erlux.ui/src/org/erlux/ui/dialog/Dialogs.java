package org.erlux.ui.dialog;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.erlux.diagram.Diagram;
import org.erlux.diagram.export.DiagramFiles;
import org.erlux.model.Element;
import org.erlux.model.text.Names;
import org.erlux.ui.Background;
import org.erlux.ui.StatusLine;
import org.erlux.ui.TooltipPause;

/** The plain dialogs, in which users' text stays text. */
public final class Dialogs {
    private static Path lastFolder = Path.of("").toAbsolutePath();

    private Dialogs() {}

    /** The shell that a dialog should open over. */
    public static Shell parent() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    public static void error(String title, String message) {
        FittedMessage.show(MessageDialog.ERROR, title, message, "OK");
    }

    /** Asks a question, and gives the index of the button pressed, or -1 if the dialog is closed. */
    public static int ask(String title, String message, String... buttons) {
        return FittedMessage.show(MessageDialog.QUESTION, title, message, buttons);
    }

    /** Asks before something that Undo cannot take back, so Return means Cancel. */
    public static boolean confirmLoss(String title, String message, String action) {
        return new MessageDialog(parent(), title, null, literal(message), MessageDialog.WARNING, 1, action, "Cancel")
                        .open()
                == 0;
    }

    /** A text for a label or a menu, where an ampersand would otherwise underline the next letter. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }

    /** A text for a link, which has no way to escape its tags, so that an angle bracket becomes its look-alike. */
    public static String linkText(String text) {
        return literal(text).replace('<', '‹');
    }

    /** Asks for files to open; none if the user cancels. */
    public static List<Path> chooseFiles(String title, String... extensions) {
        FileDialog dialog = fileDialog(SWT.OPEN | SWT.MULTI, title, extensions);
        dialog.setFilterPath(lastFolder.toString());
        if (TooltipPause.during(dialog::open) == null) {
            return List.of();
        }
        lastFolder = Path.of(dialog.getFilterPath());
        return Stream.of(dialog.getFileNames()).map(lastFolder::resolve).toList();
    }

    /**
     * Asks where to save a file. A name typed without one of the extensions gets that of the chosen filter.
     *
     * @param suggestion a path, or only a name for the folder last used
     */
    public static Optional<Path> chooseTarget(String title, Path suggestion, String... extensions) {
        FileDialog dialog = fileDialog(SWT.SAVE, title, extensions);
        Path suggested = lastFolder.resolve(suggestion);
        dialog.setFilterPath(suggested.getParent().toString());
        dialog.setFileName(suggested.getFileName().toString());
        dialog.setOverwrite(true);
        String typed = TooltipPause.during(dialog::open);
        if (typed == null) {
            return Optional.empty();
        }
        lastFolder = Path.of(typed).getParent();
        if (Stream.of(extensions)
                .anyMatch(extension -> typed.toLowerCase(Locale.ROOT).endsWith("." + extension))) {
            return Optional.of(Path.of(typed));
        }
        Path completed = Path.of(typed + "." + extensions[Math.max(0, dialog.getFilterIndex()) % extensions.length]);
        boolean agreed = !Files.exists(completed) || confirmLoss(title, completed + " exists. Replace it?", "Replace");
        return agreed ? Optional.of(completed) : Optional.empty();
    }

    /** Asks where to save a picture, and writes it there as SVG or PNG. */
    public static void exportPicture(String title, Diagram diagram) {
        chooseTarget(title, Path.of(fileName(diagram.subject(), "svg")), "svg", "png")
                .ifPresent(file -> Background.run(
                        title,
                        progress -> {
                            DiagramFiles.write(diagram, file);
                            return file;
                        },
                        written -> StatusLine.show("Exported " + written)));
    }

    /** A file name made of an element's name. */
    public static String fileName(Element element, String extension) {
        return Names.of(element).replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + "." + extension;
    }

    private static FileDialog fileDialog(int style, String title, String... extensions) {
        FileDialog dialog = new FileDialog(parent(), style);
        dialog.setText(title);
        dialog.setFilterExtensions(
                Stream.concat(Stream.of(extensions).map(extension -> "*." + extension), Stream.of("*"))
                        .toArray(String[]::new));
        return dialog;
    }
}
