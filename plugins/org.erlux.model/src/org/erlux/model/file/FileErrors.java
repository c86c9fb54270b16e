package org.erlux.model.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;

/** Puts the file system's failures into words. */
public final class FileErrors {
    private FileErrors() {}

    /** The cause of a failure, without the file's name: the caller knows better which file the user meant. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
            return refusal.getReason().toLowerCase(Locale.ROOT);
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
