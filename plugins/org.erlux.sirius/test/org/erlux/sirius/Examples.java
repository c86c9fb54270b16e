package org.erlux.sirius;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;

/** The project's files, for tests. */
public final class Examples {
    static final Path ROOT = Path.of(System.getProperty("erlux.root"));

    private Examples() {}

    public static Network load(String name) {
        try {
            return ModelFiles.load(ROOT.resolve("examples/" + name + ".erlux"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
