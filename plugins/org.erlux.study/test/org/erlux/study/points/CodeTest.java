package org.erlux.study.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeTest {
    @TempDir
    Path folder;

    private Path jar(String name, String version, String code) throws IOException {
        Path jar = folder.resolve(name);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (var file :
                    Map.of("META-INF/MANIFEST.MF", version, "a/B.class", code).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar;
    }

    @Test
    void aBundleCountsByItsCodeAndNotByItsBuildOrPackaging() throws IOException {
        String digest = Code.at(jar("one.jar", "1.0.0.1200", "x + 1"));
        assertEquals(digest, Code.at(jar("two.jar", "1.0.0.1300", "x + 1")));
        assertNotEquals(digest, Code.at(jar("three.jar", "1.0.0.1200", "x + 2")));
        Files.writeString(Files.createDirectories(folder.resolve("classes/a")).resolve("B.class"), "x + 1");
        assertEquals(digest, Code.at(folder.resolve("classes")));
    }

    @Test
    void aDropInsLibraryCountsAndATornJarDoesNotSpoilEveryKey() throws IOException {
        jar("solver.jar", "1", "calls the library");
        jar("library.jar", "1", "x + 1");
        Files.writeString(folder.resolve("torn.jar"), "PK");
        String digest = Code.ofJarsIn(folder);
        assertEquals(digest, Code.ofJarsIn(folder));
        jar("library.jar", "1", "x + 2");
        assertNotEquals(digest, Code.ofJarsIn(folder));
    }
}
