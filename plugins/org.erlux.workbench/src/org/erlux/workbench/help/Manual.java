package org.erlux.workbench.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.renderer.text.TextContentRenderer;
import org.erlux.workbench.Installation;

/** The Markdown pages in the installation's {@code docs} folder. */
final class Manual {
    static final String TUTORIAL = "tutorial.md";

    private Manual() {}

    /** The place that a link such as {@code model.md#problems} names. */
    static Address at(String link) {
        return new Address(Installation.home().resolve("docs").resolve(TUTORIAL), "").resolve(link);
    }

    /** The pages, in the order of the README's table of them. */
    static List<Path> pages() {
        String readme = read(Installation.home().resolve("README.md"));
        return Installation.filesIn("docs", "md").stream()
                .sorted(Comparator.comparing(
                        page -> readme.lastIndexOf("(docs/" + page.getFileName() + ") |"), Integer::compareUnsigned))
                .toList();
    }

    static String titleOf(Path page) {
        return read(page).lines().findFirst().orElse("").replaceFirst("^#+ *", "");
    }

    /** Whether a page's text has some words. Its markup and the targets of its links do not count. */
    static boolean mentions(Path page, String words) {
        String text = TextContentRenderer.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .render(Page.PARSER.parse(read(page).replaceAll("]\\([^)]*\\)", "]()")));
        return text.replaceAll("\\s+", " ").toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT));
    }

    /** A page's Markdown, or a page that says why there is none. */
    static String read(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException unreadable) {
            return "# Page not found\n\n`" + page + "` cannot be read. Install Erlux again to get it back.";
        }
    }
}
