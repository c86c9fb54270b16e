package org.erlux.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Tells a file's type by its extension. */
public final class FileTypes {
    private FileTypes() {}

    /**
     * The extension, in lower case.
     *
     * @param what such as "a report"
     * @throws IOException listing the types, if it is none of them
     */
    public static String of(Path file, String what, List<String> types) throws IOException {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        int last = types.size() - 1;
        return types.stream()
                .filter(type -> name.endsWith("." + type))
                .findFirst()
                .orElseThrow(() -> new IOException("Cannot write " + file + ": the name of " + what + " must end in ."
                        + String.join(", .", types.subList(0, last)) + " or ." + types.get(last) + "."));
    }
}
