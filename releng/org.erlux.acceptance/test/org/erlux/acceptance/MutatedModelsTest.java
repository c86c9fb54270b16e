package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Feeds damaged examples to the command line: each must give a result or a clear message, and harm no file. */
class MutatedModelsTest {
    private static final int MUTANTS = 40;
    private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"]*");
    private static final List<String> VALUES = List.of(
            "",
            "0",
            "-1",
            "1",
            "1e-320",
            "1e308",
            "2147483647",
            "99999999999",
            "NaN",
            "Infinity",
            "x y",
            "#",
            "//@classes.9",
            "/",
            "network",
            "erlux:Source");

    @ParameterizedTest
    @MethodSource("org.erlux.acceptance.Run#examples")
    void aDamagedModelGivesAResultOrAMessage(Path example, @TempDir Path folder) throws IOException {
        Random random = new Random(example.getFileName().toString().hashCode());
        Path file = folder.resolve("mutant.erlux");
        Set<Integer> statuses = new HashSet<>();
        for (int count = 0; count < Integer.getInteger("erlux.mutants", MUTANTS); count++) {
            String mutant = mutate(Files.readString(example), random);
            Files.writeString(file, mutant);
            // Where a mutant must be simulated, a short run will do; elsewhere the option is refused.
            Run brief = Run.of("analyze --save --arrivals 1000", file);
            Run run = brief.err().contains("--arrivals goes only") ? Run.of("analyze --save", file) : brief;
            statuses.add(run.status());
            assertFalse(
                    run.err().matches("(?s).*(Exception|Unexpected|solver failed|org\\.|java\\.|null\\b).*"),
                    run.err());
            assertEquals(
                    run.status() != 0,
                    run.err()
                            .lines()
                            .anyMatch(line -> line.matches("erlux: (?!Warning: |There is nothing to analyse).*")),
                    run.err());
            if (run.status() == 2) {
                assertEquals(mutant, Files.readString(file));
            } else {
                assertNotNull(ModelFiles.load(file));
            }
            assertArrayEquals(new String[] {"mutant.erlux"}, folder.toFile().list());
        }
        assertTrue(statuses.containsAll(Set.of(0, 2)), statuses.toString());
    }

    private static String mutate(String text, Random random) {
        int at = random.nextInt(text.length());
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        List<MatchResult> values = VALUE.matcher(text).results().toList();
        MatchResult value = values.get(random.nextInt(values.size()));
        switch (random.nextInt(8)) {
            case 0:
                return text.substring(0, at);
            case 1:
                return text.substring(0, at) + (char) random.nextInt(128) + text.substring(at + 1);
            case 2:
                lines.add(random.nextInt(lines.size()), lines.get(line));
                return String.join("\n", lines);
            case 3:
                lines.remove(line);
                return String.join("\n", lines);
            default:
                String other = random.nextInt(4) == 0
                        ? values.get(random.nextInt(values.size())).group()
                        : VALUES.get(random.nextInt(VALUES.size()));
                return text.substring(0, value.start()) + other + text.substring(value.end());
        }
    }
}
