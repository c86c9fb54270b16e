package org.erlux.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.file.ModelResourceFactory;
import org.erlux.model.text.Names;
import org.erlux.ui.OpenModel;
import org.erlux.ui.file.Draft;
import org.erlux.ui.file.EditedFile;

/** A model being edited: its undo history, its file, and whether the two agree. */
final class Document implements EditedFile {

    private final BasicCommandStack history = new BasicCommandStack();
    private final Resource resource;
    private final OpenModel model;
    private Path file;
    private String stamp = "";
    private boolean differsFromFile;

    /** A model, and the file that it is to be saved in, which may be null. */
    Document(Network network, Path file, boolean differsFromFile) {
        this.resource = new ModelResourceFactory().createResource(URI.createURI("untitled." + ModelFiles.EXTENSION));
        this.differsFromFile = differsFromFile;
        new AdapterFactoryEditingDomain(new ComposedAdapterFactory(), history)
                .getResourceSet()
                .getResources()
                .add(resource);
        resource.getContents().add(network);
        this.model = OpenModel.of(network);
        if (file != null) {
            moveTo(file);
        }
    }

    static Document load(Path file) throws IOException {
        // Taken first, so that a change made during the reading is noticed afterwards.
        String before = EditedFile.stampOf(file);
        Document document = new Document(ModelFiles.load(file), file, false);
        document.stamp = before;
        return document;
    }

    static Document restore(Draft draft) {
        Document document = new Document(draft.network(), draft.file(), true);
        document.stamp = draft.file() == null ? "" : draft.stamp();
        return document;
    }

    @Override
    public String stamp() {
        return stamp;
    }

    @Override
    public OpenModel model() {
        return model;
    }

    CommandStack history() {
        return history;
    }

    @Override
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    String name() {
        return file == null ? Names.of(model.network()) : file.getFileName().toString();
    }

    @Override
    public boolean isDirty() {
        return differsFromFile || history.isSaveNeeded();
    }

    /** Goes on with the model as it is here, whatever has become of the file. */
    void disregardDisk() {
        stamp = EditedFile.stampOf(file);
        differsFromFile = true;
    }

    /** Saves the model, with every result that is shown. After a failure nothing has changed, here or on disk. */
    void saveTo(Path target) throws IOException {
        write(target);
        moveTo(target);
        differsFromFile = false;
        history.saveIsDone();
    }

    void close() {
        resource.getResourceSet().getResources().remove(resource);
    }

    private void moveTo(Path target) {
        file = target.toAbsolutePath().normalize();
        stamp = EditedFile.stampOf(file);
        resource.setURI(URI.createFileURI(file.toString()));
    }
}
