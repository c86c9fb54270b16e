package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples' studies give what the papers print, by the commands that the manual gives. */
class PapersTest {
    private static final Pattern COMMAND = Pattern.compile("erlux sweep (\\S+) --study '(.+)' --plot (\\S+)");

    @TempDir
    Path folder;

    private static List<JsonObject> points(String example, String study) {
        Run run = Run.of("sweep --format json --study", study, Run.ROOT.resolve("examples/" + example + ".erlux"));
        assertEquals(0, run.status(), run.err());
        return run.rows("points");
    }

    private static double valueOf(JsonObject point) {
        return point.get("value").getAsDouble();
    }

    static Stream<Arguments> commands() throws IOException {
        return COMMAND.matcher(Files.readString(Run.ROOT.resolve("docs/papers.md")))
                .results()
                .map(command -> Arguments.of(command.group(1), command.group(2), command.group(3)));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandOfTheManualDrawsAChartWithTheLabelsOfTheOneShown(String model, String study, String chart)
            throws IOException {
        Run run = Run.of("sweep --study", study, "--plot", folder.resolve(chart), Run.ROOT.resolve(model));
        assertEquals(0, run.status(), run.err());
        List<String> shown = labelsOf(Run.ROOT.resolve("docs/images/papers").resolve(chart));
        assertFalse(shown.isEmpty());
        assertEquals(shown, labelsOf(folder.resolve(chart)));
    }

    private static List<String> labelsOf(Path chart) throws IOException {
        return Pattern.compile(">([^<]+)</text>")
                .matcher(Files.readString(chart))
                .results()
                .map(label -> label.group(1))
                .toList();
    }

    @Test
    void akarAndGunalaysTable1ComesOutToEveryPrintedDigit() {
        assertEquals(
                "2.022E-01 1.261E-01 6.807E-02 2.889E-02 7.808E-03 2.488E-03 8.434E-04 2.950E-04 1.051E-04 3.796E-05"
                        + " 1.384E-05",
                points("akar-gunalay-on-off", "Table 1").stream()
                        .map(point -> String.format(Locale.ROOT, "%.3E", valueOf(point)))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void akarAndGunalaysTable2ComesOutToItsLastDigitButForOneCell() {
        double[] printed = {
            .584, .527, .478, .425, .405, .396, .313, .271, .236, .202, .189, .183, .815, .780, .748, .711, .696, .689,
            .661, .613, .571, .524, .505, .497
        };
        double[] found = points("akar-gunalay-on-off", "Table 2").stream()
                .mapToDouble(PapersTest::valueOf)
                .toArray();
        int oddCell = 18;
        assertEquals(0.6599, found[oddCell], 5e-5);
        found[oddCell] = printed[oddCell];
        assertArrayEquals(printed, found, 0.001);
    }

    @Test
    void pbsoAt11BeatsPbsAt12InBothClassesAsHaraiAndMurataFind() {
        List<JsonObject> points = points("harai-murata-pbso", "Fig. 6");
        double[] pbs = exactLosses(points, "Node/PBS 12");
        double[] pbso = exactLosses(points, "Node/PBSO 11");
        assertEquals(2 * 31, pbs.length);
        for (int point = 0; point < pbs.length; point++) {
            assertTrue(pbso[point] < pbs[point], "point " + point);
        }
    }

    private static double[] exactLosses(List<JsonObject> points, String port) {
        return points.stream()
                .filter(point -> point.get("element").getAsString().equals(port)
                        && point.get("method").getAsString().equals("exact"))
                .mapToDouble(PapersTest::valueOf)
                .toArray();
    }
}
