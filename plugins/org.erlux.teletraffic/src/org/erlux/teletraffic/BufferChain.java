package org.erlux.teletraffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.erlux.teletraffic.BufferPerformance.Figures;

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
        boolean fifo = buffer.policy() == BufferPolicy.FIFO;
        Require.that(
                fifo || buffer.thresholds().size() == count - 1,
                "%s needs a threshold for each class but the first: %d, not %d.",
                buffer.policy(),
                count - 1,
                buffer.thresholds().size());
        this.buffer = buffer;
        this.traffic = traffic;
        classes = IntStream.range(0, count)
                .filter(c -> traffic.load() * traffic.shares().get(c) > 0)
                .toArray();
        Require.that(
                !sorted || buffer.policy() == BufferPolicy.PBSO && classes.length <= 2,
                "The sorted method is for PBSO with two classes. Use the exact method.");
        this.sorted = sorted && classes.length == 2;
        shares = Arrays.stream(classes).mapToDouble(traffic.shares()::get).toArray();
        // One input never builds a queue, and at full load the longer queues would each be a chain of their own.
        int places = traffic.ports() == 1 ? 1 : buffer.delayLines();
        int[] thresholds = Arrays.stream(classes)
                .map(c -> fifo || c == 0
                        ? places
                        : Math.min(places, buffer.thresholds().get(c - 1)))
                .toArray();
        rules = new QueueRules(places, thresholds, buffer.policy() == BufferPolicy.PBSO);
    }

    Cost cost() {
        if (buffer.delayLines() > FdlBuffer.MAX_DELAY_LINES) {
            return Cost.refused(
                    buffer.delayLines(),
                    Double.POSITIVE_INFINITY,
                    "A buffer of %s delay lines is past the limit of %s.",
                    Cost.count(buffer.delayLines()),
                    Cost.count(FdlBuffer.MAX_DELAY_LINES));
        }
        double[] widths = rules.statesByLength();
        int most = SlotArrivals.most(traffic);
        double states = 0;
        double widest = 0;
        double inReach = 0;
        double operations = 0;
        for (int length = 0; length < widths.length; length++) {
            states += widths[length];
            widest = Math.max(widest, widths[length]);
            inReach += widths[length] - (length > most ? widths[length - most - 1] : 0);
            operations += inReach * widths[length] * (widths[length] + 0.5 * most * classes.length);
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
        double[] mean = new LevelReduction(states, slot, arrivals.length - 1, tallies).run(progress.stage(SET_UP, 1));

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
                Math.min(1, delivered * SlotArrivals.unit(traffic)),
                delivered < Double.MIN_NORMAL ? OptionalDouble.empty() : OptionalDouble.of(delay / delivered));
    }
}
