package org.erlux.analysis;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.erlux.analysis.solver.SolverException;
import org.erlux.model.Subject;
import org.erlux.model.text.Names;

/**
 * Why a subject got no figures.
 *
 * @param refusal whether the input was bad or past a limit, rather than the computation at fault
 */
public record Failure(Subject subject, String reason, boolean refusal) {
    private static final String NO_MEMORY = "Java ran out of memory. Give it more with ERLUX_JAVA_OPTIONS=-Xmx…";
    private static final String FAULT = "The solver failed: ";

    /** Begins what is said of a user's allocator that is faulty or not loaded. The cause may lie outside its code. */
    private static final String ALLOCATOR = "The allocator";

    /** Does some work for a subject, and says why if it fails. Only a {@link CancellationException} gets out. */
    public static Optional<Failure> attempt(Subject subject, Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (SolverException known) {
            return Optional.of(new Failure(subject, Names.capitalised(known.getMessage()), known.isRefusal()));
        } catch (OutOfMemoryError full) {
            return Optional.of(new Failure(subject, NO_MEMORY, true));
        } catch (RuntimeException | LinkageError fault) {
            return Optional.of(new Failure(subject, FAULT + fault, false));
        }
    }

    /** Whether a message tells of a lack of memory or a fault in a program, so that another try may go better. */
    public static boolean isAccident(String message) {
        return message.contains(NO_MEMORY) || message.contains(FAULT) || message.contains(ALLOCATOR);
    }

    /** The reason, led by the subject's name. */
    public String describe() {
        return Names.path(subject) + ": " + reason;
    }
}
