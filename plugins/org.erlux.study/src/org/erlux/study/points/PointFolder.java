package org.erlux.study.points;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.erlux.model.file.AtomicFile;
import org.erlux.model.file.FileErrors;

/**
 * A folder with a file for each point, named after its key. A file appears whole or not at all, so any number of
 * processes may share the folder with no lock. Its first line has a checksum of the key and the rest.
 */
public final class PointFolder implements PointStore {
    private static final String EXTENSION = ".point";
    private static final Pattern NAME = Pattern.compile("[0-9a-f]{" + Digest.DIGITS + "}\\" + EXTENSION);
    private static final String HEADER = "erlux-point 1 ";

    /** Far more than the figures of a study's 200,000 solutions take. */
    private static final long MOST_BYTES = 1 << 29;

    private static final int MOST_FILES_NAMED = 5;

    private final Path folder;
    private final Consumer<String> warnings;
    private final Set<String> ignored = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean failing = new AtomicBoolean();

    /** A folder that need not exist yet. The warnings are for the user, and come from any thread. */
    public PointFolder(Path folder, Consumer<String> warnings) {
        this.folder = folder;
        this.warnings = warnings;
    }

    /**
     * Makes the folder if need be, and warns of files in it that are no points. Folders and hidden files may be there.
     *
     * @throws IOException with a message for the user
     */
    public void open() throws IOException {
        try {
            create();
            List<String> foreign = files().stream()
                    .filter(file -> !isPoint(file) && !Files.isDirectory(file))
                    .map(file -> file.getFileName().toString())
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
            if (foreign.size() == 1) {
                warnings.accept("Ignored " + folder.resolve(foreign.get(0)) + ": it is not a kept point.");
            } else if (!foreign.isEmpty()) {
                warnings.accept("Ignored " + foreign.size() + " files in " + folder + " that are not kept points: "
                        + String.join(", ", foreign.subList(0, Math.min(foreign.size(), MOST_FILES_NAMED)))
                        + (foreign.size() > MOST_FILES_NAMED ? " and more." : "."));
            }
        } catch (IOException failure) {
            throw new IOException(cannotKeep(failure), failure);
        }
    }

    public boolean isWritable() {
        return Files.isWritable(folder);
    }

    @Override
    public Optional<String> read(String key) {
        Path file = fileOf(key);
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isRegularFile() && attributes.size() <= MOST_BYTES) {
                String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                String content = text.substring(text.indexOf('\n') + 1).stripTrailing();
                if (text.equals(sealed(key, content))) {
                    return Optional.of(content);
                }
            }
            ignore(key, "it is damaged, or is not the point of that name");
        } catch (NoSuchFileException notYetDone) {
            return Optional.empty();
        } catch (IOException unreadable) {
            ignore(key, FileErrors.cause(unreadable));
        }
        return Optional.empty();
    }

    private synchronized void ignore(String key, String cause) {
        if (ignored.add(key) && ignored.size() <= MOST_FILES_NAMED + 1) {
            warnings.accept(
                    ignored.size() <= MOST_FILES_NAMED
                            ? "Ignored " + fileOf(key) + ": " + cause + ". Its point is solved again."
                            : "Ignored more such files in " + folder + ".");
        }
    }

    @Override
    public boolean write(String key, String content) {
        Path file = fileOf(key);
        try {
            create();
            // What has a point's name but is no point may be a link to something that must not be overwritten.
            if (ignored.contains(key) || Files.isSymbolicLink(file)) {
                Files.deleteIfExists(file);
            }
            AtomicFile.write(file, out -> out.write(sealed(key, content).getBytes(StandardCharsets.UTF_8)));
            return true;
        } catch (IOException failure) {
            if (!failing.getAndSet(true)) {
                warnings.accept(cannotKeep(failure.getCause() instanceof IOException first ? first : failure));
            }
            return false;
        }
    }

    private String cannotKeep(IOException failure) {
        String cause = failure instanceof FileAlreadyExistsException ? "it is not a folder" : FileErrors.cause(failure);
        return "Cannot keep points in " + folder + ": " + cause + ".";
    }

    private void create() throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private static String sealed(String key, String content) {
        return HEADER + new Digest().add(key, content).finish() + "\n" + content + "\n";
    }

    Path fileOf(String key) {
        return folder.resolve(key + EXTENSION);
    }

    List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    /** Whether a file is what {@link AtomicFile} writes first. */
    static boolean isDraft(Path file) {
        return file.getFileName().toString().matches("\\.erlux-\\w+\\.tmp");
    }

    static boolean isPoint(Path file) {
        return NAME.matcher(file.getFileName().toString()).matches();
    }
}
