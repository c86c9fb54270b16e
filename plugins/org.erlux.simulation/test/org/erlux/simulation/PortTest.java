package org.erlux.simulation;

import static org.erlux.simulation.Systems.EXPONENTIAL;
import static org.erlux.simulation.Systems.assertAgrees;
import static org.erlux.simulation.Systems.erlangB;
import static org.erlux.simulation.Systems.exponential;
import static org.erlux.simulation.Systems.loss;
import static org.erlux.simulation.Systems.poisson;
import static org.erlux.simulation.Systems.withOffsets;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Exact figures written out here come from Markov chains solved in 60-digit arithmetic. */
class PortTest {

    @ParameterizedTest
    @MethodSource("org.erlux.simulation.Systems#laws")
    void dropLosesErlangBUnderAnyLaw(LengthLaw law) {
        assertAgrees(
                erlangB(12, 10),
                loss(poisson(12, Contention.DROP, law, 10), 2_000_000).total(),
                0.04);
    }

    @ParameterizedTest
    @MethodSource("org.erlux.simulation.Systems#laws")
    void segmentationLosesTheExcessUnderAnyLaw(LengthLaw law) {
        assertAgrees(
                Math.exp(-1),
                loss(poisson(1, Contention.SEGMENT, law, 1), 300_000).total(),
                0.04);
    }

    @ParameterizedTest
    @EnumSource(names = {"DROP", "PREEMPT", "OFFSET"})
    void withoutConversionEachWavelengthIsAPoolOfFibres(Contention contention) {
        BurstPort port = poisson(new Channels(3, 5, false, contention), exponential(1), 10);
        assertAgrees(erlangB(3, 2), loss(port, 200_000).total(), 0.02);
    }

    @Test
    void aHeavyTailStartsInItsSteadyState() {
        BurstPort port = poisson(12, Contention.DROP, new LengthLaw.Pareto(1, 1.1), 10);
        // Short runs, in which a port that started empty would lack half its load.
        double mean = LongStream.range(0, 100)
                .mapToObj(seed -> RunSettings.seeded(seed).withThreads(1).withArrivals(2000))
                .mapToDouble(settings -> Simulation.run(port, settings, RunMonitor.NONE)
                        .loss()
                        .total()
                        .orElseThrow()
                        .value())
                .average()
                .orElseThrow();
        assertEquals(erlangB(12, 10), mean, 0.01);
    }

    @Test
    void fixedLengthsInOverloadDoNotKeepInStep() {
        BurstPort port = poisson(1000, Contention.DROP, new LengthLaw.Fixed(1), 1200);
        assertAgrees(erlangB(1000, 1200), loss(port, 1_000_000).total(), 0.015);
    }

    @Test
    void preemptionWithUnequalMeans() {
        BurstPort port = poisson(Channels.of(12, Contention.PREEMPT), exponential(2, 1, 0.25), 2, 3, 2);
        ClassEstimates loss = loss(port, 3_000_000);
        assertAgrees(4.690902023700e-03, loss.of(1), 0.08);
        assertAgrees(4.772042914512e-02, loss.of(2), 0.03);
        assertAgrees((3 * 4.690902023700e-03 + 8 * 4.772042914512e-02) / 12, loss.total(), 0.03);
    }

    @Test
    void anOffsetAsLongAsTheLowerBurstsIsolatesAClassAndAShorterOneDoesNot() {
        Channels channels = Channels.of(6, Contention.OFFSET);
        LengthLaw fixed = new LengthLaw.Fixed(1);
        assertAgrees(
                erlangB(6, 2.5),
                loss(poisson(channels, withOffsets(fixed, 1, 0), 2.5, 2.5), 600_000)
                        .of(0),
                0.05);
        Estimate shorter = loss(poisson(channels, withOffsets(fixed, 0.5, 0), 2.5, 2.5), 200_000)
                .of(0)
                .orElseThrow();
        assertTrue(shorter.low() > 2 * erlangB(6, 2.5) && shorter.high() < erlangB(6, 5), shorter::toString);
    }

    /** The figure is that of an independent simulation, good to 1%. The preemptive model gives 0.238. */
    @Test
    void realReservationsSpareTheLowerClassSomeOfItsLoss() {
        BurstPort port = poisson(Channels.of(10, Contention.OFFSET), withOffsets(EXPONENTIAL, 15, 0), 4, 4);
        assertEquals(0.227, loss(port, 2_000_000).of(1).orElseThrow().value(), 0.00227);
    }

    @Test
    void onOffSendersGoOnSendingALostBurst() {
        assertAgrees(
                0.21875,
                loss(onOff(1, new Source.OnOff(0, 2, 0.5), EXPONENTIAL), 200_000)
                        .total(),
                0.01);
        assertAgrees(
                1.261232392907e-01,
                loss(onOff(8, new Source.OnOff(0, 32, 6.4), EXPONENTIAL), 500_000)
                        .total(),
                0.02);
    }

    /** The figures are those of an independent simulation, good to 1%. Exponential times give 0.0317. */
    @Test
    void onOffLossDependsOnTheLawsOfOnAndOffTimes() {
        BurstPort erlangOn = onOff(20, new Source.OnOff(0, 32, 16), new LengthLaw.Erlang(1, 4));
        assertAgrees(0.0324, loss(erlangOn, 3_000_000).total(), 0.012);
        BurstPort following = onOff(20, new Source.OnOff(0, 32, 16, Optional.empty()), EXPONENTIAL);
        assertAgrees(0.0341, loss(following, 3_000_000).total(), 0.012);
    }

    /** Under segmentation the loss is E[(N − k)⁺] ÷ load, and the N senders on are binomial for any laws. */
    @ParameterizedTest
    @MethodSource("org.erlux.simulation.Systems#laws")
    void anOffLawOfAnyShapeIsScaledToGiveTheLoad(LengthLaw offShape) {
        BurstPort port = new BurstPort(
                Channels.of(1, Contention.SEGMENT),
                exponential(7),
                List.of(new Source.OnOff(0, 2, 0.6, Optional.of(offShape))));
        assertAgrees(0.3 * 0.3 / 0.6, loss(port, 200_000).total(), 0.03);
    }

    @Test
    void aClassOfOnOffSendersIsUntouchedByAPoissonClassBelowIt() {
        BurstPort port = new BurstPort(
                Channels.of(8, Contention.PREEMPT),
                exponential(1, 3, 1),
                List.of(new Source.Poisson(1, 4), new Source.OnOff(0, 16, 3.2), new Source.OnOff(0, 16, 3.2)));
        ClassEstimates loss = loss(port, 500_000);
        assertAgrees(1.261232392907e-01, loss.of(0), 0.02);
        assertTrue(loss.of(1).orElseThrow().low() > 0.5);
        assertEquals(Optional.empty(), loss.of(2));
    }

    @Test
    void withoutConversionSendersKeepTheirWavelength() {
        BurstPort port = new BurstPort(
                new Channels(1, 4, false, Contention.DROP), exponential(1), List.of(new Source.OnOff(0, 8, 2)));
        assertAgrees(0.21875, loss(port, 200_000).total(), 0.015);
    }

    private static BurstPort onOff(int channels, Source source, LengthLaw onTimes) {
        return new BurstPort(Channels.of(channels, Contention.DROP), List.of(new BurstClass(onTimes)), List.of(source));
    }
}
