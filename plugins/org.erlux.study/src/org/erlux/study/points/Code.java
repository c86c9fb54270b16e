package org.erlux.study.points;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Digests of code. A jar counts by the checksums that it lists, so its classes need not be read. */
final class Code {
    private static final ClassValue<String> OF_BUNDLES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return locationOf(type).map(Code::at).orElseGet(Code::unknown);
        }
    };

    private Code() {}

    /** The digest of the jar or folder that a class comes from. */
    static String around(Class<?> type) {
        return OF_BUNDLES.get(type);
    }

    /** The digest of this installation's drop-ins. Any of them may be a library of a solver or of an allocator. */
    static String ofDropIns() {
        return locationOf(Code.class)
                .map(Path::getParent)
                .map(plugins -> ofJarsIn(plugins.resolveSibling("dropins")))
                .orElse("");
    }

    static String ofJarsIn(Path folder) {
        File[] jars = folder.toFile().listFiles((parent, name) -> name.endsWith(".jar"));
        Digest digest = new Digest();
        if (jars != null) {
            Stream.of(jars).map(jar -> at(jar.toPath())).sorted().forEach(digest::add);
        }
        return digest.finish();
    }

    /** Two builds of the same sources have the same digest, although their manifests have the time of the build. */
    static String at(Path location) {
        try {
            Digest digest = new Digest();
            (Files.isDirectory(location) ? checksumsInFolder(location) : checksumsInJar(location))
                    .forEach((name, checksum) -> {
                        if (!name.equals("META-INF/MANIFEST.MF") && !name.startsWith("META-INF/maven/")) {
                            digest.add(name, Long.toHexString(checksum));
                        }
                    });
            return digest.finish();
        } catch (ZipException noJar) {
            // No class comes from it.
            return "";
        } catch (IOException | RuntimeException unreadable) {
            return unknown();
        }
    }

    private static SortedMap<String, Long> checksumsInJar(Path jar) throws IOException {
        SortedMap<String, Long> checksums = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
        }
        return checksums;
    }

    private static SortedMap<String, Long> checksumsInFolder(Path folder) throws IOException {
        Path root = folder.toRealPath();
        List<Path> files;
        try (Stream<Path> walk = Files.walk(root)) {
            files = walk.filter(Files::isRegularFile).toList();
        }
        SortedMap<String, Long> checksums = new TreeMap<>();
        for (Path file : files) {
            CRC32 checksum = new CRC32();
            checksum.update(Files.readAllBytes(file));
            checksums.put(root.relativize(file).toString().replace(File.separatorChar, '/'), checksum.getValue());
        }
        return checksums;
    }

    private static Optional<Path> locationOf(Class<?> type) {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .filter(location -> location.getProtocol().equals("file"))
                .map(Code::pathOf);
    }

    /** Equinox leaves the spaces in such a URL as they are, and Java's own class loader escapes them. */
    private static Path pathOf(URL location) {
        try {
            return Path.of(location.toURI());
        } catch (URISyntaxException | IllegalArgumentException unescaped) {
            return new File(location.getPath()).toPath();
        }
    }

    /** Code that cannot be read may have changed, so its points serve this process only. */
    private static String unknown() {
        return UUID.randomUUID().toString();
    }
}
