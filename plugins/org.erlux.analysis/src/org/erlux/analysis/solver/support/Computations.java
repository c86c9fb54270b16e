package org.erlux.analysis.solver.support;

import java.util.function.Supplier;
import org.erlux.analysis.solver.Applicability;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Trust;
import org.erlux.teletraffic.Cost;
import org.erlux.teletraffic.UnsolvableException;

/** Puts the costs and errors of the teletraffic library in a solver's terms. */
public final class Computations {

    /** For a closed formula that holds exactly. */
    public static final Applicability EXACT_FORMULA = new Applicability.Applies(Trust.EXACT, true);

    private static final double QUICK_OPERATIONS = 3e7;

    private Computations() {}

    /** Applies if the cost is within the method's limit, and is quick if it is small. */
    public static Applicability costing(Cost cost, Trust trust) {
        return cost.refusal()
                .<Applicability>map(reason -> new Applicability.Refused(clause(reason), true))
                .orElseGet(() -> new Applicability.Applies(trust, cost.operations() <= QUICK_OPERATIONS));
    }

    /** Runs a check that calls the library, and refuses whatever the library does. */
    public static Applicability check(Supplier<Applicability> check) {
        try {
            return run(check);
        } catch (SolverException refusal) {
            return new Applicability.Refused(refusal.getMessage());
        }
    }

    /**
     * Runs a computation of the library.
     *
     * @throws SolverException with the library's reason, if it has no answer
     */
    public static <T> T run(Supplier<T> computation) {
        try {
            return computation.get();
        } catch (IllegalArgumentException outOfRange) {
            throw SolverException.refusal(clause(outOfRange.getMessage()));
        } catch (UnsolvableException unsolvable) {
            String reason = clause(unsolvable.getMessage());
            throw unsolvable.reason() == UnsolvableException.Reason.NOT_CONVERGED
                    ? SolverException.failure(reason)
                    : SolverException.refusal(reason);
        }
    }

    private static String clause(String sentences) {
        return Character.toLowerCase(sentences.charAt(0))
                + sentences.substring(1).replaceFirst("\\.$", "");
    }
}
