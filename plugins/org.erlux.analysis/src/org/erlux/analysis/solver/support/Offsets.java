package org.erlux.analysis.solver.support;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.LengthLaw;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Contention;
import org.erlux.model.text.Quantities;
import org.erlux.teletraffic.OffsetTimes;

/**
 * The offset times of a port with offset priority. A class's route is taken to be as long as its hop limit, or one hop
 * if it has none, and every class of the network counts, as a burst keeps its offset from port to port.
 */
public final class Offsets {

    /** Offsets that were copied from the required ones may fall short of them by rounding. */
    private static final double ROUNDING = 1e-9;

    private final PortSnapshot port;

    /** The offsets of a port's classes. */
    public Offsets(PortSnapshot port) {
        this.port = port;
    }

    /** The offset that gives a class strict priority; empty if the bursts of a lower class have no bound. */
    public OptionalDouble required(int rank) {
        if (firstUnboundedBelow(rank).isPresent()) {
            return OptionalDouble.empty();
        }
        List<ClassSnapshot> classes =
                port.classes().subList(rank, port.classes().size());
        double[] longest = classes.stream().mapToDouble(Offsets::longestBurst).toArray();
        int[] hops =
                classes.stream().mapToInt(each -> each.hopLimit().orElse(1)).toArray();
        return OptionalDouble.of(OffsetTimes.strictPriority(hops[0], port.processingTime(), longest, hops)[0]);
    }

    /** The required offset of each class with load, or why it is unknown; none unless the port uses offsets. */
    public List<Figure> figures() {
        if (port.contention() != Contention.OFFSET) {
            return List.of();
        }
        return Arrays.stream(port.loadedRanks()).mapToObj(this::figure).toList();
    }

    /** Whether every class with load has one and the same offset, so that none gets ahead of another. */
    public boolean areAllEqual() {
        int[] ranks = port.loadedRanks();
        return ranks.length > 1
                && classOf(ranks[0]).offsetTime().isPresent()
                && Arrays.stream(ranks)
                        .allMatch(rank -> classOf(rank)
                                .offsetTime()
                                .equals(classOf(ranks[0]).offsetTime()));
    }

    /** Why some class with load is not clear of a lower one, and the mend; empty if priority is strict. */
    public Optional<String> shortfall() {
        int[] ranks = port.loadedRanks();
        for (int high = 0; high < ranks.length; high++) {
            for (int low = high + 1; low < ranks.length; low++) {
                Optional<String> shortfall = shortfall(ranks[high], ranks[low]);
                if (shortfall.isPresent()) {
                    return shortfall;
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a burst of a class with load below this rank can last longer than the offsets allow for. */
    public boolean canBeOutlasted(int rank) {
        return Arrays.stream(port.loadedRanks())
                .filter(lower -> lower > rank)
                .mapToObj(this::classOf)
                .anyMatch(lower -> bound(lower.length()) > longestBurst(lower));
    }

    private Optional<String> shortfall(int highRank, int lowRank) {
        ClassSnapshot high = classOf(highRank);
        ClassSnapshot low = classOf(lowRank);
        if (high.offsetTime().isEmpty()) {
            return Optional.empty();
        }
        OptionalDouble lowOffset = low.offsetTime().isPresent() ? low.offsetTime() : required(lowRank);
        if (lowOffset.isEmpty() || Double.isInfinite(longestBurst(low))) {
            ClassSnapshot unbounded =
                    lowOffset.isEmpty() ? firstUnboundedBelow(lowRank).orElseThrow() : low;
            return Optional.of("it needs the offset time of " + high.name() + " to clear every burst of " + low.name()
                    + "; give " + unbounded.name() + " a longest burst, clear the offset time, or simulate");
        }
        double least = lowOffset.getAsDouble() + longestBurst(low);
        if (high.offsetTime().getAsDouble() >= least * (1 - ROUNDING)) {
            return Optional.empty();
        }
        return Optional.of("the offset time of " + high.name() + ", "
                + Quantities.format(high.offsetTime().getAsDouble(), "s", 10)
                + ", is too short for strict priority over " + low.name() + "; make it at least "
                + Quantities.format(least, "s", 10) + ", clear it, or simulate");
    }

    private Figure figure(int rank) {
        OptionalDouble offset = required(rank);
        return offset.isPresent()
                ? Figure.exact(rank, Metrics.OFFSET, offset.getAsDouble())
                : Figure.missing(rank, Metrics.OFFSET, "This offset time needs a longest burst for every lower class.");
    }

    private Optional<ClassSnapshot> firstUnboundedBelow(int rank) {
        return port.classes().stream()
                .skip(rank + 1L)
                .filter(lower -> Double.isInfinite(longestBurst(lower)))
                .findFirst();
    }

    private ClassSnapshot classOf(int rank) {
        return port.classes().get(rank);
    }

    private static double longestBurst(ClassSnapshot trafficClass) {
        return trafficClass.longestBurst().orElseGet(() -> bound(trafficClass.length()));
    }

    private static double bound(LengthLaw law) {
        if (law instanceof LengthLaw.Mixture mixture) {
            return mixture.parts().stream()
                    .mapToDouble(part -> bound(part.law()))
                    .max()
                    .orElseThrow();
        }
        return law instanceof LengthLaw.Fixed ? law.mean() : Double.POSITIVE_INFINITY;
    }
}
