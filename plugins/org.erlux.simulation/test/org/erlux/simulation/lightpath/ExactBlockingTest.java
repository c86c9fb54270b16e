package org.erlux.simulation.lightpath;

import static org.erlux.simulation.lightpath.Circuits.EXPONENTIAL;
import static org.erlux.simulation.lightpath.Circuits.FIRST_FIT;
import static org.erlux.simulation.lightpath.Circuits.ONE_SLOT;
import static org.erlux.simulation.lightpath.Circuits.WIDTHS;
import static org.erlux.simulation.lightpath.Circuits.along;
import static org.erlux.simulation.lightpath.Circuits.erlangB;
import static org.erlux.simulation.lightpath.Circuits.line;
import static org.erlux.simulation.lightpath.Circuits.oneLink;
import static org.erlux.simulation.lightpath.Circuits.requests;
import static org.erlux.simulation.lightpath.Circuits.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.erlux.simulation.Estimate;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.RunMonitor;
import org.erlux.simulation.RunSettings;
import org.erlux.simulation.lightpath.CircuitNetwork.Demand;
import org.junit.jupiter.api.Test;

/** Networks whose blocking is known exactly. */
class ExactBlockingTest {

    @Test
    void oneLinkFollowsErlangBUnderEveryLaw() {
        double blocking = erlangB(70, 66);
        for (LengthLaw law : List.of(
                new LengthLaw.Exponential(1e-3),
                new LengthLaw.Fixed(60),
                new LengthLaw.Lognormal(1, 2),
                new LengthLaw.Pareto(1, 1.5))) {
            LightpathResult result =
                    run(oneLink(70, 66, law), FIRST_FIT, requests(law instanceof LengthLaw.Pareto ? 600_000 : 200_000));
            assertNear(blocking, result.requests().network());
            assertNear(66 * (1 - blocking) / 70, result.linkUse().get(0));
        }
    }

    /** Requests of 2 + 1 slots cut a band of 32 into 10 channels, since a guard slot may not hang over the edge. */
    @Test
    void guardSlotsLieWithinTheBand() {
        List<Demand> demands = List.of(along(0, 1, 0, 8, EXPONENTIAL));
        CircuitNetwork network =
                new CircuitNetwork(line(32), Set.of(), new Sizing.Widths(1), List.of(RequestMix.evenly(2)), demands);
        assertNear(
                erlangB(10, 8),
                run(network, FIRST_FIT, requests(100_000)).requests().network());
    }

    /** Requests of 3 slots cut each of 4 fibres of 8 slots into 2 channels, since none may lie across two fibres. */
    @Test
    void aLightpathLiesInOneFibre() {
        CircuitNetwork network = new CircuitNetwork(
                List.of(new CircuitNetwork.Link(0, 1, 4, 8, 100, false)),
                Set.of(),
                WIDTHS,
                List.of(RequestMix.evenly(3)),
                List.of(along(0, 1, 0, 6, EXPONENTIAL)));
        LightpathResult result = run(network, FIRST_FIT, requests(60_000));
        assertNear(erlangB(8, 6), result.requests().network());
        assertNear(3 * 6 * (1 - erlangB(8, 6)) / 32, result.linkUse().get(0));
    }

    @Test
    void aConvertingNetworkHasAProductForm() {
        List<Demand> demands = List.of(
                along(0, 3, 0, 1.5, EXPONENTIAL),
                along(2, 0, 1, 2, new LengthLaw.Fixed(3)),
                along(1, 3, 0, 1, new LengthLaw.Erlang(0.5, 2)),
                along(2, 3, 1, 2.5, EXPONENTIAL));
        List<RequestMix> classes = List.of(RequestMix.evenly(1), RequestMix.evenly(1));
        CircuitNetwork network = new CircuitNetwork(line(4, 6, 5), Set.of(1, 2), WIDTHS, classes, demands);
        LightpathResult result = run(network, Allocator.of(Fit.RANDOM, Search.PATH), requests(100_000));
        double[] blocking = new double[demands.size()];
        double all = weight(demands, new int[] {4, 6, 5});
        for (int demand = 0; demand < blocking.length; demand++) {
            int[] room = {4, 6, 5};
            demands.get(demand).paths().get(0).forEach(link -> room[link]--);
            blocking[demand] = 1 - weight(demands, room) / all;
            assertNear(blocking[demand], result.requests().demands().get(demand));
        }
        // A class weighs its demands by their requests in a unit of time.
        assertNear(
                (1.5 * blocking[0] + 2 * blocking[2]) / 3.5,
                result.requests().classes().of(0));
        assertNear(
                (1.5 * (1 - blocking[0]) + 2 * (1 - blocking[1])) / 4,
                result.linkUse().get(0));
    }

    /** With two slots no gap is too narrow, so the states weigh 1, a, a²/2 and b for loads a of width 1 and b of 2. */
    @Test
    void bitRateBlockingWeighsBySize() {
        CircuitNetwork network = new CircuitNetwork(
                line(2),
                Set.of(),
                new Sizing.BitRates(12.5, List.of(new Sizing.Modulation(2, 100)), 0),
                List.of(new RequestMix(List.of(10.0, 50.0), List.of(2.0, 1.0))),
                List.of(along(0, 1, 0, 1.5, EXPONENTIAL)));
        LightpathResult result = run(network, FIRST_FIT, requests(100_000));
        double narrow = 1.0 / 3;
        double wide = 2.0 / 3;
        assertNear((2 * narrow + wide) / 3, result.requests().network());
        assertNear((20 * narrow + 50 * wide) / 70, result.bitRate().network());
    }

    /** Of 140 honest intervals 133 ± 2.6 cover the exact value. */
    @Test
    void intervalsCoverNineteenTimesInTwenty() {
        CircuitNetwork network =
                new CircuitNetwork(line(6), Set.of(), WIDTHS, ONE_SLOT, List.of(along(0, 1, 0, 4, EXPONENTIAL)));
        Allocator sparingOneSlot = (request, paths, spectrum) ->
                spectrum.freeSlots(0) > 1 ? FIRST_FIT.allocate(request, paths, spectrum) : Allocation.REFUSED;
        double blocking = erlangB(6, 4);
        int[] covered = new int[3];
        for (int seed = 0; seed < 140; seed++) {
            RunSettings settings = RunSettings.seeded(seed).withThreads(1).withArrivals(2000);
            Comparison both = LightpathSimulation.compare(
                    network, () -> FIRST_FIT, () -> sparingOneSlot, settings, RunMonitor.NONE);
            covered[0] += covers(blocking, both.first().requests().network());
            covered[1] += covers(4 * (1 - blocking) / 6, both.first().linkUse().get(0));
            covered[2] +=
                    covers(blocking - erlangB(5, 4), both.requestDifference().network());
        }
        for (int count : covered) {
            assertEquals(133, count, 6, Arrays.toString(covered));
        }
    }

    private static int covers(double exact, Optional<Estimate> estimate) {
        return estimate.orElseThrow().covers(exact) ? 1 : 0;
    }

    /** The sum of Π aⁿ/n! over all the states that fit. */
    private static double weight(List<Demand> demands, int[] slots) {
        if (demands.isEmpty()) {
            return 1;
        }
        List<Integer> path = demands.get(0).paths().get(0);
        int[] room = slots.clone();
        double sum = 0;
        double term = 1;
        for (int count = 1; path.stream().allMatch(link -> room[link] >= 0); count++) {
            sum += term * weight(demands.subList(1, demands.size()), room);
            term *= demands.get(0).load() / count;
            path.forEach(link -> room[link]--);
        }
        return sum;
    }

    /** Within four standard errors, of an estimate that is sharp enough to tell. */
    private static void assertNear(double exact, Optional<Estimate> found) {
        Estimate estimate = found.orElseThrow();
        assertTrue(estimate.precision() < 0.15, estimate::toString);
        assertEquals(exact, estimate.value(), estimate.high() - estimate.low());
    }
}
