package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the directions in which bundles may depend on each other, as docs/architecture.md draws them. */
class ArchitectureTest {
    /** A bundle may use only those of earlier layers. Every solver.* is "solver". */
    private static final List<List<String>> LAYERS = List.of(
            List.of("teletraffic", "simulation", "model"),
            List.of("analysis", "edit"),
            List.of("routing"),
            List.of("allocators"),
            List.of("study"),
            List.of("solver", "diagram", "importer"),
            List.of("report"),
            List.of("cli", "ui"),
            List.of("editor", "ui.study", "ui.network", "sirius"),
            List.of("workbench"));

    private static final Pattern WINDOWED = Pattern.compile("ui.*|editor|sirius|workbench");

    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(Run.ROOT.resolve("plugins"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                    .map(folder -> folder.getFileName().toString().replace("org.erlux.", ""))
                    .toList();
        }
    }

    private static int layerOf(String bundle) {
        String name = bundle.startsWith("solver.") ? "solver" : bundle;
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> LAYERS.get(layer).contains(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(bundle + " is in no layer"));
    }

    private static List<String> header(String bundle, String name) throws IOException {
        try (InputStream in =
                Files.newInputStream(Run.ROOT.resolve("plugins/org.erlux." + bundle + "/META-INF/MANIFEST.MF"))) {
            String value = new Manifest(in).getMainAttributes().getValue(name);
            return value == null
                    ? List.of()
                    : List.of(value.replaceAll("\"[^\"]*\"", "").split(","));
        }
    }

    private static List<String> needsOf(String bundle) throws IOException {
        return Stream.concat(header(bundle, "Require-Bundle").stream(), header(bundle, "Import-Package").stream())
                .map(need -> need.split(";")[0])
                .toList();
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleUsesOnlyLowerLayersAndNeverASolver(String bundle) throws IOException {
        List<String> all = bundles();
        for (String need : needsOf(bundle)) {
            if (need.startsWith("org.erlux.")) {
                String used = all.stream()
                        .filter(other -> (need + ".").startsWith("org.erlux." + other + "."))
                        .max(Comparator.comparing(String::length))
                        .orElseThrow();
                assertTrue(layerOf(used) < layerOf(bundle) && !used.startsWith("solver."), bundle + " uses " + used);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheWindowedBundlesUseTheUiAndTheMathematicsUsesNoEclipse(String bundle) throws IOException {
        String forbidden = layerOf(bundle) == 0 && !bundle.equals("model")
                ? "org\\.(eclipse|osgi).*"
                : "org\\.eclipse\\.(ui|swt|jface|e4).*";
        assertEquals(
                WINDOWED.matcher(bundle).matches(),
                needsOf(bundle).stream().anyMatch(need -> need.matches(forbidden)),
                needsOf(bundle).toString());
    }

    /** A package that is added to this list must keep working for other people's code in every later release. */
    @Test
    void onlyTheApiIsExportedToAll() throws IOException {
        List<String> open = new ArrayList<>();
        for (String bundle : bundles()) {
            header(bundle, "Export-Package").stream()
                    .filter(exported -> !exported.contains(";x-"))
                    .forEach(exported -> open.add(exported.split(";")[0].replace("org.erlux.", "")));
        }
        assertEquals(
                Set.of(
                        "teletraffic",
                        "simulation",
                        "simulation.lightpath",
                        "model",
                        "model.file",
                        "model.query",
                        "model.text",
                        "model.util",
                        "model.validation",
                        "allocators",
                        "analysis",
                        "analysis.snapshot",
                        "analysis.solver",
                        "study.recommend"),
                Set.copyOf(open));
    }
}
