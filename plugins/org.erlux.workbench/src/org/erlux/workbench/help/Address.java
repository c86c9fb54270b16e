package org.erlux.workbench.help;

import java.nio.file.Path;
import java.util.Locale;

/**
 * A place in the manual.
 *
 * @param section a heading as links write it, such as {@code mouse-and-keys}; empty for the top of the page
 */
record Address(Path file, String section) {
    /** Where a link on this page leads. */
    Address resolve(String link) {
        String[] parts = link.split("#", 2);
        return new Address(
                parts[0].isEmpty() ? file : file.resolveSibling(parts[0]).normalize(),
                parts.length > 1 ? parts[1] : "");
    }

    /** The name by which links refer to a heading. */
    static String sectionOf(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }
}
