package org.erlux.simulation.internal.traffic;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.erlux.simulation.SlottedBuffer;
import org.erlux.simulation.SlottedPort;
import org.erlux.simulation.internal.random.Choice;

/** The packets of slotted inputs, slot by slot and in input order, each on a random wavelength. */
public final class SlottedArrivals implements Arrivals {

    /** Of a slot: a packet ends just short of the next, so that no rounding of times makes the two overlap. */
    private static final double PACKET = 1 - 1e-5;

    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential exponential;
    private final double slotTime;
    private final List<SlottedBuffer.Inputs> groups;
    private final DiscreteSampler[] classes;

    /** By group, −ln of the chance that an input is silent in a slot. */
    private final double[] hazards;

    /** By group, its next input to send, counted through all the slots. */
    private final long[] senders;

    private long slot;
    private int trafficClass;

    public SlottedArrivals(SlottedPort port, UniformRandomProvider random) {
        this.random = random;
        exponential = ZigguratSampler.Exponential.of(random);
        slotTime = port.slotTime();
        groups = port.inputs().stream().filter(group -> group.load() > 0).toList();
        classes = groups.stream()
                .map(group -> new Choice(group.shares().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())
                        .on(random))
                .toArray(DiscreteSampler[]::new);
        hazards = groups.stream()
                .mapToDouble(group -> -Math.log1p(-group.load() / group.count()))
                .toArray();
        senders = new long[groups.size()];
        for (int group = 0; group < senders.length; group++) {
            senders[group] = drawSilentInputs(group);
        }
    }

    @Override
    public void next() {
        int first = 0;
        slot = Long.MAX_VALUE;
        for (int group = 0; group < senders.length; group++) {
            long due = senders[group] / groups.get(group).count();
            if (due < slot) {
                slot = due;
                first = group;
            }
        }
        trafficClass = classes[first].sample();
        senders[first] += 1 + drawSilentInputs(first);
    }

    @Override
    public double time() {
        return slot * slotTime;
    }

    @Override
    public double length() {
        return PACKET * slotTime;
    }

    @Override
    public int trafficClass() {
        return trafficClass;
    }

    @Override
    public int drawWavelength(int wavelengths) {
        return random.nextInt(wavelengths);
    }

    private long drawSilentInputs(int group) {
        return (long) Math.min(exponential.sample() / hazards[group], Long.MAX_VALUE / 4);
    }
}
