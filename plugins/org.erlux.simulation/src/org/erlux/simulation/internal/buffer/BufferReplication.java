package org.erlux.simulation.internal.buffer;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.erlux.simulation.SlottedBuffer;
import org.erlux.simulation.internal.random.Choice;
import org.erlux.simulation.internal.run.StopSignal;
import org.erlux.simulation.internal.statistics.Tally;

/** One run of a slotted buffer, packet by packet. Silent inputs and idle slots are stepped over. */
final class BufferReplication {
    private final SlottedBuffer buffer;
    private final DelayLines lines;
    private final Group[] groups;
    private final long[] offered;
    private final long[] lost;
    private final long[] delivered;
    private final long[] delays;
    private long slot;
    private long firstCountedSlot;

    /** Like inputs, and which of them sends next. */
    private static final class Group {
        private static final double NEVER = 0x1p61;

        private final int inputs;
        private final DiscreteSampler classes;
        private final ContinuousSampler exponential;
        private final double meanSilence;
        private long nextSlot;
        private long nextInput = -1;

        Group(SlottedBuffer.Inputs group, UniformRandomProvider random) {
            inputs = group.count();
            classes = new Choice(group.shares().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray())
                    .on(random);
            exponential = ZigguratSampler.Exponential.of(random);
            meanSilence = -1 / Math.log1p(-group.load() / inputs);
            skipSilentInputs();
        }

        /** The whole part of an exponential variate is geometric. */
        void skipSilentInputs() {
            double silent = exponential.sample() * meanSilence;
            nextInput += 1 + (long) (silent < NEVER ? silent : NEVER);
            long slots = nextInput / inputs;
            nextSlot += slots;
            nextInput -= slots * inputs;
        }
    }

    BufferReplication(SlottedBuffer buffer, UniformRandomProvider random) {
        this.buffer = buffer;
        lines = new DelayLines(buffer);
        groups = buffer.inputs().stream()
                .filter(group -> group.load() > 0)
                .map(group -> new Group(group, random))
                .toArray(Group[]::new);
        offered = new long[buffer.classes()];
        lost = offered.clone();
        delivered = offered.clone();
        delays = offered.clone();
    }

    /** The buffer as it stands between two slots. */
    DelayLines lines() {
        return lines;
    }

    void run(long slots, StopSignal signal) {
        long end = slot + slots;
        while (slot < end) {
            signal.check();
            long nextBusy = end;
            for (Group group : groups) {
                for (; group.nextSlot == slot; group.skipSilentInputs()) {
                    offer(group.classes.sample());
                }
                nextBusy = Math.min(nextBusy, group.nextSlot);
            }
            for (; slot < nextBusy && !lines.isEmpty(); slot++) {
                deliver();
            }
            slot = nextBusy;
        }
    }

    private void offer(int trafficClass) {
        offered[trafficClass]++;
        int victim = lines.offer(trafficClass);
        if (victim != DelayLines.NONE) {
            lost[victim]++;
        }
    }

    private void deliver() {
        for (int channel = 0; channel < buffer.channels() && !lines.isEmpty(); channel++) {
            delivered[lines.firstClass()]++;
            delays[lines.firstClass()] += lines.firstDelay();
            lines.advance();
        }
    }

    /** Forgets the warm-up. */
    void forget() {
        for (long[] counts : List.of(offered, lost, delivered, delays)) {
            Arrays.fill(counts, 0);
        }
        firstCountedSlot = slot;
    }

    /** The tally, with the losses that were seen. */
    Tally finish() {
        return finish(trafficClass -> lost[trafficClass], trafficClass -> offered[trafficClass]);
    }

    /** The tally, with losses that were found in some other way. */
    Tally finish(IntToDoubleFunction lostOfClass, IntToDoubleFunction offeredOfClass) {
        int classes = buffer.classes();
        int throughput = classes + 1;
        int delay = 2 * throughput;
        Tally tally = new Tally(3 * throughput);
        for (int each = 0; each < classes; each++) {
            tally.addAmount(each, lostOfClass.applyAsDouble(each));
            tally.addBase(each, offeredOfClass.applyAsDouble(each));
            tally.addToTotal(classes, each, 1);
            tally.addAmount(throughput + each, delivered[each]);
            tally.addBase(throughput + each, buffer.load(each) > 0 ? slot - firstCountedSlot : 0);
            tally.addAmount(throughput + classes, delivered[each]);
            tally.addAmount(delay + each, delays[each]);
            tally.addBase(delay + each, delivered[each]);
            tally.addToTotal(delay + classes, delay + each, 1);
        }
        tally.addBase(throughput + classes, slot - firstCountedSlot);
        return tally;
    }
}
