package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.diagram.spectrum.SpectrumMap;
import org.erlux.diagram.spectrum.SpectrumRun;
import org.erlux.model.Conversion;
import org.erlux.model.Demand;
import org.erlux.model.Fit;
import org.erlux.model.Modulation;
import org.erlux.model.Network;
import org.erlux.model.Search;
import org.erlux.model.Switching;
import org.erlux.model.TrafficClass;
import org.erlux.model.Wavelengths;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.text.Names;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Circuits through {@code import} and {@code edit}, and the example of them. */
class CircuitVerbsTest {
    private static final Path FLEX_GRID = Run.ROOT.resolve("examples/nsfnet-flex-grid.erlux");

    @TempDir
    Path folder;

    private Path model;
    private Path line;
    private Path table;

    @BeforeEach
    void write() throws IOException {
        model = folder.resolve("line.erlux");
        line = Files.writeString(folder.resolve("line.csv"), "source,destination,km\nA,B,400\nB,C,400\n");
        table = Files.writeString(folder.resolve("reach.csv"), "name,efficiency,reach\nfar,1,1000\nnear,4,500\n");
    }

    private Network done(Run run) throws IOException {
        assertEquals(0, run.status(), run.err());
        return ModelFiles.load(model);
    }

    @ParameterizedTest
    @CsvSource({"32, true", "320, false"})
    void slotsThatDifferFromTheFilesAreRemarkedOn(int slots, boolean remarked) throws IOException {
        Path file = Files.writeString(folder.resolve("pair.json"), """
                {"nodes": [{"id": 0}, {"id": 1}], "links": [{"src": 0, "dst": 1, "slots": 320}]}""");
        Run run = Run.of("import --switching circuit --slots " + slots, file, "--output", model);
        done(run);
        assertEquals(remarked, run.out().contains("The file gives its links 320 slots"), run.out());
    }

    private static List<Object> settings(Network network) {
        TrafficClass only = network.getClasses().get(0);
        Wavelengths slots = network.getLinks().get(0).getFrom().getWavelengths();
        return Arrays.asList(
                network.getSwitching(),
                slots.getCount(),
                slots.getConversion(),
                network.getPaths(),
                network.getFit(),
                network.getSearch(),
                network.isSharedSpectrum(),
                network.getGuardSlots(),
                network.getSlotWidth(),
                only.getWidths(),
                only.getRates(),
                only.getWeights(),
                network.getModulations().stream().map(Modulation::getReach).toList());
    }

    @Test
    void bothVerbsTakeEveryOption() throws IOException {
        String options = " --switching circuit --slots 80 --paths 3 --fit most-used --search spectrum --shared-spectrum"
                + " --guard 2 --slot-width 6.25 --rates 50:100:50 --weights 3,1 --modulations";
        List<Object> expected = Arrays.asList(
                Switching.CIRCUIT,
                80,
                Conversion.NONE,
                3,
                Fit.MOST_USED,
                Search.SPECTRUM,
                true,
                2,
                6.25,
                null,
                "50:100:50",
                "3,1",
                List.of(1000.0, 500.0));
        assertEquals(expected, settings(done(Run.of("import" + options, table, line, "-o", model))));

        done(Run.of("import --switching circuit --widths 1,2,3", line, "-o", model));
        assertEquals(expected, settings(done(Run.of("edit" + options, table, model))));
        assertNull(
                done(Run.of("edit --widths 1,2,3", model)).getClasses().get(0).getWeights());
    }

    @Test
    void aPeakCountsTheSlotsOfEachPathInBothDirections() throws IOException {
        // 100 Gb/s takes 2 + 1 slots over one link, and 8 + 1 over both. Each link has 2 × (3 + 9) slots an erlang.
        Network network = done(Run.of(
                "import --switching circuit --slots 48 --guard 1 --rates 100 --shared-spectrum"
                        + " --peak-channel-load 0.5 --modulations",
                table,
                line,
                "-o",
                model));
        assertEquals(
                List.of(1.0),
                network.getDemands().stream().map(Demand::getLoad).distinct().toList());
    }

    @Test
    void circuitsAreImportedAsOneClass() throws IOException {
        Path traffic =
                Files.writeString(folder.resolve("traffic.csv"), "from,to,load,class\nA,C,1,gold\nA,C,2,bronze\n");
        Run run = Run.of("import --switching circuit --traffic", traffic, line, "-o", model);
        assertEquals(1, done(run).getClasses().size());
        assertEquals(3, done(run).getDemands().get(0).getLoad());
        assertTrue(run.out().contains("gold; bronze"), run.out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--paths 3|Give --switching circuit",
                "--switching circuit --widths 1 --rates 10|either --widths or --rates",
                "--switching circuit --widths 1,2 --weights 1|2 widths but 1 weight",
                "--switching circuit --widths 1.5|whole",
                "--switching circuit --rates 100:25:1|does not go upward",
                "--switching circuit --paths 0|is 0",
                "--switching circuit --fit worst|most-used",
                "--switching circuit --slot-width 25|Give --rates",
                "--switching circuit --rates 10 --modulations none.csv|modulations of none.csv"
            })
    void badOptionsAreNamedAndNothingIsWritten(String options, String cause) throws IOException {
        done(Run.of("import", line, "-o", model));
        String before = Files.readString(model);
        for (Run run : List.of(Run.of("import " + options, line, "-o", model), Run.of("edit " + options, model))) {
            assertEquals(2, run.status(), run.err());
            assertTrue(run.err().contains(cause), run.err());
        }
        assertEquals(before, Files.readString(model));
    }

    @Test
    void aSwitchWithNoLinksShowsTheSpectrumOfThePortsThatCanBeSimulated() throws IOException {
        Network network = done(Run.of("edit --switching circuit --widths 2", Run.DIFFSERV, "--output", model));
        List<SpectrumMap.Band> bands = new SpectrumRun(new Inputs(network))
                .run(Settings.NONE, Progress.NONE)
                .bands();
        assertEquals(
                List.of("Core/out2", "Core/out3"),
                bands.stream()
                        .map(band -> Names.path(band.ports().get(0)))
                        .distinct()
                        .toList());
        assertEquals(
                List.of(2),
                bands.stream()
                        .flatMap(band -> band.lightpaths().stream())
                        .map(SpectrumMap.Lightpath::width)
                        .distinct()
                        .toList());
    }

    /** An independent simulator gives 0.05083 ± 0.00019 for this benchmark. */
    @Test
    void theExampleIsTheBenchmarkOfTheLiterature() {
        String total = Run.of("analyze --arrivals 1e6 --format csv", FLEX_GRID)
                .out()
                .lines()
                .filter(row -> row.contains(",network,,loss,"))
                .findFirst()
                .orElseThrow();
        assertEquals(0.05083, Double.parseDouble(total.split(",")[4]), 0.03 * 0.05083);
    }
}
