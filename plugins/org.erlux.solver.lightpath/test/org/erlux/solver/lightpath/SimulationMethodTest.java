package org.erlux.solver.lightpath;

import static org.erlux.solver.lightpath.Sketch.EXPONENTIAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.erlux.analysis.Inputs;
import org.erlux.analysis.Request;
import org.erlux.analysis.snapshot.NetworkSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.analysis.solver.Progress;
import org.erlux.analysis.solver.Settings;
import org.erlux.analysis.solver.SpectrumPicture;
import org.erlux.analysis.solver.SpectrumPicture.Block;
import org.erlux.analysis.solver.runs.UserAllocator;
import org.erlux.simulation.lightpath.Allocation;
import org.erlux.simulation.lightpath.Allocator;
import org.erlux.solver.lightpath.Sketch.Found;
import org.junit.jupiter.api.Test;

class SimulationMethodTest {
    private static final Sketch LINE = new Sketch("sharedSpectrum='true' guardSlots='1'")
            .trafficClass("c", "widths='2'", EXPONENTIAL)
            .link("AB", 1, "count='30' conversion='none'", 1)
            .link("BA", 1, "count='30' conversion='none'", 1)
            .link("BC", 2, "count='30' conversion='none'", 1)
            .demand("CA", "c", 1)
            .demand("AC", "c", 20)
            .source("BC", "c", 20);

    private static Found withAllocator(String name, Allocator allocator) {
        Settings settings = new UserAllocator(name, "1f", () -> allocator).addTo(Settings.NONE.with("arrivals", 2000));
        return new Sketch("")
                .trafficClass("c", "", EXPONENTIAL)
                .link("AB", 4)
                .demand("AB", "c", 1)
                .solve(new Request(Optional.empty(), Optional.empty(), settings));
    }

    @Test
    void aUsersAllocatorIsSimulatedWhereAFormulaWouldApplyAndIsNamedInTheResult() {
        Found found = withAllocator("Never", (request, paths, spectrum) -> Allocation.REFUSED);
        Figure refused = found.figure("all", Figure.TOTAL, Metrics.REFUSED);
        assertEquals(1, refused.value().orElseThrow());
        assertEquals(
                "allocator=Never@1f arrivals=2000 seed=1", refused.settings().toString());
    }

    @Test
    void itsFaultIsToldInTheNamesOfTheModel() {
        withAllocator("Zero", (request, paths, spectrum) -> Allocation.of(paths.get(0), 0))
                .expectFailure("all", "link A → B has slot 0 in use");
    }

    @Test
    void thePictureHasARowForEachFibreAndFollowsTheSeed() {
        NetworkSnapshot network = new Inputs(LINE.model()).networkSnapshot();
        SpectrumPicture picture = Sketch.SOLVERS.spectrum(network, Settings.NONE, Progress.NONE);
        List<SpectrumPicture.Row> rows = picture.rows();
        assertEquals(
                List.of("A ↔ B", "B → C, fibre 1", "B → C, fibre 2"),
                rows.stream().map(SpectrumPicture.Row::name).toList());
        assertEquals(List.of(0, 1), rows.get(0).links());
        assertFalse(rows.get(0).blocks().isEmpty());
        for (Block block : rows.get(0).blocks()) {
            assertEquals(new Block(block.slot() / 3 * 3, 3, 1, 0, block.lightpath()), block);
            assertNotEquals(
                    rows.get(1).blocks().contains(block), rows.get(2).blocks().contains(block));
        }
        assertTrue(rows.get(1).blocks().stream().anyMatch(block -> block.demand() == Block.LOCAL));

        assertEquals(picture, Sketch.SOLVERS.spectrum(network, picture.settings(), Progress.NONE));
        assertNotEquals(
                rows,
                Sketch.SOLVERS
                        .spectrum(network, Settings.NONE.with("seed", 2), Progress.NONE)
                        .rows());
    }
}
