package org.erlux.allocators;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import org.eclipse.core.runtime.URIUtil;

/** Finds the jar or folder that a class came from, under OSGi or on a class path. */
final class CodeLocation {
    private CodeLocation() {}

    static Path of(Class<?> type) throws IOException {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            throw new IOException("the jar of " + type.getName() + " was not found");
        }
        try {
            return Path.of(escaped(source));
        } catch (URISyntaxException | IllegalArgumentException unusable) {
            throw new IOException(source.getLocation() + " is not a file", unusable);
        }
    }

    /** Java escapes the spaces in a location, and Equinox does not. */
    private static URI escaped(CodeSource source) throws URISyntaxException {
        try {
            return source.getLocation().toURI();
        } catch (URISyntaxException unescaped) {
            return URIUtil.toURI(source.getLocation());
        }
    }
}
