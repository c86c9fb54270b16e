package org.erlux.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.erlux.editor.canvas.DiagramCanvas;
import org.erlux.editor.input.Palette;
import org.erlux.editor.pane.DiagramPane;
import org.erlux.ui.Background;
import org.erlux.ui.StatusLine;
import org.erlux.ui.Typing;
import org.erlux.ui.UnsavedModel;
import org.erlux.ui.file.EditedFile;
import org.erlux.ui.file.Holders;
import org.erlux.ui.file.Recovery;

/** The built-in editor: looks after a model's file, and leaves the drawing to a {@link DiagramPane}. */
public final class ModelEditor extends EditorPart {
    private static final int DISK_CHECK_MILLIS = 1000;

    private Document document;
    private Recovery recovery;
    private DiagramPane pane;
    private Banner banner;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input instanceof UnsavedModel made ? new ModelInput(new Document(made.network(), null, true)) : input);
        try {
            adopt(getEditorInput() instanceof ModelInput own ? own.document() : Document.load(fileOf(input)));
        } catch (IOException unreadable) {
            throw new PartInitException(unreadable.getMessage());
        }
    }

    /** Inside an IDE the input is the IDE's own. */
    private static Path fileOf(IEditorInput input) throws IOException {
        IPathEditorInput local = Adapters.adapt(input, IPathEditorInput.class);
        if (local == null) {
            throw new IOException(input.getName() + " is not a file on this computer.");
        }
        return local.getPath().toPath();
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        banner = new Banner(parent);
        pane = new DiagramPane(parent, getSite());
        pane.show(document.model());
        parent.getDisplay().timerExec(DISK_CHECK_MILLIS, this::checkDisk);
        if (!(getEditorInput() instanceof ModelInput)) {
            Background.onUiThread(this::giveWayToSirius);
        }
    }

    /** An IDE opens this editor without asking whether Sirius has the file. */
    private void giveWayToSirius() {
        Holders.of(document.file().orElseThrow()).stream()
                .filter(other -> !Holders.isBuiltIn(other))
                .findFirst()
                .ifPresent(sirius -> {
                    Holders.closeSaved(Stream.of(this));
                    Holders.show(sirius);
                });
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == EditedFile.class ? type.cast(document) : super.getAdapter(type);
    }

    Document document() {
        return document;
    }

    /** The model's file; empty if it has never been saved. */
    public Optional<Path> file() {
        return document.file();
    }

    /** The drawing surface, which tells where things are on screen. */
    public DiagramCanvas canvas() {
        return pane.canvas();
    }

    public Palette palette() {
        return pane.palette();
    }

    private void adopt(Document next) {
        release();
        document = next;
        recovery = new Recovery(next, false);
        next.history().addCommandStackListener(event -> stateChanged());
        next.model().addListener(() -> setPartName(document.name()));
        stateChanged();
    }

    private void release() {
        if (document != null) {
            recovery.discard();
            document.close();
        }
    }

    private void stateChanged() {
        recovery.schedule();
        if (getEditorInput() instanceof ModelInput input && input.document() != document) {
            setInputWithNotify(new ModelInput(document));
        }
        setPartName(document.name());
        firePropertyChange(PROP_TITLE);
        firePropertyChange(PROP_DIRTY);
    }

    private void checkDisk() {
        if (pane.canvas().isDisposed()) {
            return;
        }
        if (document.isChangedOnDisk() && !banner.isShown()) {
            if (!Files.exists(document.file().orElseThrow())) {
                keepMine();
                banner.show(document.name() + " has been removed from the disk. Save to write it again.", Map.of());
            } else if (document.isDirty() || pane.canvas().getDisplay().getFocusControl() instanceof Text) {
                banner.show(
                        document.name() + " has been changed on disk. Reloading drops what is unsaved here.",
                        new TreeMap<>(Map.of("Keep Mine", this::keepMine, "Reload", this::reload)));
            } else {
                reload();
            }
        }
        pane.canvas().getDisplay().timerExec(DISK_CHECK_MILLIS, this::checkDisk);
    }

    private void keepMine() {
        document.disregardDisk();
        stateChanged();
    }

    private void reload() {
        try {
            adopt(Document.load(document.file().orElseThrow()));
            pane.show(document.model());
            StatusLine.show(document.name() + " was changed on disk, and has been reloaded.");
        } catch (IOException unreadable) {
            keepMine();
            banner.show(
                    "The file has been changed on disk, and the model here is kept. " + unreadable.getMessage(),
                    Map.of());
        }
    }

    @Override
    public boolean isDirty() {
        return document != null && document.isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Typing.commit();
        Optional<Path> target =
                document.file().isPresent() ? document.file().filter(document::mayOverwrite) : document.chooseTarget();
        // Cancelling the monitor is what keeps an editor open when it is saved on the way to closing.
        if (!target.filter(this::saveTo).isPresent()) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        Typing.commit();
        document.chooseTarget().ifPresent(this::saveTo);
    }

    private boolean saveTo(Path file) {
        try {
            document.saveTo(file);
        } catch (IOException failure) {
            EditedFile.explain(failure);
            return false;
        }
        RecentFiles.add(file);
        banner.hide();
        stateChanged();
        StatusLine.show("Saved " + file);
        return true;
    }

    @Override
    public String getTitleToolTip() {
        return document == null ? "" : document.file().map(Path::toString).orElse(document.name());
    }

    @Override
    public void setFocus() {
        pane.canvas().forceFocus();
    }

    @Override
    public void dispose() {
        release();
        super.dispose();
    }
}
