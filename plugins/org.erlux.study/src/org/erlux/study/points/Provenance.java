package org.erlux.study.points;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.erlux.analysis.InstalledSolver;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;

/** The part of a point's key that says how it is solved: the method, its settings, and the code at hand. */
public final class Provenance {
    private static final String THREADS = "threads";

    /** A change to Erlux's own code counts only as a correction. A plug-in lists none, so any change to it counts. */
    private static final ClassValue<String> CODE = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return type.getName().startsWith("org.erlux.") ? "" : digestOfCode(type);
        }
    };

    private Provenance() {}

    /** Adds a request, and every solver: one that is not asked for may still solve the ports of a network. */
    public static void add(Digest key, Solvers solvers, Request request) {
        key.add(request.solver().orElse(""), request.method().orElse(""));
        request.settings().values().forEach((name, value) -> {
            // A good number of threads changes no figure, and differs from one machine to the next.
            if (!(name.equals(THREADS) && value.matches("[1-9]\\d{0,8}"))) {
                key.add(name, value);
            }
        });
        for (InstalledSolver solver : solvers.all()) {
            key.add("solver", solver.id());
            // A method that a later release adds may fill a gap, or become the default.
            solver.methods().forEach(method -> key.add(method.name()));
            addCodeOf(key, solver.solver());
        }
    }

    /** Adds the code of a solver or a recommender. */
    public static void addCodeOf(Digest key, Object extension) {
        key.add(CODE.get(extension.getClass()));
    }

    private static String digestOfCode(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return unknown();
        }
        try (Stream<Path> walk = Files.walk(pathOf(source.getLocation()).toRealPath())) {
            List<Path> files = walk.filter(Files::isRegularFile).sorted().toList();
            Digest digest = new Digest();
            for (Path file : files) {
                digest.add(Files.readAllBytes(file));
            }
            return digest.finish();
        } catch (IOException | RuntimeException unreadable) {
            return unknown();
        }
    }

    /** Equinox leaves the spaces in such a URL as they are, and Java's own class loader escapes them. */
    private static Path pathOf(URL location) {
        try {
            return Path.of(location.toURI());
        } catch (URISyntaxException unescaped) {
            return new File(location.getPath()).toPath();
        }
    }

    /** Code that cannot be read may have changed, so its points serve this process only. */
    private static String unknown() {
        return UUID.randomUUID().toString();
    }
}
