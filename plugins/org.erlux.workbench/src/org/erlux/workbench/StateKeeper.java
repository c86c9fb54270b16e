package org.erlux.workbench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.erlux.model.file.AtomicFile;
import org.erlux.ui.StatusLine;
import org.osgi.framework.FrameworkUtil;

/** Keeps the {@link WindowState} on disk, and up to date there, so that it outlives a crash too. */
final class StateKeeper {
    private static final int PERIOD_MILLIS = 2000;

    private final Path file = Platform.getStateLocation(FrameworkUtil.getBundle(StateKeeper.class))
            .toPath()
            .resolve("window.xml");
    private String written = read();
    private WindowState state = WindowState.parse(written);
    private IWorkbenchPage page;

    WindowState state() {
        return state;
    }

    /** Opens files with nothing on disk, so that one that crashes the workbench is not opened at every start. */
    void start(IWorkbenchPage shown, Runnable openFiles) {
        write("");
        openFiles.run();
        page = shown;
        keepSaving();
    }

    void save() {
        if (page != null) {
            state = state.updatedFrom(page);
            write(state.toXml());
        }
    }

    private void keepSaving() {
        if (!PlatformUI.getWorkbench().isClosing()) {
            save();
            Display.getCurrent().timerExec(PERIOD_MILLIS, this::keepSaving);
        }
    }

    private String read() {
        try {
            return Files.readString(file);
        } catch (IOException firstStart) {
            return "";
        }
    }

    private void write(String xml) {
        if (!xml.equals(written)) {
            written = xml;
            try {
                AtomicFile.write(file, out -> out.write(xml.getBytes(StandardCharsets.UTF_8)));
            } catch (IOException unwritable) {
                StatusLine.show("The window's layout will not come back. " + unwritable.getMessage());
            }
        }
    }
}
