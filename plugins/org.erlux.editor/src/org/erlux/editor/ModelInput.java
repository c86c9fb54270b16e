package org.erlux.editor;

import java.nio.file.Path;
import org.erlux.ui.TransientInput;

/** What a {@link ModelEditor} opens: a model that has been read already, and its file if it has one. */
public final class ModelInput extends TransientInput {
    private final Document document;

    ModelInput(Document document) {
        this.document = document;
    }

    Document document() {
        return document;
    }

    @Override
    public String getName() {
        return document.name();
    }

    @Override
    public String getToolTipText() {
        return document.file().map(Path::toString).orElse(getName());
    }
}
