package org.erlux.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.erlux.analysis.Inputs;
import org.erlux.model.Demand;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.junit.jupiter.api.Test;

class PathSizingTest {
    @Test
    void aDemandKnowsWhatItTakesOnEachOfItsPaths() throws IOException {
        Network network =
                ModelFiles.load(Path.of(System.getProperty("erlux.root"), "examples", "nsfnet-flex-grid.erlux"));
        Demand demand = network.getDemands().stream()
                .filter(each -> each.getName().equals("Pittsburgh → Ithaca"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of("300.0 16QAM 2 to 3", "750.0 8QAM 2 to 4", "1650.0 QPSK 2 to 5", "3900.0 BPSK 3 to 9"),
                PathSizing.of(demand, new Inputs(network)).stream()
                        .limit(4)
                        .map(path -> path.length() + " " + path.modulationName() + " " + path.slotsText())
                        .toList());
    }
}
