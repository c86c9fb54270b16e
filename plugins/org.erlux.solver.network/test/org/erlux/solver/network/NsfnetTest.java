package org.erlux.solver.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.model.Network;
import org.erlux.model.file.ModelFiles;
import org.erlux.study.cuts.Cut;
import org.erlux.study.cuts.CutRanking;
import org.erlux.study.cuts.LinkCuts;
import org.junit.jupiter.api.Test;

class NsfnetTest {
    private final Path file = Path.of(System.getProperty("erlux.root"), "examples", "nsfnet.erlux");

    @Test
    void theExampleHasFourteenNodesAndTwentyOneLinksAndSurvivesAnyCut() throws IOException {
        Network network = ModelFiles.load(file);
        assertArrayEquals(Files.readAllBytes(file), ModelFiles.toBytes(network));
        assertEquals(14, network.getSwitches().size());
        CutRanking ranking =
                new LinkCuts(Solvers.installed(), new Inputs(network), Request.DEFAULT, false).run(Progress.NONE);
        assertEquals(21, ranking.cuts().size());
        for (Cut cut : ranking.cuts()) {
            assertEquals(2, cut.links().size());
            assertEquals(0, cut.harm().orElseThrow().cutOff());
        }
    }
}
