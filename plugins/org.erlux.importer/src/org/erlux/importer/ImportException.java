package org.erlux.importer;

/** A file cannot be imported. The message names the cause and, where there is one, the file and the line. */
public final class ImportException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ImportException(String message) {
        super(message);
    }

    public ImportException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault at a line of a text file, or a row of a sheet, counted from 1. */
    public static ImportException at(int line, String reason) {
        return new ImportException("at line " + line + ", " + reason);
    }
}
