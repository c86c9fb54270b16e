package org.erlux.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.erlux.analysis.Analysis;
import org.erlux.analysis.Candidate;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.snapshot.Traffic;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.model.Network;
import org.erlux.model.Switching;
import org.erlux.model.file.ModelFiles;
import org.erlux.model.query.Models;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LightpathsTest {
    @TempDir
    Path folder;

    /** The blocking is from an independent simulator, to about 1%. The requests keep our standard error near 1%. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nsfnet      |0.05083|5e5|--slots 100 --total-load 171.74 --rates 25:100:1 --guard 1
            nsfnet      |0.00679|3e6|--slots 100 --total-load 105.79 --rates 25:100:1 --guard 1
            nsfnet      |0.04612|5e5|--slots 100 --total-load 171.74 --rates 25:100:1 --guard 1 --search spectrum
            cost239     |0.06882|4e5|--slots 100 --total-load 412.18 --rates 25:100:1 --guard 1
            usnet-gcnrnn|0.02792|1e6|--slots 100 --total-load 274.79 --rates 25:100:1 --guard 1
            nsfnet      |0.02884|1e6|--slots 80 --total-load 130 --rates 25:50:1 --shared-spectrum
            jpn48       |0.05442|5e5|--slots 80 --total-load 160 --rates 25:50:1 --shared-spectrum
            nsfnet      |0.01375|3e6|--slots 40 --total-load 200 --widths 1 --shared-spectrum
            usnet-ptrnet|0.02555|1e6|--slots 80 --total-load 300 --widths 1,2,3,4 --weights 14,3,2,1 --shared-spectrum
            """)
    void anImportedNetworkBlocksWithinThreePercentOfTheReference(
            String topology, double blocking, String requests, String options) throws IOException {
        Path file = folder.resolve("circuits.erlux");
        Run imported = Run.of(
                "import --switching circuit --routing length --paths 5 " + options,
                write(topology, !options.contains("--shared-spectrum")),
                "--output",
                file);
        assertEquals(0, imported.status(), imported.err());
        Network network = ModelFiles.load(file);
        Request request = Request.of("simulation", Settings.NONE.with("arrivals", requests));
        Figure found = new Analysis(Solvers.installed(), new Inputs(network), List.of(network), request)
                .run(Progress.NONE)
                .solutions()
                .get(network)
                .figure(Figure.TOTAL, Metrics.LOSS)
                .orElseThrow();
        assertEquals(blocking, found.value().orElseThrow(), 0.03 * blocking);
    }

    /** A directed network lists all its links one way, and then all of them back. */
    private Path write(String topology, boolean directed) throws IOException {
        Properties networks = new Properties();
        try (InputStream in = getClass().getResourceAsStream("lightpath-networks.properties")) {
            networks.load(in);
        }
        List<String[]> links = Stream.of(networks.getProperty(topology).split(" "))
                .map(link -> link.split("-"))
                .toList();
        String nodes = links.stream()
                .flatMap(link -> Stream.of(link[0], link[1]))
                .map(Integer::valueOf)
                .distinct()
                .sorted()
                .map("{\"id\": %s}"::formatted)
                .collect(Collectors.joining(","));
        String edges = Stream.of(0, 1)
                .limit(directed ? 2 : 1)
                .flatMap(start -> links.stream()
                        .map(link -> "{\"source\": %s, \"target\": %s, \"distance\": %s}"
                                .formatted(link[start], link[1 - start], link[2])))
                .collect(Collectors.joining(","));
        return Files.writeString(
                folder.resolve("topology.json"),
                "{\"directed\": %s, \"nodes\": [%s], \"links\": [%s]}".formatted(directed, nodes, edges));
    }

    @ParameterizedTest
    @ValueSource(strings = {"burst", "circuit"})
    void aModelIsOfferedOnlyTheMethodsOfItsSwitching(String switching) throws IOException {
        Network network = ModelFiles.load(Run.ROOT.resolve("examples/nsfnet-flex-grid.erlux"));
        network.setSwitching(Switching.get(switching));
        Inputs inputs = new Inputs(network);
        List<Candidate<?>> applying = Stream.<Candidate<?>>concat(
                        Solvers.installed().candidates(inputs.networkSnapshot()).stream(),
                        Solvers.installed()
                                .candidates(
                                        inputs.snapshot(Models.portsOf(network).get(0))
                                                .withTraffic(List.of(new Traffic.Poisson(0, 1))))
                                .stream())
                .filter(Candidate::applies)
                .toList();
        assertFalse(applying.isEmpty());
        for (Candidate<?> candidate : applying) {
            assertEquals(switching.equals("circuit"), candidate.solver().id().equals("lightpath"), candidate::toString);
        }
    }
}
