package org.erlux.solver.simulation;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.erlux.analysis.snapshot.ClassSnapshot;
import org.erlux.analysis.snapshot.PortSnapshot;
import org.erlux.analysis.solver.SolverException;
import org.erlux.analysis.solver.support.Offsets;
import org.erlux.model.Contention;

/** The offset times that the bursts of a port on its own are simulated with. */
final class PortOffsets {

    private PortOffsets() {}

    /**
     * By rank: the offset that a class states, or else the one recommended for strict priority, lengthened by as much
     * as a lower class's is too long. All are 0 unless the port has offset priority among several classes.
     *
     * @throws SolverException if a class states none and none can be recommended
     */
    static double[] of(PortSnapshot port) {
        double[] offsets = new double[port.classes().size()];
        if (!matter(port)) {
            return offsets;
        }
        int[] ranks = port.loadedRanks();
        OptionalDouble[] required = required(port, ranks);
        double excess = 0;
        for (int index = ranks.length - 1; index >= 0; index--) {
            ClassSnapshot own = port.classes().get(ranks[index]);
            if (own.offsetTime().isEmpty() && required[index].isEmpty()) {
                throw unknown(own);
            }
            double offset = own.offsetTime().orElse(required[index].orElse(0) + excess);
            excess = Math.max(excess, offset - required[index].orElse(offset));
            offsets[ranks[index]] = offset;
        }
        return offsets;
    }

    /** Whether offsets make a difference at a port. */
    static boolean matter(PortSnapshot port) {
        return port.contention() == Contention.OFFSET && port.loadedRanks().length > 1;
    }

    /** The refusal for a class whose offset is neither stated nor to be worked out. */
    static SolverException unknown(ClassSnapshot trafficClass) {
        return SolverException.refusal("real reservations need an offset time for " + trafficClass.name()
                + "; give it one, or give each class below it a longest burst");
    }

    /** A class with no load here has a say in the recommended offsets, unless it would leave them unknown. */
    private static OptionalDouble[] required(PortSnapshot port, int[] ranks) {
        Offsets ofAll = new Offsets(port);
        if (ofAll.required(ranks[0]).isPresent()) {
            return Arrays.stream(ranks).mapToObj(ofAll::required).toArray(OptionalDouble[]::new);
        }
        Offsets ofLoaded = new Offsets(port.withClasses(
                Arrays.stream(ranks).mapToObj(port.classes()::get).toList()));
        return IntStream.range(0, ranks.length).mapToObj(ofLoaded::required).toArray(OptionalDouble[]::new);
    }
}
