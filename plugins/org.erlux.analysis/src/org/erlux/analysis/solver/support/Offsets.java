package org.erlux.analysis.solver.support;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.Figure;
import org.erlux.analysis.solver.Metrics;
import org.erlux.model.Contention;
import org.erlux.model.Trust;
import org.erlux.model.text.Quantities;

/** The {@link ClassOffsets offset times} that bursts have at one port, and the priority that they give there. */
public final class Offsets {
    /** The share of a loss up to which overlong bursts leave it exact, as with a bound of 15 mean lengths. */
    private static final double NEGLIGIBLE = 1e-5;

    /** The least and the most offset, in seconds, that the bursts of a class have as they reach the port's switch. */
    public record Range(double least, double most) {
        public static Range of(double offset) {
            return new Range(offset, offset);
        }

        public Range including(Range other) {
            return new Range(Math.min(least, other.least), Math.max(most, other.most));
        }
    }

    private final PortSnapshot port;
    private final ClassOffsets rule;
    private final IntFunction<Range> ranges;
    private final int[] ranks;

    /** The offsets of a port on its own. */
    public Offsets(PortSnapshot port) {
        this(port, ClassOffsets.of(port));
    }

    private Offsets(PortSnapshot port, ClassOffsets rule) {
        this(port, rule, rank -> Range.of(rule.simulated(rank)));
    }

    /**
     * The offsets of a port in a network.
     *
     * @param port with the demands' loads among its traffic
     * @param ranges for each rank with load; where an offset cannot be known, as it is simulated
     */
    public Offsets(PortSnapshot port, ClassOffsets rule, IntFunction<Range> ranges) {
        this.port = port;
        this.rule = rule;
        this.ranges = ranges;
        ranks = port.loadedRanks();
    }

    /** Whether offsets make a difference at a port on its own. */
    private static boolean matter(PortSnapshot port) {
        return port.contention() == Contention.OFFSET && port.loadedRanks().length > 1;
    }

    /** By rank, the offsets to simulate a port on its own with; 0 where they make no difference. */
    public double[] toSimulate() {
        double[] offsets = new double[port.classes().size()];
        if (matter(port)) {
            Arrays.stream(ranks).forEach(rank -> offsets[rank] = rule.simulated(rank));
        }
        return offsets;
    }

    /** What to say of a class's simulated loss at a port on its own; empty where offsets make no difference. */
    public String simulationRemark(int rank) {
        return rank == Figure.TOTAL || !matter(port)
                ? ""
                : ("The offset time was " + Quantities.format(rule.simulated(rank), "s", 6) + ". "
                                + rule.simulationRemark(rank))
                        .strip();
    }

    /** The strict offset of each class with load, or why it is unknown; none unless the port uses offsets. */
    public List<Figure> figures() {
        return port.contention() == Contention.OFFSET
                ? Arrays.stream(ranks).mapToObj(this::figure).toList()
                : List.of();
    }

    private Figure figure(int rank) {
        OptionalDouble offset = rule.strict(rank);
        return offset.isPresent()
                ? Figure.exact(rank, Metrics.OFFSET, offset.getAsDouble())
                : Figure.missing(rank, Metrics.OFFSET, "This offset time needs a longest burst for every lower class.");
    }

    /** Whether several classes have load and all set out with one and the same offset, so that none has priority. */
    public boolean areAllEqual() {
        double[] offsets = Arrays.stream(ranks)
                .mapToDouble(rank -> stated(rank).orElse(least(rank)))
                .distinct()
                .toArray();
        return ranks.length > 1 && offsets.length == 1 && Double.isFinite(offsets[0]);
    }

    /** Why the offset that some class states is not clear of a lower class, and the fix; empty if none is so. */
    public Optional<String> shortfall() {
        for (int high = 0; high < ranks.length; high++) {
            for (int low = high + 1; low < ranks.length && stated(ranks[high]).isPresent(); low++) {
                Optional<String> shortfall = shortfall(ranks[high], ranks[low]);
                if (shortfall.isPresent()) {
                    return shortfall;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> shortfall(int highRank, int lowRank) {
        ClassSnapshot high = classOf(highRank);
        ClassSnapshot low = classOf(lowRank);
        double least = most(lowRank) + BurstBounds.longest(low);
        if (Double.isInfinite(least)) {
            ClassSnapshot unbounded = Arrays.stream(ranks)
                    .filter(rank -> rank >= lowRank)
                    .mapToObj(this::classOf)
                    .filter(each -> Double.isInfinite(BurstBounds.longest(each)))
                    .findFirst()
                    .or(() -> ClassOffsets.lowestUnbounded(port.classes()))
                    .orElse(low);
            return Optional.of("it needs the offset time of " + high.name() + " to clear every burst of " + low.name()
                    + "; give " + unbounded.name() + " a longest burst, clear the offset time, or simulate");
        }
        double offset = high.offsetTime().orElseThrow();
        return reaches(offset, least)
                ? Optional.empty()
                : Optional.of("the offset time of " + high.name() + ", " + Quantities.format(offset, "s", 10)
                        + ", is too short for strict priority over " + low.name() + "; make it at least "
                        + Quantities.format(least, "s", 10) + ", clear it, or simulate");
    }

    /**
     * A loss from a formula, with the trust and the note that these offsets leave it. The formulas take all offsets to
     * be equal where {@link #areAllEqual}, and otherwise priority to be strict.
     */
    public Figure qualify(Figure loss) {
        if (port.contention() != Contention.OFFSET || loss.value().isEmpty()) {
            return loss;
        }
        Optional<String> failed = failedAssumption(loss.rank());
        if (failed.isPresent() && !loss.note().contains(failed.get())) {
            String note = loss.trust() == Trust.EXACT ? failed.get() : loss.note() + " " + failed.get();
            return Figure.approximate(loss.rank(), loss.metric(), loss.value().getAsDouble(), note);
        }
        return loss.trust() == Trust.EXACT && !areAllEqual() && loss.rank() == ranks[0] && overlongLoad() > 0
                ? loss.withNote("Holds if no burst of a lower class lasts longer than its longest burst.")
                : loss;
    }

    private Optional<String> failedAssumption(int rank) {
        if (areAllEqual()) {
            return Arrays.stream(ranks)
                    .mapToObj(ranges)
                    .reduce(Range::including)
                    .filter(all -> !reaches(all.least(), all.most()))
                    .map(all -> unequal("all bursts"));
        }
        if (rank == Figure.TOTAL) {
            return Optional.empty();
        }
        if (!reaches(ranges.apply(rank).least(), ranges.apply(rank).most())) {
            return Optional.of(unequal("the bursts of " + classOf(rank).name()));
        }
        Optional<ClassSnapshot> near = below(rank)
                .filter(low -> !reaches(least(rank), most(low) + BurstBounds.longest(classOf(low))))
                .mapToObj(this::classOf)
                .findFirst();
        if (near.isPresent()) {
            return Optional.of("Assumes strict priority over " + near.get().name() + ", but here the offset time of "
                    + classOf(rank).name() + " is too short for it on some route.");
        }
        // Each channel that an overlong burst holds raises Erlang B by a factor of at most 1 + channels ÷ load.
        return rank == ranks[0] && overlongLoad() * port.channelsPerPool() / port.offeredLoad(rank) > NEGLIGIBLE
                ? Optional.of(
                        "Assumes that no burst of a lower class lasts longer than its longest burst, but some do.")
                : Optional.empty();
    }

    private static String unequal(String bursts) {
        return "Assumes one offset time for " + bursts
                + ", but here their offsets differ by route, and a longer one gives priority.";
    }

    /** At most so many erlangs of the bounded lower classes outlast the head start of the highest. */
    private double overlongLoad() {
        double ahead = ranges.apply(ranks[0]).least();
        return below(ranks[0])
                .filter(low -> Double.isFinite(BurstBounds.longest(classOf(low))))
                .mapToDouble(low -> port.offeredLoad(low)
                        * BurstBounds.shareBeyond(
                                classOf(low).length(), ahead - ranges.apply(low).most()))
                .sum();
    }

    /** An offset that cannot be known is as long as strict priority needs. */
    private double least(int rank) {
        return rule.inForce(rank).isPresent() ? ranges.apply(rank).least() : Double.POSITIVE_INFINITY;
    }

    private double most(int rank) {
        return rule.inForce(rank).isPresent() ? ranges.apply(rank).most() : Double.POSITIVE_INFINITY;
    }

    private static boolean reaches(double offset, double needed) {
        return offset >= needed * (1 - ClassOffsets.ROUNDING);
    }

    private IntStream below(int rank) {
        return Arrays.stream(ranks).filter(other -> other > rank);
    }

    private OptionalDouble stated(int rank) {
        return classOf(rank).offsetTime();
    }

    private ClassSnapshot classOf(int rank) {
        return port.classes().get(rank);
    }
}
