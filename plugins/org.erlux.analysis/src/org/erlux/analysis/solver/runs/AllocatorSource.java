package org.erlux.analysis.solver.runs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The source file of a user's allocator, as it was when it was read. */
public record AllocatorSource(Path file, String text) {
    private static final int DIGEST_BYTES = 6;
    private static final long MOST_BYTES = 10_000_000;

    /** A model may name anything, so only a plain file name is looked for. */
    private static final Pattern IN_SETTINGS =
            Pattern.compile("(?:^| )" + UserAllocator.SETTING.name() + "=(([\\p{L}\\p{N}_$.-]+\\.java)@(\\w+))");

    /** The files that this process has seen, by name; and those that it has loaded, by name with digest. */
    private static final Map<String, Path> SEEN = new ConcurrentHashMap<>();

    /** Reads a file. Its line ends make no difference, as version control may change them. */
    public static AllocatorSource read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(Files.exists(file) ? "it is not a file" : "there is no such file");
        }
        if (!Files.isReadable(file) || Files.size(file) > MOST_BYTES) {
            throw new IOException(Files.isReadable(file) ? "it is larger than 10 MB" : "permission is denied");
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        return new AllocatorSource(file, text.replaceFirst("^\uFEFF", "").replace("\r\n", "\n"));
    }

    /** The file's name, in the characters that a setting can hold. */
    public String name() {
        return file.getFileName().toString().replaceAll("[^\\p{L}\\p{N}_$.-]", "_");
    }

    public String digest() {
        return digest(text.getBytes(StandardCharsets.UTF_8));
    }

    /** A short digest of an allocator's code. */
    public static String digest(byte[] code) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(code), 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Notes where this allocator came from, so that its results turn stale when the file is edited. */
    public void noteLoaded() {
        SEEN.put(name(), file.toAbsolutePath());
        SEEN.put(name() + "@" + digest(), file.toAbsolutePath());
    }

    /**
     * Whether a result's settings name an allocator whose source is now another. Its file is the one that it was loaded
     * from, or else one of its name: beside the model, last seen, or in the working folder. With none to be found,
     * nothing has changed.
     */
    public static boolean hasChanged(String settings, Optional<Path> model) {
        Matcher named = IN_SETTINGS.matcher(settings);
        if (!named.find()) {
            return false;
        }
        String name = named.group(2);
        try {
            Optional<Path> file = Stream.of(
                            SEEN.get(named.group(1)),
                            model.map(path -> path.resolveSibling(name)).orElse(null),
                            SEEN.get(name),
                            Path.of(name))
                    .filter(path -> path != null && Files.isRegularFile(path))
                    .findFirst();
            // A report is made from a copy of the model, which has no folder, and must agree with the window.
            file.ifPresent(found -> SEEN.put(name, found));
            return file.isPresent() && !read(file.get()).digest().equals(named.group(3));
        } catch (IOException | InvalidPathException unreadable) {
            return false;
        }
    }
}
