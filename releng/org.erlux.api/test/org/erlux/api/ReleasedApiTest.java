package org.erlux.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedApiTest {
    private static final Path BASELINE =
            Path.of(System.getProperty("erlux.root"), "releng/org.erlux.api/baseline/signatures.jar");

    /** A type as it was released and as it is now. An empty text means that it is not there. */
    private record Change(String type, String released, String present) {}

    private static final List<Change> GROWTH = List.of(
            new Change("analysis.Added", "", "interface Added { void run(); }"),
            new Change("analysis.Open", "interface Open {}", "interface Open { default void honours() {} }"),
            new Change(
                    "analysis.Closed",
                    "sealed interface Closed { record A(int n) implements Closed {} }",
                    "sealed interface Closed { int n(); record A(int n) implements Closed {} }"),
            new Change(
                    "analysis.Port",
                    "record Port(int a) {}",
                    "record Port(int a, int b) { public Port(int a) { this(a, 0); } }"),
            new Change("analysis.Limit", "interface Limit { int MOST = 1; }", "interface Limit { int MOST = 2; }"),
            new Change("model.Node", "interface Node {}", "interface Node { int getWeight(); }"),
            new Change("model.DropRule", "enum DropRule { A }", "enum DropRule { A, B }"),
            new Change(
                    "model.Counts",
                    "interface Counts { int NODE_FEATURE_COUNT = 1, DROP_RULE = 1; }",
                    "interface Counts { int NODE_FEATURE_COUNT = 2, DROP_RULE = 2, NODE__WEIGHT = 1; }"),
            new Change("hidden.Inner", "class Inner {}", ""));

    private static final List<Change> BREAKS = List.of(
            new Change("analysis.Gone", "class Gone {}", ""),
            new Change("analysis.Solver", "interface Solver {}", "interface Solver { void honours(); }"),
            new Change("analysis.Hop", "record Hop(int a) {}", "record Hop(int a, int b) {}"),
            new Change("analysis.Base", "class Base {}", "final class Base {}"),
            new Change("analysis.Call", "class Call { public void run() {} }", "class Call { void run() {} }"),
            new Change("analysis.Wide", "interface Wide { int n(); }", "interface Wide { long n(); }"),
            new Change(
                    "analysis.Risky",
                    "interface Risky { void run(); }",
                    "interface Risky { void run() throws java.io.IOException; }"),
            new Change(
                    "analysis.Metric",
                    "interface Metric { String LOSS = \"a\"; }",
                    "interface Metric { String LOSS = \"b\"; }"),
            new Change("model.Link", "interface Link { int getLength(); }", "interface Link {}"),
            new Change("model.Ids", "interface Ids { int LINK__TO = 1; }", "interface Ids { int LINK__TO = 2; }"));

    @TempDir
    Path folder;

    @Test
    void whatWasReleasedStillWorks() throws IOException {
        Path present = folder.resolve("present.jar");
        Signatures.write(Signatures.classPath(), present);
        List<String> breaks = Compatibility.breaks(BASELINE, present);
        assertTrue(breaks.isEmpty(), () -> "These changes break the released API:\n" + String.join("\n", breaks));
    }

    @Test
    void theBaselineHoldsEveryExportedPackageOfTheRelease() throws IOException {
        Path nothing = folder.resolve("nothing.jar");
        Signatures.write(List.of(), nothing);
        Set<String> packages = Compatibility.breaks(BASELINE, nothing).stream()
                .map(removal -> removal.replaceFirst("\\.\\p{Lu}.*", ""))
                .collect(Collectors.toSet());
        assertEquals(12, packages.size(), packages.toString());
    }

    @Test
    void everyKindOfBreakIsFoundAndGrowthIsNot() throws IOException {
        List<Change> all = Stream.concat(GROWTH.stream(), BREAKS.stream()).toList();
        Path released = bundle("released", all.stream().collect(Collectors.toMap(Change::type, Change::released)));
        Path present = bundle("present", all.stream().collect(Collectors.toMap(Change::type, Change::present)));
        List<String> found = Compatibility.breaks(released, present);
        assertEquals(
                new TreeSet<>(BREAKS.stream().map(Change::type).toList()),
                new TreeSet<>(found.stream()
                        .map(line -> line.replaceFirst("org\\.erlux\\.(\\w+\\.\\w+).*", "$1"))
                        .toList()),
                found.toString());
    }

    /** The signatures of a bundle with these types. */
    private Path bundle(String name, Map<String, String> types) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(name));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
        for (Map.Entry<String, String> type : types.entrySet()) {
            if (!type.getValue().isEmpty()) {
                String[] parts = type.getKey().split("\\.");
                String source = "package org.erlux." + parts[0] + "; public " + type.getValue();
                arguments.add(Files.writeString(classes.resolve(parts[1] + ".java"), source)
                        .toString());
            }
        }
        run("javac", arguments.toArray(String[]::new));
        Path manifest = Files.writeString(
                folder.resolve("manifest"),
                "Export-Package: org.erlux.model,org.erlux.analysis,org.erlux.hidden;x-friends:=\"a,b\"\n");
        Path jar = folder.resolve(name + ".jar");
        run("jar", "-cfm", jar.toString(), manifest.toString(), "-C", classes.toString(), "org");
        Path signatures = folder.resolve(name + "-signatures.jar");
        Signatures.write(List.of(jar), signatures);
        return signatures;
    }

    private static void run(String tool, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
    }
}
