package org.erlux.editor;

import java.nio.file.Path;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** What a {@link ModelEditor} opens: a model that has been read already, and its file if it has one. */
public final class ModelInput extends PlatformObject implements IEditorInput {
    private final Document document;

    ModelInput(Document document) {
        this.document = document;
    }

    Document document() {
        return document;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public String getName() {
        return document.name();
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return document.file().map(Path::toString).orElse(getName());
    }
}
