package org.erlux.cli.start;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Fills the folder from which the launcher starts the command line: an archive of classes that Java has already parsed
 * and verified, and Eclipse's jars without their signatures, since Java archives no class of a signed jar. The launcher
 * runs this in the background, and uses the folder only once {@link #SIZE} is in it.
 */
public final class StartCache {
    /** The file that has the bytes of the archive and the jars together. */
    private static final String SIZE = "size";

    /** Where the launcher sends what this says. */
    private static final String LOG = "log";

    /** A cache that is of no use here may serve another machine that shares the home, so only the number counts. */
    private static final int MOST_CACHES = 3;

    private final Path folder;
    private final List<String> classPath = new ArrayList<>();

    private StartCache(Path folder) {
        this.folder = folder;
    }

    /** Takes the folder, which is empty, and is run on the command line's class path. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        fill(Path.of(arguments[0]), System.getProperty("java.class.path").split(File.pathSeparator));
    }

    /** If it fails, only the log stays: the cause may well be a home that is full. */
    static void fill(Path folder, String... jars) throws IOException, InterruptedException {
        StartCache cache = new StartCache(folder);
        cache.dropOldest();
        try {
            for (String jar : jars) {
                cache.add(Path.of(jar));
            }
            cache.archive();
            cache.publish();
        } catch (IOException | RuntimeException failure) {
            empty(folder);
            throw failure;
        }
    }

    private void add(Path jar) throws IOException {
        String name = jar.getFileName().toString();
        classPath.add((name.startsWith("org.eclipse.") ? unsigned(jar, folder.resolve(name)) : jar).toString());
    }

    private static Path unsigned(Path jar, Path copy) throws IOException {
        // Files.copy would carry over a read-only installation's permissions.
        Files.write(copy, Files.readAllBytes(jar));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            for (Path signature : list(zip.getPath("META-INF"), "*.{SF,RSA,DSA,EC}")) {
                Files.delete(signature);
            }
            // The rest of the manifest is a digest of each file, which would be parsed at every start.
            Path manifest = zip.getPath("META-INF", "MANIFEST.MF");
            Files.writeString(manifest, Files.readString(manifest).split("(?<=\n)\r?\n", 2)[0]);
        }
        return copy;
    }

    private void archive() throws IOException, InterruptedException {
        Path classes = folder.resolve("classes.txt");
        Path archive = folder.resolve("classes.jsa");
        String rehearsal = Rehearsal.class.getName();
        java("-XX:DumpLoadedClassList=" + classes, rehearsal);
        List<String> loaded = new ArrayList<>(Files.readAllLines(classes));
        // Java 17 crashes on archiving a lambda whose interface was compiled for Java 5, as picocli's are.
        loaded.removeIf(line -> line.matches("@lambda-proxy \\S+ \\S+ \\S*\\)Lpicocli/.*"));
        Files.write(classes, loaded);
        java("-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-XX:SharedArchiveFile=" + archive);
        java("-Xshare:on", "-XX:SharedArchiveFile=" + archive, rehearsal);
        Files.delete(classes);
    }

    private void publish() throws IOException {
        long size = 0;
        for (Path file : list(folder, "*.{jar,jsa}")) {
            // A power cut must not leave files that have their size but not their content.
            try (FileChannel channel = FileChannel.open(file)) {
                channel.force(true);
                size += channel.size();
            }
        }
        Files.writeString(folder.resolve(SIZE), size + "\n");
    }

    private void java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-cp",
                String.join(File.pathSeparator, classPath)));
        command.addAll(List.of(arguments));
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .inheritIO()
                .start()
                .waitFor();
        if (status != 0) {
            throw new IOException("java " + String.join(" ", arguments) + " ended with status " + status);
        }
    }

    private void dropOldest() throws IOException {
        List<Path> others = list(folder.getParent(), "start-[0-9]*");
        others.removeIf(other -> other.equals(folder) || !Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS));
        Map<Path, Long> made = others.stream()
                .collect(
                        Collectors.toMap(other -> other, other -> other.toFile().lastModified()));
        others.sort(Comparator.comparing(made::get, Comparator.reverseOrder()));
        for (Path old : others.stream().skip(MOST_CACHES - 1).toList()) {
            try {
                empty(old);
                Files.deleteIfExists(old.resolve(LOG));
                Files.delete(old);
            } catch (IOException obstacle) {
                System.err.println("An old cache stays: " + obstacle);
            }
        }
    }

    /** Leaves the log. The size goes first, so that no command starts from what is left. */
    private static void empty(Path cache) throws IOException {
        Files.deleteIfExists(cache.resolve(SIZE));
        for (Path file : list(cache, "*")) {
            if (!file.endsWith(LOG)) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static List<Path> list(Path parent, String glob) throws IOException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> matches = Files.newDirectoryStream(parent, glob)) {
            matches.forEach(files::add);
        }
        return files;
    }
}
