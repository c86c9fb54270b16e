package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
    private static final Path NO_COUNT =
            Run.ROOT.resolve("plugins/org.erlux.model/test/org/erlux/model/file/no-count.erlux");

    @ParameterizedTest
    @ValueSource(strings = {"analyze", "recommend --for wavelengths", "sweep --vary wavelengths=1:2:1"})
    void aVerbWarnsOnStandardErrorAndGoesOn(String verb) {
        Run run = Run.of(verb, NO_COUNT);
        assertEquals(0, run.status(), run.err());
        assertTrue(run.err().contains("The file left out count, so it is 1."), run.err());
    }
}
