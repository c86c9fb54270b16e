package org.erlux.model.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: into a neighbour first, which then takes its place. */
public final class AtomicFile {
    /** Produces the bytes of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /**
     * Writes {@code file}. A symbolic link is followed, and a file that exists keeps its permissions.
     *
     * @throws IOException naming the file and the cause; whatever was there before is then untouched
     */
    public static void write(Path file, Content content) throws IOException {
        try {
            replace(writableTarget(file), content);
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
        Path target = file.toAbsolutePath();
        if (Files.exists(target)) {
            if (!Files.isRegularFile(target)) {
                throw new IOException(Files.isDirectory(target) ? "it is a folder" : "it is not a regular file");
            }
            if (!Files.isWritable(target)) {
                throw new IOException("it is read-only");
            }
            target = target.toRealPath();
        }
        if (!Files.isDirectory(target.getParent())) {
            throw new IOException("its folder does not exist");
        }
        if (!Files.isWritable(target.getParent())) {
            throw new IOException("its folder is read-only");
        }
        return target;
    }

    private static void replace(Path target, Content content) throws IOException {
        // Files.createTempFile would make a new file private, whatever the user's umask.
        String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX);
        Path draft = Files.createFile(target.resolveSibling(".erlux-" + unique + ".tmp"));
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                content.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
