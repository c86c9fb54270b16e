package org.erlux.cli.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartCacheTest {
    @TempDir
    Path caches;

    private Path cache(String name, long made) throws IOException {
        Path cache = Files.createDirectory(caches.resolve(name));
        Files.writeString(cache.resolve("log"), "");
        Files.writeString(cache.resolve("org.eclipse.half.jar"), "PK");
        return Files.setLastModifiedTime(cache, FileTime.fromMillis(made * 1000));
    }

    private static Set<String> namesIn(Path folder) {
        return Set.of(folder.toFile().list());
    }

    @Test
    void threeCachesStayAndOneThatFailsKeepsOnlyItsLog() throws IOException {
        cache("workbench-1", 1);
        cache("start-1", 40);
        cache("start-2", 10);
        cache("start-3", 30);
        cache("start-4", 20);
        Path own = cache("start-5", 5);
        String missing = caches.resolve("org.eclipse.gone.jar").toString();
        assertThrows(IOException.class, () -> StartCache.fill(own, missing));
        assertEquals(Set.of("workbench-1", "start-1", "start-3", "start-5"), namesIn(caches));
        assertEquals(Set.of("log"), namesIn(own));
    }
}
