package org.erlux.workbench.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.renderer.text.TextContentRenderer;
import org.erlux.workbench.Installation;

/** The Markdown pages in the installation's {@code docs} folder. */
final class Manual {
    static final String CONTENTS = "index.md";
    static final String TUTORIAL = "tutorial.md";
    private static final Pattern LINK = Pattern.compile("]\\(([^)]+)\\)");

    private Manual() {}

    /** The place that a link such as {@code model.md#problems} names. */
    static Address at(String link) {
        return new Address(Installation.home().resolve("docs").resolve(TUTORIAL), "").resolve(link);
    }

    /** The pages under one heading of the contents. */
    record Part(String title, List<Path> pages) {}

    /** The parts that the contents page lists, in its order. */
    static List<Part> parts() {
        Address contents = at(CONTENTS);
        return Stream.of(read(contents.file()).split("(?m)^## "))
                .skip(1)
                .map(section -> new Part(
                        section.lines().findFirst().orElse(""),
                        LINK.matcher(section)
                                .results()
                                .map(link -> contents.resolve(link.group(1)).file())
                                .toList()))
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
