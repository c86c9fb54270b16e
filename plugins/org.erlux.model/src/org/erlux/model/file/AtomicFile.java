package org.erlux.model.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a file whole or not at all: into a neighbour first, which then takes its place. */
public final class AtomicFile {
    /** Produces the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Looks at a complete draft, and may refuse it. */
    @FunctionalInterface
    interface Check {
        void accept(Path draft) throws IOException;
    }

    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    /**
     * Writes {@code file}. A symbolic link is followed, even to a file that is not there yet. A file that exists keeps
     * its owner, group, permissions and hard links.
     *
     * @throws IOException naming the file and the cause; whatever was there before is then untouched, unless the
     *     message names another file that holds the content
     */
    public static void write(Path file, Content content) throws IOException {
        write(file, content, draft -> {});
    }

    static void write(Path file, Content content, Check check) throws IOException {
        try (Draft draft = Draft.beside(writableTarget(file))) {
            draft.fill(content);
            check.accept(draft.path());
            draft.publish();
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    /** Fails as {@link #write} would where that can be foreseen, so that long work need not be done in vain. */
    public static void checkWritable(Path file) throws IOException {
        try {
            writableTarget(file);
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    private static IOException cannotWrite(Path file, IOException failure) {
        return new IOException("Cannot write " + file + ": " + FileErrors.cause(failure) + ".", failure);
    }

    private static Path writableTarget(Path file) throws IOException {
        Path target = endOfLinks(file);
        if (Files.exists(target)) {
            if (!Files.isRegularFile(target)) {
                throw new IOException(Files.isDirectory(target) ? "it is a folder" : "it is not a regular file");
            }
            if (!Files.isWritable(target)) {
                throw new IOException("it is read-only");
            }
        }
        if (!Files.isDirectory(target.getParent())) {
            throw new IOException(
                    Files.isSymbolicLink(file)
                            ? "it is a link into " + target.getParent() + ", which does not exist"
                            : "its folder does not exist");
        }
        if (!Files.isWritable(target.getParent())) {
            throw new IOException("its folder is read-only");
        }
        return target;
    }

    /** Where a chain of symbolic links ends, whether or not there is a file yet. */
    private static Path endOfLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int followed = 0; Files.isSymbolicLink(target); followed++) {
            if (followed == MOST_LINKS) {
                throw new IOException("it is a link that leads round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
