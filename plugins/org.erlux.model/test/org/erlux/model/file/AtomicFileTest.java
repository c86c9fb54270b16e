package org.erlux.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs({OS.LINUX, OS.MAC})
class AtomicFileTest {
    @TempDir
    Path folder;

    private static void write(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void anotherUsersFileKeepsItsOwnerGroupAndModeAndIsStillReplacedInOneStep() throws IOException {
        Path file = Files.writeString(folder.resolve("theirs"), "the old text");
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "Only root can give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 5678);
        Files.setAttribute(file, "unix:mode", 0664);
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
        Object inode = Files.getAttribute(file, "unix:ino");
        write(file, "new");
        assertEquals("new", Files.readString(file));
        assertEquals(before, Files.readAttributes(file, "unix:uid,gid,mode"));
        assertNotEquals(inode, Files.getAttribute(file, "unix:ino"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "short", "longer than the old text was"})
    void everyHardLinkShowsTheNewContent(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("one"), "the old text");
        Path other = Files.createLink(folder.resolve("other"), file);
        write(file, text);
        assertEquals(text, Files.readString(other));
        assertEquals(Set.of("one", "other"), Set.of(folder.toFile().list()));
    }

    @Test
    void aChainOfLinksToAFileThatIsNotThereYetIsFollowed() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("second"), Path.of("../real"));
        Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("inner/second"));
        write(link, "new");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(folder.resolve("real")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"link", "gone/file"})
    void aLinkThatLeadsNowhereIsRefusedAndKept(String target) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of(target));
        String message = assertThrows(IOException.class, () -> write(link, "")).getMessage();
        assertTrue(message.contains("it is a link"), message);
        assertEquals(Path.of(target), Files.readSymbolicLink(link));
    }
}
