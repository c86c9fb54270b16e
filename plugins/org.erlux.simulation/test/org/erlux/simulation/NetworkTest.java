package org.erlux.simulation;

import static org.erlux.simulation.Systems.EXPONENTIAL;
import static org.erlux.simulation.Systems.SEEDED;
import static org.erlux.simulation.Systems.assertAgrees;
import static org.erlux.simulation.Systems.erlangB;
import static org.erlux.simulation.Systems.exponential;
import static org.erlux.simulation.Systems.loss;
import static org.erlux.simulation.Systems.poisson;
import static org.erlux.simulation.Systems.withOffsets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erlux.simulation.BurstNetwork.Demand;
import org.erlux.simulation.BurstNetwork.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkTest {

    @ParameterizedTest
    @EnumSource
    void aLinkBehindAmpleOnesLosesWhatItsPortAloneWould(Contention contention) {
        List<BurstClass> classes = List.of(new BurstClass(EXPONENTIAL, 3), new BurstClass(new LengthLaw.Fixed(2)));
        Channels narrow = Channels.of(4, contention);
        List<Link> links = List.of(
                link(40, Contention.DROP), link(40, Contention.PREEMPT), link(narrow), link(40, Contention.OFFSET));
        NetworkResult result = run(classes, links, demand(0, 2, 3, 0, 1, 2, 3), demand(1, 1.5, 0, 1, 2));
        ClassEstimates alone = loss(poisson(narrow, classes, 2, 1.5), 300_000);
        for (int each = 0; each < 2; each++) {
            assertAgrees(alone.of(each), result.links().get(2).of(each), 0.04);
            assertAgrees(alone.of(each), result.demands().get(each), 0.04);
            assertAgrees(alone.of(each), result.loss().of(each), 0.04);
        }
        assertAgrees(alone.total(), result.links().get(2).total(), 0.04);
    }

    @ParameterizedTest
    @EnumSource
    void whatOneLinkCarriesALikeLinkAfterItCarriesToo(Contention contention) {
        for (Channels channels : List.of(Channels.of(4, contention), new Channels(1, 4, false, contention))) {
            NetworkResult result = run(exponential(1), List.of(link(channels), link(channels)), demand(0, 3, 0, 0, 1));
            assertTrue(result.links().get(0).total().orElseThrow().low() > 0.1);
            assertEquals(0, result.links().get(1).total().orElseThrow().value(), 1e-9);
        }
    }

    @Test
    void aTrimmedBurstDoesNotMeetTheOneBeforeItFurtherOn() {
        List<Link> links = List.of(link(4, Contention.SEGMENT), link(4, Contention.DROP));
        NetworkResult result = run(exponential(1), links, demand(0, 3, 0, 0, 1));
        assertEquals(0, result.links().get(1).total().orElseThrow().value());
    }

    @Test
    void aBurstThatKeepsItsWavelengthNeedsNoConverter() {
        Link single = link(new Channels(1, 4, false, Contention.DROP));
        Link pooled = link(Channels.of(4, Contention.DROP).withConverters(2));
        NetworkResult result = run(exponential(1), List.of(single, pooled), demand(0, 3, 0, 0, 1));
        assertEquals(0, result.links().get(1).total().orElseThrow().value());
        assertEquals(0, result.ports().get(1).converterUse().orElseThrow().value());
    }

    /** The first link has fibres enough never to convert, so each wavelength of the second gets Poisson bursts. */
    @Test
    void aConvertingPortLeavesABurstOnItsWavelengthWhereItCan() {
        List<Link> links = List.of(
                link(new Channels(30, 4, true, Contention.DROP)), link(new Channels(1, 4, false, Contention.DROP)));
        assertAgrees(
                erlangB(1, 0.5),
                run(exponential(1), links, demand(0, 2, 0, 0, 1)).loss().total(),
                0.02);
    }

    static Stream<Channels> aPortOnARouteHasTheFiguresThatItHasAlone() {
        DelayLines overwriting =
                new DelayLines(4, 0.5, DelayLines.Scheduler.HORIZON, SlottedBuffer.Policy.PBSO, List.of(1));
        return Stream.of(
                Channels.of(3, Contention.DROP).withDelayLines(overwriting).withConverters(1),
                Channels.of(3, Contention.PREEMPT)
                        .withDelayLines(overwriting)
                        .withConverters(2)
                        .withTuningRange(1),
                Channels.of(3, Contention.SEGMENT).withDelayLines(overwriting).withConverters(1));
    }

    /** The senders of another port come first, which must not move this one's to other wavelengths. */
    @ParameterizedTest
    @MethodSource
    void aPortOnARouteHasTheFiguresThatItHasAlone(Channels channels) {
        Source senders = new Source.OnOff(0, 1, 0.7);
        List<BurstNetwork.LocalSource> local = List.of(new BurstNetwork.LocalSource(senders, 0));
        List<Link> links = List.of(
                new Link(Channels.of(1, Contention.DROP), 0, 0, local),
                new Link(channels, 0, 2.5, local),
                link(40, Contention.DROP));
        List<BurstClass> classes = exponential(1, 0.5);
        NetworkResult result = run(classes, links, demand(0, 1, 0, 1, 2), demand(1, 1.5, 0, 1, 2));
        PortResult found = result.ports().get(1);
        PortResult alone = Simulation.run(
                new BurstPort(
                        channels, classes, List.of(senders, new Source.Poisson(0, 1), new Source.Poisson(1, 1.5))),
                SEEDED.withArrivals(150_000),
                RunMonitor.NONE);
        for (int each = 0; each < 2; each++) {
            assertAgrees(alone.loss().of(each), found.loss().of(each), 0.08);
            assertAgrees(alone.delay().of(each), found.delay().of(each), 0.04);
            assertAgrees(alone.throughput().of(each), found.throughput().of(each), 0.04);
        }
        assertAgrees(alone.loss().of(1), result.demands().get(1), 0.04);
        assertAgrees(
                1 - alone.throughput().of(1).orElseThrow().value() / 1.5,
                result.lostLoad().of(1),
                0.08);
        assertAgrees(alone.converterUse(), found.converterUse(), 0.04);
        Estimate delay = result.demandDelays().get(1).orElseThrow();
        assertAgrees(
                alone.delay().of(1),
                Optional.of(new Estimate(delay.value() - 5, delay.low() - 5, delay.high() - 5)),
                0.04);
    }

    @Test
    void aBurstOverwrittenInADelayLineGoesNoFurther() {
        DelayLines overwriting =
                new DelayLines(6, 0.5, DelayLines.Scheduler.HORIZON, SlottedBuffer.Policy.PBSO, List.of(1));
        List<Link> links =
                List.of(link(Channels.of(1, Contention.DROP).withDelayLines(overwriting)), link(1, Contention.DROP));
        NetworkResult result = run(exponential(1, 1), links, demand(0, 0.5, 0, 0, 1), demand(1, 0.5, 0, 0, 1));
        assertTrue(result.links().get(0).of(1).orElseThrow().low() > 0.3);
        assertEquals(0, result.links().get(1).total().orElseThrow().value());
    }

    @Test
    void longDelayLinesAreFullBeforeAShortRunCounts() {
        Channels channels =
                Channels.of(1, Contention.DROP).withDelayLines(new DelayLines(400, 0.1, DelayLines.Scheduler.HORIZON));
        ClassEstimates alone = Simulation.run(
                        poisson(channels, exponential(1), 1.05), SEEDED.withArrivals(300_000), RunMonitor.NONE)
                .delay();
        BurstNetwork network =
                new BurstNetwork(List.of(EXPONENTIAL), List.of(link(channels)), List.of(demand(0, 1.05, 0, 0)));
        NetworkResult result = Simulation.run(network, SEEDED.withArrivals(3_000), RunMonitor.NONE);
        assertAgrees(alone.total(), result.ports().get(0).delay().total(), 0.2);
    }

    @Test
    void noWaitSeenGivesAnUpperBound() {
        DelayLines lines = new DelayLines(3, 1, DelayLines.Scheduler.HORIZON);
        NetworkResult result = run(
                exponential(1),
                List.of(link(Channels.of(12, Contention.DROP).withDelayLines(lines))),
                demand(0, 0.5, 0, 0));
        Estimate wait = result.ports().get(0).delay().total().orElseThrow();
        assertTrue(wait.value() == 0 && wait.high() > 0 && wait.high() < 1e-3, wait::toString);
        assertEquals(
                2.5 + wait.high(), result.demandDelays().get(0).orElseThrow().high(), 1e-9);
    }

    @Test
    void refusesAPortTooLargeToScheduleBeforeItRuns() {
        List<Link> links = List.of(link(Channels.of(20_000, Contention.DROP).withConverters(1)));
        String message = assertThrows(
                        IllegalArgumentException.class, () -> run(exponential(1), links, demand(0, 2, 0, 0)))
                .getMessage();
        assertTrue(message.contains("limit of 10,000"), message);
    }

    @Test
    void aBurstLoadsTheLinksBeforeTheOneThatDropsIt() {
        NetworkResult result = run(
                exponential(1),
                List.of(link(4, Contention.DROP), link(1, Contention.DROP)),
                demand(0, 2, 0, 0, 1),
                demand(0, 1, 0, 0));
        assertAgrees(erlangB(4, 3), result.demands().get(1), 0.03);
        double second = result.links().get(1).total().orElseThrow().value();
        assertAgrees(1 - (1 - erlangB(4, 3)) * (1 - second), result.demands().get(0), 0.01);
    }

    @Test
    void localSourcesLoadALinkButAreNoPartOfTheNetworksLoss() {
        Link link = new Link(
                Channels.of(4, Contention.PREEMPT),
                0,
                0,
                List.of(new BurstNetwork.LocalSource(new Source.Poisson(1, 2), 0)));
        BurstNetwork network = new BurstNetwork(
                List.of(EXPONENTIAL, EXPONENTIAL), List.of(link), List.of(demand(0, 2, 0, 0), demand(1, 0, 0, 0)));
        NetworkResult result = Simulation.run(network, SEEDED.withArrivals(500_000), RunMonitor.NONE);
        assertAgrees(erlangB(4, 2), result.loss().total(), 0.03);
        assertAgrees(erlangB(4, 4), result.links().get(0).total(), 0.02);
        assertEquals(Optional.empty(), result.loss().of(1));
        assertEquals(Optional.empty(), result.demands().get(1));
    }

    @Test
    void aBurstPreemptedOnTwoLinksIsLostOnce() {
        List<Link> links = List.of(link(4, Contention.PREEMPT), link(4, Contention.PREEMPT));
        NetworkResult result = run(exponential(1, 1), links, demand(0, 2, 0, 0, 1), demand(1, 2, 0, 0, 1));
        assertTrue(result.links().get(1).of(1).orElseThrow().low() > 0.1);
        double first = 2 * erlangB(4, 4) - erlangB(4, 2);
        Estimate endToEnd = result.demands().get(1).orElseThrow();
        double second = result.links().get(1).of(1).orElseThrow().value();
        assertTrue(endToEnd.high() > first && endToEnd.high() < 1 - (1 - first) * (1 - second), endToEnd::toString);
    }

    @Test
    void aDemandWithFurtherToGoReservesEarlier() {
        List<Link> links =
                List.of(link(4, Contention.OFFSET), new Link(Channels.of(40, Contention.DROP), 1, 0, List.of()));
        NetworkResult result =
                run(withOffsets(new LengthLaw.Fixed(1), 0), links, demand(0, 2, 0, 0, 1), demand(0, 2, 0, 0));
        assertAgrees(erlangB(4, 2), result.demands().get(0), 0.03);
    }

    @Test
    void copesWithFortyThousandDemandsOnAnyNumberOfThreads() {
        List<Link> links = Collections.nCopies(200, link(16, Contention.DROP));
        List<Demand> demands = IntStream.range(0, 40_000)
                .mapToObj(each -> demand(0, 0.03, 0, each / 200, each % 200))
                .toList();
        BurstNetwork network = new BurstNetwork(List.of(EXPONENTIAL), links, demands);
        RunSettings settings = SEEDED.withArrivals(3);
        NetworkResult result = Simulation.run(network, settings, RunMonitor.NONE);
        assertEquals(40_000, result.demands().size());
        assertEquals(3, result.run().replications());
        assertEquals(result, Simulation.run(network, settings.withThreads(3), RunMonitor.NONE));
    }

    @Test
    void refusesMoreBurstsInFlightThanItCanHold() {
        List<Link> links = List.of(link(4, Contention.DROP), link(4, Contention.DROP));
        String message = assertThrows(
                        IllegalArgumentException.class, () -> run(exponential(1e-7), links, demand(0, 2, 0, 0, 1)))
                .getMessage();
        assertTrue(message.contains("in flight"), message);
    }

    private static NetworkResult run(List<BurstClass> classes, List<Link> links, Demand... demands) {
        return Simulation.run(
                new BurstNetwork(classes.stream().map(BurstClass::length).toList(), links, List.of(demands)),
                SEEDED.withArrivals(200_000),
                RunMonitor.NONE);
    }

    private static Link link(int channels, Contention contention) {
        return link(Channels.of(channels, contention));
    }

    private static Link link(Channels channels) {
        return new Link(channels, 0, 2.5, List.of());
    }

    private static Demand demand(int trafficClass, double load, double offset, int... route) {
        return new Demand(new Source.Poisson(trafficClass, load), offset, route);
    }
}
