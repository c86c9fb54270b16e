package org.erlux.sirius.face;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.erlux.sirius.mirror.Face;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Version;

class SiriusTest {
    private static final Path SOURCES = Path.of("src/org/erlux/sirius");

    @Test
    void everyFaceIsAmongThoseChecked() throws IOException {
        List<String> declared = new ArrayList<>();
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> line.contains("@Face.Of("))
                        .forEach(line -> declared.add(line.split("\"")[1]));
            }
        }
        assertEquals(
                declared.stream().sorted().toList(),
                Sirius.faces().stream()
                        .map(face -> face.getAnnotation(Face.Of.class).value())
                        .sorted()
                        .toList());
    }

    @Test
    void aSiriusThatDoesNotFitIsToldWhatIsNeeded() {
        assertEquals(Optional.empty(), Sirius.objection(new Version("7.5.0"), List.of()));
        assertEquals(
                "Erlux needs Sirius 7.4 or 7.5, with its diagrams and its AQL support. This is Sirius 8.0.1, in which:"
                        + "\n\nA is missing\nB has no void c()",
                Sirius.objection(new Version("8.0.1.2027"), List.of("A is missing", "B has no void c()"))
                        .orElseThrow());
    }
}
