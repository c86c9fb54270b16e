package org.erlux.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The Linux archive as a stranger would use it: unpacked under a name with spaces, and run from somewhere else. */
record Installation(Path folder) {
    static final Path ROOT = Path.of(System.getProperty("erlux.root"));
    static final Path DIST = ROOT.resolve("dist");

    record Ended(int status, String output) {}

    /** The Java that builds, and then the newest on this machine if that is another. */
    static List<String> javaHomes() {
        return Stream.of(System.getProperty("java.home"), System.getProperty("newer.jdk", ""))
                .filter(home -> !home.isEmpty())
                .toList();
    }

    static Installation unpackInto(Path folder) throws IOException, InterruptedException {
        Installation installation = new Installation(folder);
        Path programs = Files.createDirectories(installation.home().getParent());
        try (DirectoryStream<Path> archives = Files.newDirectoryStream(DIST, "*linux*.tar.gz")) {
            installation.succeed("tar", "-xzf", archives.iterator().next(), "-C", programs);
        }
        return installation;
    }

    Path home() {
        return folder.resolve("My Programs é/erlux");
    }

    /** A command with no display, no locale and no start cache. */
    ProcessBuilder command(Object... words) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(words).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches("DISPLAY|LANG|LC_.*"));
        builder.environment().put("ERLUX_JAVA_OPTIONS", "-Xmx512m");
        builder.environment().put("ERLUX_START_CACHE", "off");
        return builder;
    }

    ProcessBuilder erlux(String words, Object... more) {
        return command(Stream.of(Stream.of(home().resolve("erlux")), Stream.of(words.split(" ")), Stream.of(more))
                .flatMap(Function.identity())
                .toArray());
    }

    static Ended finish(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Ended(process.waitFor(), output);
    }

    String succeed(Object... words) throws IOException, InterruptedException {
        Ended ended = finish(command(words).start());
        assertEquals(0, ended.status(), ended.output());
        return ended.output();
    }
}
