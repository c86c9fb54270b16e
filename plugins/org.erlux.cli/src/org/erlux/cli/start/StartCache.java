package org.erlux.cli.start;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Fills the folder from which the launcher starts the command line: an archive of classes that Java has already parsed
 * and verified, and Eclipse's jars without their signatures, since Java archives no class of a signed jar. The launcher
 * runs this in the background, and uses the folder only once {@link #SIZE} is in it.
 */
public final class StartCache {
    /** The file that has the bytes of the archive and the jars together. */
    private static final String SIZE = "size";

    /** A link to a jar of the build that the cache serves. */
    private static final String BUILD = "build";

    /** A cache that an update of Java has left behind cannot be told from that of another machine, but by its age. */
    private static final Duration LIFETIME = Duration.ofDays(90);

    private final Path folder;
    private final List<String> classPath = new ArrayList<>();

    private StartCache(Path folder) {
        this.folder = folder;
    }

    /** Takes the folder, which is empty, and is run on the command line's class path. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        StartCache cache = new StartCache(Path.of(arguments[0]));
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
            cache.add(Path.of(jar));
        }
        dropOutdated(cache.folder.getParent());
        cache.archive();
        cache.publish();
    }

    private void add(Path jar) throws IOException {
        String name = jar.getFileName().toString();
        if (name.startsWith("org.erlux.cli_")) {
            Files.createSymbolicLink(folder.resolve(BUILD), jar);
        }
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

    /** Removes the caches of builds that are gone, and old ones. */
    private static void dropOutdated(Path caches) {
        try {
            for (Path cache : list(caches, "start-[0-9]*")) {
                Path build = cache.resolve(BUILD);
                Instant made = Files.getLastModifiedTime(cache).toInstant();
                if (Files.isSymbolicLink(build)
                        && (Files.notExists(build) || made.plus(LIFETIME).isBefore(Instant.now()))) {
                    // The size goes first, so that no command starts from what is left.
                    Files.deleteIfExists(cache.resolve(SIZE));
                    for (Path file : list(cache, "*")) {
                        Files.delete(file);
                    }
                    Files.delete(cache);
                }
            }
        } catch (IOException obstacle) {
            System.err.println("An outdated cache stays: " + obstacle);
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
