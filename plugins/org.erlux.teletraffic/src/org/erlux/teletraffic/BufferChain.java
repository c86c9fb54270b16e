package org.erlux.teletraffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.erlux.teletraffic.BufferPerformance.Figures;
import org.erlux.teletraffic.internal.Vectors;
import org.erlux.teletraffic.internal.slotted.LevelReduction;
import org.erlux.teletraffic.internal.slotted.PortOrderSlot;
import org.erlux.teletraffic.internal.slotted.QueueRules;
import org.erlux.teletraffic.internal.slotted.QueueStates;
import org.erlux.teletraffic.internal.slotted.Slot;
import org.erlux.teletraffic.internal.slotted.SlotArrivals;
import org.erlux.teletraffic.internal.slotted.SortedSlot;
import org.erlux.teletraffic.internal.slotted.Tally;

/** The Markov chain of an {@link FdlBuffer} from slot to slot, for the classes that have traffic. */
final class BufferChain {

    /** The share of the work that comes before the elimination, roughly. */
    private static final double SET_UP = 0.1;

    private final FdlBuffer buffer;
    private final SlottedTraffic traffic;
    private final boolean sorted;

    /** The indices of the classes with traffic. Leaving out the others, with their thresholds, changes nothing. */
    private final int[] classes;

    private final double[] shares;
    private final QueueRules rules;

    BufferChain(FdlBuffer buffer, SlottedTraffic traffic, boolean sorted) {
        int count = traffic.shares().size();
        buffer.requireThresholdsFor(count);
        this.buffer = buffer;
        this.traffic = traffic;
        classes = IntStream.range(0, count)
                .filter(c -> traffic.load() * traffic.shares().get(c) > 0)
                .toArray();
        Require.that(
                !sorted || buffer.policy() == BufferPolicy.PBSO && classes.length <= 2 && buffer.channels() == 1,
                "The sorted method is for PBSO with two classes and one channel. Use the exact method.");
        this.sorted = sorted && classes.length == 2;
        shares = Arrays.stream(classes).mapToDouble(traffic.shares()::get).toArray();
        // Inputs that each have a channel never queue, and at full load every longer queue would be a chain of its own.
        int lines = traffic.ports() <= buffer.channels() ? 1 : buffer.delayLines();
        int[] thresholds = Arrays.stream(classes)
                .map(c -> Math.min(lines, buffer.threshold(c)))
                .toArray();
        rules = new QueueRules(buffer.channels(), lines, thresholds, buffer.policy() == BufferPolicy.PBSO);
    }

    Cost cost() {
        if ((long) buffer.delayLines() * buffer.channels() > FdlBuffer.MAX_DELAY_LINES) {
            return buffer.tooManyPlaces();
        }
        double[] widths = rules.statesByLevel();
        int most = SlotArrivals.most(traffic);
        int rise = rules.level(most);
        double states = 0;
        double widest = 0;
        double inReach = 0;
        double operations = 0;
        for (int level = 0; level < widths.length; level++) {
            states += widths[level];
            inReach += widths[level] - (level > rise ? widths[level - rise - 1] : 0);
            // No slot ends in the top level, but the work on the one below passes through it.
            double width = widths[Math.min(level, widths.length - 2)];
            widest = Math.max(widest, width);
            operations += inReach * width * (width + 0.5 * most * classes.length);
        }
        double tally = Tally.size(classes.length);
        double squared = sorted ? (double) most * most : 0;
        operations += states * tally * ((double) most * classes.length + squared);
        double entries = states * (2 * widest + 2 * tally + 6.0 * classes.length + 12) + squared + 2.0 * most;
        if (entries <= FdlBuffer.MAX_ENTRIES && operations <= FdlBuffer.MAX_OPERATIONS) {
            return Cost.accepted(states, operations);
        }
        boolean memory = entries > FdlBuffer.MAX_ENTRIES;
        return Cost.refused(
                states,
                operations,
                "This buffer's chain of %s states takes %s %s, past the limit of %s. Use simulation, or fewer delay"
                        + " lines or classes%s.",
                Cost.count(states),
                Cost.count(memory ? entries : operations),
                memory ? "numbers in memory" : "operations",
                Cost.count(memory ? FdlBuffer.MAX_ENTRIES : FdlBuffer.MAX_OPERATIONS),
                buffer.policy() == BufferPolicy.PBSO ? ", or higher thresholds" : "");
    }

    BufferPerformance solve(Progress progress) {
        cost().requireWithinLimit();
        List<Figures> byClass =
                new ArrayList<>(Collections.nCopies(traffic.shares().size(), Figures.NO_TRAFFIC));
        if (classes.length == 0) {
            return new BufferPerformance(byClass, Figures.NO_TRAFFIC);
        }
        QueueStates states = new QueueStates(rules);
        double[] weights = SlotArrivals.weights(traffic);
        double[] arrivals = weights.clone();
        Vectors.scale(arrivals, SlotArrivals.unit(traffic), arrivals.length);
        Slot slot = sorted
                ? new SortedSlot(states, arrivals, shares, rules.threshold(1))
                : new PortOrderSlot(states, arrivals, shares);
        double[][] tallies = slot.tallies(weights, progress.stage(0, SET_UP));
        double[] mean = new LevelReduction(states, slot, rules.level(arrivals.length - 1), tallies)
                .run(progress.stage(SET_UP, 1));

        double lost = 0;
        double delivered = 0;
        double delay = 0;
        for (int c = 0; c < classes.length; c++) {
            byClass.set(classes[c], figures(mean[Tally.lost(c)], mean[Tally.delivered(c)], mean[Tally.delay(c)]));
            lost += mean[Tally.lost(c)];
            delivered += mean[Tally.delivered(c)];
            delay += mean[Tally.delay(c)];
        }
        return new BufferPerformance(byClass, figures(lost, delivered, delay));
    }

    private Figures figures(double lost, double delivered, double delay) {
        return new Figures(
                OptionalDouble.of(lost == 0 ? 0 : lost / (lost + delivered)),
                Math.min(buffer.channels(), delivered * SlotArrivals.unit(traffic)),
                delivered < Double.MIN_NORMAL ? OptionalDouble.empty() : OptionalDouble.of(delay / delivered));
    }
}
