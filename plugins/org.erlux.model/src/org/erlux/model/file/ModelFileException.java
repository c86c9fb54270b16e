package org.erlux.model.file;

import java.io.IOException;

/** A model could not be read or written. The message names the cause in a user's terms. */
public final class ModelFileException extends IOException {
    private static final long serialVersionUID = 1L;

    ModelFileException(String message) {
        super(message);
    }

    ModelFileException(String message, Throwable cause) {
        super(message, cause);
    }
}
