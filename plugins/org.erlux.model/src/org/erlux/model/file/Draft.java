package org.erlux.model.file;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** The next content of a file, kept beside it until it is complete. Closing removes what is left of it. */
final class Draft implements Closeable {
    private static final String OWNERSHIP = "unix:uid,gid,mode";

    private final Path target;
    private final Path path;
    private boolean onlyWholeCopy;

    private Draft(Path target, Path path) {
        this.target = target;
        this.path = path;
    }

    static Draft beside(Path target) {
        // Files.createTempFile would make a new file private, whatever the user's umask.
        String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX);
        return new Draft(target, target.resolveSibling(".erlux-" + unique + ".tmp"));
    }

    Path path() {
        return path;
    }

    void fill(AtomicFile.Content content) throws IOException {
        if (Files.isReadable(target)) {
            // Only a copy takes over the access control list and the extended attributes too.
            Files.copy(target, path, StandardCopyOption.COPY_ATTRIBUTES);
            path.toFile().setWritable(true);
        } else {
            Files.createFile(path);
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
            content.writeTo(out);
        }
        try (FileChannel written = FileChannel.open(path, StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }

    /** Gives the target this content: by a move, which no crash can leave half done, wherever that loses nothing. */
    void publish() throws IOException {
        if (!canTakeItsPlace()) {
            overwrite();
            return;
        }
        try {
            Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException refused) {
            if (!Files.exists(target)) {
                throw refused;
            }
            // A file that is mounted into a container can be written, but not replaced.
            overwrite();
        }
    }

    private boolean canTakeItsPlace() throws IOException {
        if (!Files.exists(target)
                || !target.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return true;
        }
        return (Integer) Files.getAttribute(target, "unix:nlink") <= 1
                && Files.readAttributes(target, OWNERSHIP).equals(Files.readAttributes(path, OWNERSHIP));
    }

    private void overwrite() throws IOException {
        try (FileChannel from = FileChannel.open(path);
                FileChannel to = FileChannel.open(target, StandardOpenOption.WRITE)) {
            long oldSize = to.size();
            // The end goes first, so that a full disk shows while the old content is still whole.
            try {
                copy(from, to, oldSize, from.size());
                to.force(true);
            } catch (IOException full) {
                to.truncate(oldSize);
                throw full;
            }
            onlyWholeCopy = true;
            copy(from, to, 0, Math.min(oldSize, from.size()));
            to.truncate(from.size());
            to.force(true);
            onlyWholeCopy = false;
        } catch (IOException failure) {
            throw onlyWholeCopy
                    ? new IOException(FileErrors.cause(failure) + ". Its new content is in " + path, failure)
                    : failure;
        }
    }

    private static void copy(FileChannel from, FileChannel to, long start, long end) throws IOException {
        to.position(start);
        for (long at = start; at < end; ) {
            at += from.transferTo(at, end - at, to);
        }
    }

    @Override
    public void close() throws IOException {
        if (!onlyWholeCopy) {
            Files.deleteIfExists(path);
        }
    }
}
