package org.erlux.solver.network;

import static org.erlux.solver.network.Sketch.assertClose;
import static org.erlux.solver.network.Sketch.erlangB;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.erlux.analysis.Request;
import org.erlux.analysis.Solvers;
import org.erlux.analysis.solver.Progress;
import org.erlux.study.cuts.Cut;
import org.erlux.study.cuts.CutRanking;
import org.erlux.study.cuts.LinkCuts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LinkCutsTest {
    private final Sketch sketch = new Sketch(1e-2);

    /** A triangle with a spur from S2 to S3, and a switch S4 that nothing reaches. */
    @BeforeEach
    void draw() {
        for (int[] ends : new int[][] {{0, 1}, {1, 2}, {0, 2}, {2, 3}}) {
            sketch.link(ends[0], ends[1], 8);
            sketch.link(ends[1], ends[0], 8);
        }
        sketch.demand(0, 1, 0, 3);
        sketch.demand(0, 2, 0, 2).getRoute().add(sketch.network.getLinks().get(4));
        sketch.demand(2, 3, 0, 1);
        sketch.demand(0, 4, 0, 50);
    }

    private CutRanking rank(boolean oneWay, Progress progress) {
        return new LinkCuts(Solvers.installed(), sketch.inputs(), Request.DEFAULT, oneWay).run(progress);
    }

    @Test
    void linksAreRankedByTheTrafficThatTheirCutLoses() {
        CutRanking ranking = rank(false, Progress.NONE);
        assertEquals(
                List.of("S2 – S3", "S0 – S1", "S0 – S2", "S1 – S2"),
                ranking.cuts().stream().map(Cut::name).toList());
        List<Cut.Harm> harms =
                ranking.cuts().stream().map(cut -> cut.harm().orElseThrow()).toList();
        assertClose(1 - erlangB(8, 1), harms.get(0).addedLostLoad());
        assertEquals(
                "D2: There is no route from S2 to S3.", ranking.cuts().get(0).note());
        double shared = erlangB(8, 5);
        // The second hop is fed by one link of as many channels, and so loses nothing.
        double lost = 5 * shared;
        assertClose(lost - 3 * erlangB(8, 3) - 2 * erlangB(8, 2), harms.get(1).addedLostLoad());
        assertClose((lost + erlangB(8, 1)) / 6, harms.get(1).loss());
        assertEquals(0, harms.get(3).addedLostLoad());
        assertEquals(
                List.of(List.of(0, 1, 1), List.of(1, 0, 2), List.of(1, 0, 2), List.of(0, 0, 0)),
                harms.stream()
                        .map(harm -> List.of(harm.rerouted(), harm.cutOff(), harm.missed()))
                        .toList());
        assertTrue(ranking.intact().note().contains("1 demand"));
    }

    @Test
    void linksCanBeCutOneWay() {
        CutRanking ranking = rank(true, Progress.NONE);
        assertEquals(8, ranking.cuts().size());
        assertEquals(
                List.of(sketch.network.getLinks().get(6)), ranking.cuts().get(0).links());
    }

    @Test
    void cancelKeepsWhatIsKnown() {
        CutRanking ranking = rank(false, new Progress() {
            private volatile boolean cancelled;

            @Override
            public void report(double fraction) {
                cancelled |= fraction > 0.5;
            }

            @Override
            public boolean isCancelled() {
                return cancelled;
            }
        });
        assertFalse(ranking.complete());
        assertTrue(ranking.intact().harm().isPresent());
    }
}
