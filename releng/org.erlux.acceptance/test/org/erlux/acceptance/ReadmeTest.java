package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    private static final Pattern HEADING_OR_LINK = Pattern.compile("Learn|\\bDo\\b|Look up|\\[[^]]+]\\([^)]+\\)");

    private static List<String> entriesOf(String markdown) {
        return HEADING_OR_LINK
                .matcher(markdown)
                .results()
                .map(entry -> entry.group().replace("(docs/", "("))
                .toList();
    }

    @Test
    void theReadmeListsThePagesAsTheContentsDo() throws IOException {
        String readme = Files.readString(Run.ROOT.resolve("README.md"));
        String table = readme.substring(readme.indexOf("| **Learn**")).split("\n\n")[0];
        assertEquals(entriesOf(Files.readString(Run.ROOT.resolve("docs/index.md"))), entriesOf(table));
    }
}
