package org.erlux.simulation.internal.node;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.erlux.simulation.BurstClass;
import org.erlux.simulation.BurstPort;
import org.erlux.simulation.Channels;
import org.erlux.simulation.Contention;
import org.erlux.simulation.LengthLaw;
import org.erlux.simulation.SlottedPort;
import org.erlux.simulation.Source;
import org.erlux.simulation.SwitchPort;
import org.erlux.simulation.internal.Require;
import org.erlux.simulation.internal.channels.Clumps;
import org.erlux.simulation.internal.channels.Relaxation;
import org.erlux.simulation.internal.scheduler.BookingScheduler;
import org.erlux.simulation.internal.traffic.Arrivals;
import org.erlux.simulation.internal.traffic.SlottedArrivals;
import org.erlux.simulation.internal.traffic.Traffic;
import org.erlux.simulation.internal.traffic.TrafficMix;

/** A port of a switch, prepared once for all the replications. */
public final class PortModel {

    /** Below this, slots would be counted past where a double tells them apart. */
    private static final double LEAST_SLOTTED_LOAD = 1e-4;

    private final SwitchPort port;
    private final TrafficMix mix;

    PortModel(SwitchPort port) {
        BookingScheduler.requireWithinLimit(port.channels());
        this.port = port;
        mix = port instanceof BurstPort bursts
                ? new TrafficMix(bursts.classes(), bursts.sources())
                : likeBursts((SlottedPort) port);
    }

    /** Bursts with the loads and lengths of a slotted port's packets. */
    private static TrafficMix likeBursts(SlottedPort port) {
        int classes = port.inputs().get(0).shares().size();
        List<Source> sources = port.inputs().stream()
                .flatMap(group -> IntStream.range(0, classes)
                        .<Source>mapToObj(each -> new Source.Poisson(each, group.load(each))))
                .toList();
        TrafficMix mix = new TrafficMix(
                Collections.nCopies(classes, new BurstClass(new LengthLaw.Fixed(port.slotTime()))), sources);
        Require.that(
                mix.load() >= LEAST_SLOTTED_LOAD,
                "A load of %.3g packets a slot is below the simulation's limit of %.0e with limited conversion.",
                mix.load(),
                LEAST_SLOTTED_LOAD);
        return mix;
    }

    public Channels channels() {
        return port.channels();
    }

    public TrafficMix mix() {
        return mix;
    }

    public int classes() {
        return mix.classes().size();
    }

    /** The classes that have traffic. */
    public int[] loadedClasses() {
        return IntStream.range(0, classes()).filter(each -> mix.load(each) > 0).toArray();
    }

    /** How long before its arrival a burst of a class is booked. */
    public double offset(int trafficClass) {
        return channels().contention() == Contention.OFFSET
                ? mix.classes().get(trafficClass).offset()
                : 0;
    }

    public double longestOffset() {
        return channels().contention() == Contention.OFFSET ? mix.longestOffset() : 0;
    }

    boolean isSlotted() {
        return port instanceof SlottedPort;
    }

    /** Whether all its sources are Poisson. */
    public boolean isPoisson() {
        return port instanceof BurstPort bursts
                && bursts.sources().stream().allMatch(source -> source instanceof Source.Poisson || source.load() == 0);
    }

    Arrivals arrivals(double settlingTime, UniformRandomProvider random) {
        return port instanceof SlottedPort slotted
                ? new SlottedArrivals(slotted, random)
                : new Traffic(mix, settlingTime, random);
    }

    /** The time that the port takes to forget that it began empty. */
    double warmUpTime() {
        double queueing = Relaxation.time(
                channels(),
                IntStream.range(0, classes()).mapToDouble(mix::load).toArray(),
                IntStream.range(0, classes()).mapToDouble(mix::rate).toArray());
        return TrafficMix.WARM_UP_MEMORIES * mix.memory()
                + 2 * (longestOffset() + channels().delayLines().longestDelay())
                + queueing;
    }

    /** About how many timetables and bookings a burst is compared with. */
    double workPerBurst() {
        double reach = Math.min(channels().wavelengths(), 2.0 * BookingScheduler.rangeOf(channels()) + 1)
                * channels().fibres();
        double backlog = mix.load() / channels().pools() < 0.8 * channels().poolSize()
                ? 1
                : channels().delayLines().count();
        return 20 + reach * (1 + backlog / 4);
    }

    /** A generous guess at the variance ÷ mean of the number lost. */
    double clump() {
        return Clumps.of(channels(), mix.load(), mix)
                * Math.sqrt(channels().delayLines().count());
    }
}
