package org.erlux.ui;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.erlux.model.Network;
import org.erlux.model.text.Names;

/** A model that was made elsewhere, as by an import, and that the built-in editor is to open as unsaved work. */
public final class UnsavedModel extends TransientInput {
    /** The id of the built-in editor. */
    public static final String EDITOR = "org.erlux.editor.model";

    private final Network network;

    private UnsavedModel(Network network) {
        this.network = network;
    }

    public static void open(IWorkbenchPage page, Network network) {
        try {
            page.openEditor(new UnsavedModel(network), EDITOR);
        } catch (PartInitException missing) {
            throw new IllegalStateException("The editor is not installed", missing);
        }
    }

    public Network network() {
        return network;
    }

    @Override
    public String getName() {
        return Names.of(network);
    }
}
