package org.erlux.simulation;

import static org.erlux.simulation.Systems.EXPONENTIAL;
import static org.erlux.simulation.Systems.buffer;
import static org.erlux.simulation.Systems.erlangB;
import static org.erlux.simulation.Systems.poisson;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Of 400 runs with honest 95% intervals, 380 ± 4.4 cover the exact value. The tests allow three times that. */
class CoverageTest {

    /** Losses come in clumps here: intervals that took them as independent would cover about half the time. */
    @Test
    void ofAPort() {
        BurstPort port = poisson(32, Contention.DROP, EXPONENTIAL, 25.6);
        assertCoverage(
                erlangB(32, 25.6),
                settings -> Simulation.run(port, settings.withArrivals(20_000), RunMonitor.NONE)
                        .loss());
    }

    /** The narrow link is empty for as long as a replication counts, so too short a warm-up would show. */
    @Test
    void ofANetwork() {
        BurstNetwork network = new BurstNetwork(
                List.of(EXPONENTIAL),
                List.of(
                        new BurstNetwork.Link(Channels.of(60, Contention.DROP), 0, 25, List.of()),
                        new BurstNetwork.Link(Channels.of(12, Contention.DROP), 0, 0, List.of())),
                List.of(
                        new BurstNetwork.Demand(new Source.Poisson(0, 4), 0, 0, 1),
                        new BurstNetwork.Demand(new Source.Poisson(0, 6), 0, 1)));
        assertCoverage(
                erlangB(12, 10),
                settings -> Simulation.run(network, settings.withArrivals(5_000), RunMonitor.NONE)
                        .loss());
    }

    /** The exact value is from the Markov chain of the horizon. */
    @Test
    void ofAPortWithDelayLines() {
        BurstPort port = poisson(Systems.delayed(1, 8, 0.5), Systems.exponential(1), 0.6);
        assertCoverage(
                9.648531592740e-02,
                settings -> Simulation.run(port, settings.withArrivals(4000), RunMonitor.NONE)
                        .loss());
    }

    @Test
    void ofRareLossesAtAPort() {
        BurstPort port = poisson(12, Contention.DROP, EXPONENTIAL, 1);
        assertCoverage(
                erlangB(12, 1),
                settings -> Simulation.runRareEvent(port, settings.withArrivals(600), RunMonitor.NONE)
                        .loss());
    }

    /** The exact value is from the buffer's Markov chain. */
    @Test
    void ofRareLossesInABuffer() {
        SlottedBuffer buffer = buffer(16, 15, 0.5, SlottedBuffer.Policy.PBS, List.of(12), 0.25, 0.75);
        assertCoverage(
                0.25 * 3.453364785397e-12 + 0.75 * 9.659354101704e-08,
                settings -> Simulation.runRareEvent(buffer, settings.withArrivals(400), RunMonitor.NONE)
                        .loss());
    }

    private static void assertCoverage(double exact, Function<RunSettings, ClassEstimates> run) {
        long covered = LongStream.range(0, 400)
                .mapToObj(seed -> run.apply(RunSettings.seeded(seed).withThreads(1)))
                .filter(loss -> loss.total().orElseThrow().covers(exact))
                .count();
        assertEquals(380, covered, 13);
    }
}
