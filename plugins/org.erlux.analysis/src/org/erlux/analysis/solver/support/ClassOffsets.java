package org.erlux.analysis.solver.support;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;

/**
 * The one rule for offset times under Just-Enough-Time reservation, which formulas, simulators and recommendations all
 * follow. Times are in seconds. A class that states an offset has it. Any other has
 *
 * <pre>T = P + leadᵢ,   leadᵢ₋₁ = max(P̂ᵢ + leadᵢ, Sᵢ) + L̂ᵢ</pre>
 *
 * <p>P is the processing time of a burst's route, and P̂ᵢ the most that class i is allowed. Sᵢ is the offset that the
 * class states, L̂ᵢ its longest burst, and the lead of the lowest class is 0. With nothing stated this is equation 1 of
 * Vu and Zukerman, "Blocking Probability for Priority Classes in Optical Burst Switching Networks".
 */
public final class ClassOffsets {
    /** Offsets that were copied from the recommended ones may differ from them by rounding. */
    static final double ROUNDING = 1e-9;

    private final List<ClassSnapshot> classes;
    private final double[] processing;
    /** By rank; infinite where the bursts of a class below have no bound. */
    private final double[] lead;

    /** The same where it is finite, and otherwise over bounds that next to no burst outlasts. */
    private final double[] simulatedLead;

    private ClassOffsets(List<ClassSnapshot> classes, double[] processing, double[] lead, double[] simulatedLead) {
        this.classes = classes;
        this.processing = processing;
        this.lead = lead;
        this.simulatedLead = simulatedLead;
    }

    /** For a port on its own, where a class's route is as long as its hop limit, or one hop if it has none. */
    public static ClassOffsets of(PortSnapshot port) {
        double[] processing = port.classes().stream()
                .mapToDouble(each -> each.hopLimit().orElse(1) * port.processingTime())
                .toArray();
        return withPriority(port.classes(), processing, processing, rank -> port.offeredLoad(rank) > 0);
    }

    /**
     * Where offsets give priority. A class with no traffic counts too, as it may have some elsewhere or later, unless
     * its bursts have no bound.
     *
     * @param processing by rank, P of the slowest route
     * @param allowed by rank, P̂
     */
    public static ClassOffsets withPriority(
            List<ClassSnapshot> classes, double[] processing, double[] allowed, IntPredicate hasTraffic) {
        IntPredicate counts = rank -> hasTraffic.test(rank) || Double.isFinite(BurstBounds.longest(classes.get(rank)));
        return new ClassOffsets(
                classes,
                processing,
                leads(classes, allowed, counts, BurstBounds::longest),
                leads(classes, allowed, counts, BurstBounds::nearlyLongest));
    }

    /** Where no port gives priority by offsets, so that they cover the processing alone. */
    public static ClassOffsets withoutPriority(List<ClassSnapshot> classes, double[] processing) {
        double[] none = new double[processing.length];
        return new ClassOffsets(classes, processing, none, none);
    }

    private static double[] leads(
            List<ClassSnapshot> classes,
            double[] allowed,
            IntPredicate counts,
            ToDoubleFunction<ClassSnapshot> longest) {
        double[] lead = new double[classes.size()];
        for (int rank = lead.length - 1; rank > 0; rank--) {
            ClassSnapshot own = classes.get(rank);
            lead[rank - 1] = counts.test(rank)
                    ? orLongerStated(own, allowed[rank] + lead[rank]) + longest.applyAsDouble(own)
                    : lead[rank];
        }
        return lead;
    }

    private static double orLongerStated(ClassSnapshot own, double needed) {
        double stated = own.offsetTime().orElse(0);
        return stated > needed * (1 + ROUNDING) ? stated : needed;
    }

    /** The offset of a burst whose route takes so long to process; empty if it cannot be known. */
    public OptionalDouble inForce(int rank, double routeProcessing) {
        OptionalDouble stated = classes.get(rank).offsetTime();
        return stated.isPresent() ? stated : ifKnown(routeProcessing + lead[rank]);
    }

    /** The offset of a class on its slowest route; empty if it cannot be known. */
    public OptionalDouble inForce(int rank) {
        return inForce(rank, processing[rank]);
    }

    /** The offset that a class on its slowest route is simulated with. */
    public double simulated(int rank) {
        return classes.get(rank).offsetTime().orElse(processing[rank] + simulatedLead[rank]);
    }

    /** What is left of a simulated burst's offset once its route is processed. */
    public double leftAtEnd(int rank, double routeProcessing) {
        OptionalDouble stated = classes.get(rank).offsetTime();
        return stated.isPresent() ? Math.max(0, stated.getAsDouble() - routeProcessing) : simulatedLead[rank];
    }

    /** A sentence for the simulated figures of a class whose offset cannot be known; empty for any other. */
    public String simulationRemark(int rank) {
        return inForce(rank).isPresent()
                ? ""
                : "A lower class has no longest burst, so the offset time clears all but its very longest bursts.";
    }

    /** The shortest offset that keeps a whole class clear of those below it; empty if it cannot be known. */
    public OptionalDouble needed(int rank) {
        return ifKnown(processing[rank] + lead[rank]);
    }

    /** As {@link #needed}, but a longer stated offset stands where the classes above have allowed for it. */
    public OptionalDouble strict(int rank) {
        double needed = processing[rank] + lead[rank];
        return ifKnown(rank == 0 ? needed : orLongerStated(classes.get(rank), needed));
    }

    /** The lowest class whose bursts have no bound for the classes above it to clear. */
    public static Optional<ClassSnapshot> lowestUnbounded(List<ClassSnapshot> classes) {
        return classes.stream()
                .skip(1)
                .filter(each -> Double.isInfinite(BurstBounds.longest(each)))
                .reduce((higher, lower) -> lower);
    }

    private static OptionalDouble ifKnown(double offset) {
        return Double.isFinite(offset) ? OptionalDouble.of(offset) : OptionalDouble.empty();
    }
}
