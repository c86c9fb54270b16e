package org.erlux.study.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PointStoresTest {
    private static final String CONTENT = "{\"note\":\"Köln – İzmir\"}";

    @TempDir
    Path path;

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    private static String key(int point) {
        return new Digest().add("point " + point).finish();
    }

    private PointFolder folder() {
        return new PointFolder(path, warnings::add);
    }

    @Test
    void aFileThatIsTornAnywhereIsIgnoredAndSaidToBe() throws IOException {
        folder().write(key(0), CONTENT);
        Path file = folder().fileOf(key(0));
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 1;
            for (byte[] damaged : List.of(Arrays.copyOf(whole, at), flipped)) {
                Files.write(file, damaged);
                assertEquals(Optional.empty(), folder().read(key(0)));
            }
        }
        assertEquals(2 * whole.length, warnings.size());
        assertTrue(warnings.get(0).startsWith("Ignored " + file), warnings.get(0));
        folder().write(key(0), CONTENT);
        assertEquals(Optional.of(CONTENT), folder().read(key(0)));
    }

    @Test
    void aPointUnderAnotherNameIsIgnoredAndNeverWrittenThrough() throws IOException {
        PointFolder folder = folder();
        folder.write(key(0), CONTENT);
        Files.createSymbolicLink(folder.fileOf(key(1)), folder.fileOf(key(0)));
        assertEquals(Optional.empty(), folder.read(key(1)));
        folder.write(key(1), "{}");
        assertEquals(Optional.of(CONTENT), folder.read(key(0)));
        assertEquals(Optional.of("{}"), folder.read(key(1)));
    }

    @Test
    void writersOfOnePointNeverShowAReaderHalfOfIt() {
        String content = CONTENT.repeat(2000);
        IntStream.range(0, 24).parallel().forEach(writer -> {
            assertTrue(folder().write(key(0), content));
            assertEquals(Optional.of(content), folder().read(key(0)));
        });
        assertEquals(List.of(), warnings);
        assertEquals(1, path.toFile().list().length);
    }

    @Test
    void aFolderThatCannotBeWrittenSaysSoOnce() throws IOException {
        PointFolder folder = new PointFolder(Files.createFile(path.resolve("file")), warnings::add);
        assertFalse(folder.write(key(0), CONTENT));
        assertFalse(folder.write(key(1), CONTENT));
        assertEquals(List.of("Cannot keep points in " + path.resolve("file") + ": it is not a folder."), warnings);
    }

    @Test
    void aFullCacheDropsWhatWasUsedLongestAgoAndNothingElse() throws IOException {
        Path other = Files.createFile(path.resolve("notes.txt"));
        Path abandoned = Files.createFile(path.resolve(".erlux-1.tmp"));
        Path draft = Files.createFile(path.resolve(".erlux-2.tmp"));
        Files.setLastModifiedTime(other, FileTime.fromMillis(0));
        Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
        for (int point = 0; point < 4; point++) {
            folder().write(key(point), CONTENT);
            Files.setLastModifiedTime(folder().fileOf(key(point)), FileTime.fromMillis(1000L * point));
        }
        PointCache cache = new PointCache(path, 4 * 4096, warnings::add);
        cache.read(key(0));
        cache.write(key(4), CONTENT);
        assertEquals(
                List.of(0, 3, 4),
                IntStream.range(0, 5)
                        .filter(point -> cache.read(key(point)).isPresent())
                        .boxed()
                        .toList());
        assertEquals(
                List.of(true, false, true), List.of(Files.exists(other), Files.exists(abandoned), Files.exists(draft)));
        for (int point = 5; point < 15; point++) {
            cache.write(key(point), CONTENT);
            assertTrue(folder().files().stream().filter(PointFolder::isPoint).count() <= 4);
        }
    }

    @Test
    void aCacheKnowsTheLabelsOfTheRunsThatUsedIt() {
        PointCache cache = new PointCache(path, 1 << 20, warnings::add);
        cache.labelled("missed").read(key(0));
        cache.labelled("wrote").write(key(0), CONTENT);
        cache.labelled("read").read(key(0));
        assertEquals(Optional.empty(), cache.lastUse("missed"));
        assertFalse(cache.lastUse("read")
                .orElseThrow()
                .isBefore(cache.lastUse("wrote").orElseThrow()));
    }

    @Test
    void aRunIsKeptFromItsStartOnceItIsSlowOrBuildsOnOneThatWas() throws IOException {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
        PointStore first = new DeferredStore(folder(), now::get);
        first.write(key(0), CONTENT);
        assertEquals(0, folder().files().size());
        now.set(Instant.ofEpochSecond(2));
        first.write(key(1), CONTENT);
        assertEquals(2, folder().files().size());

        PointStore second = new DeferredStore(folder(), now::get);
        second.read(key(0));
        second.write(key(2), CONTENT);
        assertEquals(3, folder().files().size());
    }
}
