package org.erlux.model.file;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.erlux.model.ErluxFactory;
import org.erlux.model.Network;
import org.erlux.model.Study;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is saved opens again, the same. */
class RoundTripTest {
    @TempDir
    Path folder;

    private static Study studyIn(Network network) {
        Study study = ErluxFactory.eINSTANCE.createStudy();
        network.getStudies().add(study);
        return study;
    }

    /** The count is past the 100,000 entities that Java 24 and later allow by default. */
    @ParameterizedTest
    @ValueSource(strings = {"x", "&", "<\"", "\r\n\t", "]]>", "光😀\u0085\u2028"})
    void longTextComesBackInTheFirstElementInALaterOneAndAsAnElementsContent(String piece) throws IOException {
        String text = piece.repeat(100_001);
        Network network = ModelFiles.create("long");
        network.setDescription(text);
        Study study = studyIn(network);
        study.setDescription(text);
        study.getMethods().add(text);
        Path file = folder.resolve("long.erlux");
        ModelFiles.save(network, file);
        Network again = ModelFiles.load(file);
        Study studyAgain = again.getStudies().get(0);
        assertTrue(Stream.of(
                        again.getDescription(),
                        studyAgain.getDescription(),
                        studyAgain.getMethods().get(0))
                .allMatch(text::equals));
    }

    static List<Consumer<Network>> unreadable() {
        return List.of(
                network -> network.setId("two words"),
                network -> studyIn(network).setId(network.getId()),
                network -> network.setFormatVersion(0),
                network -> network.setFormatVersion(ModelFiles.FORMAT_VERSION + 1),
                network -> network.setName("bell \u0007"),
                network -> network.setName("half \uD83D"),
                network -> network.setName("half \uDE00 of one"),
                network -> network.setName("\uFFFF"),
                network -> studyIn(network).getMethods().add("\u0000"),
                network -> studyIn(network).getSubjects().add(ModelFiles.create("another")));
    }

    @ParameterizedTest
    @MethodSource("unreadable")
    void whatCouldNotBeOpenedIsNotSaved(Consumer<Network> change) {
        Network network = ModelFiles.create("model");
        change.accept(network);
        Path file = folder.resolve("model.erlux");
        assertThrows(IOException.class, () -> ModelFiles.save(network, file));
        assertFalse(Files.exists(file));
    }
}
