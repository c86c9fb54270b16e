package org.erlux.importer;

import java.util.function.Supplier;

/** A file cannot be imported. The message names the cause and, where there is one, the file and the line. */
public final class ImportException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ImportException(String message) {
        super(message);
    }

    public ImportException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The readers say what is wrong; this says what could not be done: "import ring.gml". */
    static <T> T explaining(String task, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ImportException fault) {
            throw new ImportException("Cannot " + task + ": " + fault.getMessage() + ".", fault);
        } catch (OutOfMemoryError full) {
            throw new ImportException(
                    "Cannot " + task + ": Java ran out of memory. Give it more with ERLUX_JAVA_OPTIONS=-Xmx…");
        }
    }

    /** A fault at a line of a text file, or a row of a sheet, counted from 1. */
    public static ImportException at(int line, String reason) {
        return new ImportException("at line " + line + ", " + reason);
    }
}
